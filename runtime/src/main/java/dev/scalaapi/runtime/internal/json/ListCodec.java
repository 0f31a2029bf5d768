package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.JsonCodec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import scala.collection.mutable.ListBuffer;

/** A JSON array as a Scala list. */
public final class ListCodec<A> extends JsonCodec<scala.collection.immutable.List<A>> {
    private final JsonCodec<A> item;

    public ListCodec(JsonCodec<A> item) {
        this.item = item;
    }

    public JsonCodec<A> item() {
        return item;
    }

    @Override
    public scala.collection.immutable.List<A> read(JsonInput in) {
        ListBuffer<A> items = new ListBuffer<>();
        for (boolean more = in.open('[', ']'); more; more = in.more(']')) {
            try {
                items.addOne(item.read(in));
            } catch (DecodeFailure | JsonReaderException e) {
                throw DecodeFailure.of(e).under(items.length());
            }
        }
        return items.toList();
    }

    @Override
    public void write(scala.collection.immutable.List<A> value, JsonOutput out) {
        out.writer.writeArrayStart();
        for (scala.collection.immutable.List<A> rest = value; !rest.isEmpty(); rest = tail(rest)) {
            item.write(rest.head(), out);
        }
        out.writer.writeArrayEnd();
    }

    @Override
    public void validate(scala.collection.immutable.List<A> value, Validation validation) {
        int index = 0;
        for (scala.collection.immutable.List<A> rest = value; !rest.isEmpty(); rest = tail(rest)) {
            validation.item(index++, item, rest.head());
        }
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind == JsonKind.ARRAY;
    }

    @Override
    public Rank rank() {
        return item.rank();
    }

    @Override
    public Object toJava(scala.collection.immutable.List<A> value) {
        List<Object> items = new ArrayList<>();
        for (scala.collection.immutable.List<A> rest = value; !rest.isEmpty(); rest = tail(rest)) {
            items.add(item.toJava(rest.head()));
        }
        return Collections.unmodifiableList(items);
    }

    @Override
    public scala.collection.immutable.List<A> fromJava(Object value) {
        ListBuffer<A> items = new ListBuffer<>();
        for (Object each : (List<?>) value) {
            items.addOne(item.fromJava(Objects.requireNonNull(each, "a list holds null")));
        }
        return items.toList();
    }

    private static <A> scala.collection.immutable.List<A> tail(scala.collection.immutable.List<A> list) {
        return ((scala.collection.immutable.$colon$colon<A>) list).next();
    }
}
