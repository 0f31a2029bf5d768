package dev.scalaapi.runtime.internal.json.collections;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.Shape;
import scala.collection.immutable.$colon$colon;
import scala.collection.immutable.List;
import scala.collection.mutable.ListBuffer;

/** A JSON array as a Scala list. */
public final class ListCodec extends ValueCodec<List<Object>> {
    private final Shape.ListOf shape;
    private final CodecLookup codecs;
    private final ValueCodec<Object> item;
    private final boolean isTuple;

    public ListCodec(Shape.ListOf shape, CodecLookup codecs) {
        this.shape = shape;
        this.codecs = codecs;
        this.item = codecs.of(shape.item());
        this.isTuple = shape.item().places() != null;
    }

    @Override
    public List<Object> read(JsonInput in) {
        ListBuffer<Object> items = new ListBuffer<>();
        for (boolean more = in.open('[', ']'); more; more = in.more(']')) {
            try {
                items.addOne((isTuple ? codecs.of(shape.itemAt(items.length())) : item).read(in));
            } catch (DecodeFailure | JsonReaderException e) {
                throw DecodeFailure.of(e).under(items.length());
            }
        }
        return items.toList();
    }

    @Override
    public void write(List<Object> value, JsonOutput out) {
        out.writer.writeArrayStart();
        for (List<Object> rest = value; !rest.isEmpty(); rest = (($colon$colon<Object>) rest).next()) {
            item.write(rest.head(), out);
        }
        out.writer.writeArrayEnd();
    }
}
