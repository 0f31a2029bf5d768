package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Presence;
import dev.scalaapi.runtime.internal.shape.Shape.FreeForm;
import dev.scalaapi.runtime.internal.shape.Shape.ListOf;
import dev.scalaapi.runtime.internal.shape.Shape.MapOf;
import dev.scalaapi.runtime.internal.shape.Shape.OrNull;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.runtime.internal.shape.Shape.StreamOf;
import dev.scalaapi.runtime.internal.shape.Shaped;
import java.util.List;
import org.json4s.JValue;
import scala.Option;
import scala.Tuple2;

/** What generated code gets from Scala's {@code Codecs} and {@code ModelCodec}, for tests in Java. */
public final class TestCodecs {
    public static final JsonCodec<String> STRING = JsonCodec.of(Scalar.STRING);
    public static final JsonCodec<Boolean> BOOLEAN = JsonCodec.of(Scalar.BOOLEAN);
    public static final JsonCodec<Integer> INT = JsonCodec.of(Scalar.INT);
    public static final JsonCodec<Long> LONG = JsonCodec.of(Scalar.LONG);
    public static final JsonCodec<Double> DOUBLE = JsonCodec.of(Scalar.DOUBLE);
    public static final JsonCodec<Binary> BINARY = JsonCodec.of(Scalar.BINARY);
    public static final JsonCodec<JValue> ANY = JsonCodec.of(FreeForm.ANY);

    private TestCodecs() {}

    public static <A> JsonCodec<scala.collection.immutable.List<A>> list(Shaped<A> item) {
        return JsonCodec.of(new ListOf(item.shape()));
    }

    public static <A> JsonCodec<scala.collection.immutable.Map<String, A>> map(Shaped<A> value) {
        return JsonCodec.of(new MapOf(value.shape()));
    }

    public static <A> JsonCodec<Option<A>> orNull(Shaped<A> value) {
        return JsonCodec.of(new OrNull(value.shape()));
    }

    public static JsonCodec<ItemStream<Object>> stream(Shaped<?> item, boolean events) {
        return JsonCodec.of(new StreamOf(item.shape(), events));
    }

    /** A model with two slots. */
    public static JsonCodec<Tuple2<Object, Object>> pair(boolean closed, Member first, Member second) {
        return JsonCodec.of(
                new ObjectShape(() -> List.of(first, second), closed, slots -> new Tuple2<>(slots[0], slots[1]), null));
    }

    public static Member required(String name, Shaped<?> type) {
        return member(name, type, Presence.REQUIRED, Direction.NONE);
    }

    public static Member optional(String name, Shaped<?> type) {
        return member(name, type, Presence.OPTIONAL, Direction.NONE);
    }

    public static Member additional(Shaped<?> value) {
        return member("", map(value), Presence.ADDITIONAL, Direction.NONE);
    }

    public static Member member(String name, Shaped<?> type, Presence presence, Direction onlyIn) {
        return new Member(name, type.shape(), presence, onlyIn, null, null);
    }
}
