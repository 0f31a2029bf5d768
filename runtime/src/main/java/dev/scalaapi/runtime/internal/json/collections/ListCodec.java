package dev.scalaapi.runtime.internal.json.collections;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.validation.Validation;
import dev.scalaapi.runtime.support.MemberTypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import scala.collection.mutable.ListBuffer;

/** A JSON array as a Scala list. */
public final class ListCodec<A> extends JsonCodec<scala.collection.immutable.List<A>> {
    private final JsonCodec<A> item;
    private final @Nullable MemberTypes positions;

    public ListCodec(JsonCodec<A> item) {
        this.item = item;
        this.positions = MemberTypes.of(item);
    }

    public JsonCodec<A> item() {
        return item;
    }

    /** The same, but in a tuple it knows the type of this position. */
    public JsonCodec<A> itemAt(int index) {
        return positions == null ? item : positions.at(index, item);
    }

    @Override
    public scala.collection.immutable.List<A> read(JsonInput in) {
        ListBuffer<A> items = new ListBuffer<>();
        for (boolean more = in.open('[', ']'); more; more = in.more(']')) {
            try {
                items.addOne(itemAt(items.length()).read(in));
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
            validation.item(index, itemAt(index), rest.head());
            index++;
        }
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind == JsonKind.ARRAY;
    }

    @Override
    public BranchRank rank() {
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
