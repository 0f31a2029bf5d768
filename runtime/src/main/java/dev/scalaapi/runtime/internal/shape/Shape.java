package dev.scalaapi.runtime.internal.shape;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;

/**
 * What a value is made of, and how Scala holds it. Each format is a {@link Visitor}, so a new kind of shape does not
 * compile until every format handles it.
 */
public sealed interface Shape extends Shaped<Object>
        permits Shape.Scalar,
                Shape.Quoted,
                Shape.FreeForm,
                EnumShape,
                Shape.Converted,
                Shape.Distinct,
                Shape.StreamOf,
                Shape.OrNull,
                Shape.ListOf,
                Shape.MapOf,
                ObjectShape,
                UnionShape,
                Shape.Placed,
                Shape.Constrained {

    <P, R> R visit(Visitor<P, R> visitor, P input);

    /** Whether a value may be of this kind. */
    boolean accepts(JsonKind kind);

    /** Whether a value may be an object or an array. */
    default boolean mayNest() {
        return accepts(JsonKind.OBJECT) || accepts(JsonKind.ARRAY);
    }

    /** How readily a union takes this shape when several fit. */
    default BranchRank rank() {
        return BranchRank.SPECIFIC;
    }

    /** The shape without its rules. */
    default Shape bare() {
        return this;
    }

    /** The shape without its rules and its null. */
    default Shape core() {
        return this;
    }

    /** For a {@link #bare} shape: the bare scalar in a {@link Distinct}, and any other as it is. */
    default Shape plain() {
        return this;
    }

    /** For the item of a list or the value of a map: the shapes of single places, if the spec gives any. */
    default @Nullable Places places() {
        return null;
    }

    @Override
    default Shape shape() {
        return this;
    }

    /** Makes a result from an input, with one method for each kind of shape. */
    interface Visitor<P, R> {
        R scalar(Scalar scalar, P input);

        R quoted(Quoted quoted, P input);

        R freeForm(FreeForm freeForm, P input);

        R enumeration(EnumShape enumeration, P input);

        R converted(Converted converted, P input);

        R distinct(Distinct distinct, P input);

        R stream(StreamOf stream, P input);

        R orNull(OrNull orNull, P input);

        R list(ListOf list, P input);

        R map(MapOf map, P input);

        R object(ObjectShape object, P input);

        R union(UnionShape union, P input);

        R placed(Placed placed, P input);

        /** Rules change nothing of how a value is read or written. */
        default R constrained(Constrained constrained, P input) {
            return constrained.inner().visit(this, input);
        }
    }

    /** For a format that lays out only what holds other values. It reads and writes a leaf by way of its JSON. */
    interface StructureVisitor<P, R> extends Visitor<P, R> {
        R leaf(Shape leaf, P input);

        @Override
        default R scalar(Scalar scalar, P input) {
            return leaf(scalar, input);
        }

        @Override
        default R quoted(Quoted quoted, P input) {
            return leaf(quoted, input);
        }

        @Override
        default R freeForm(FreeForm freeForm, P input) {
            return leaf(freeForm, input);
        }

        @Override
        default R enumeration(EnumShape enumeration, P input) {
            return leaf(enumeration, input);
        }

        @Override
        default R converted(Converted converted, P input) {
            return leaf(converted, input);
        }

        @Override
        default R distinct(Distinct distinct, P input) {
            return leaf(distinct, input);
        }

        @Override
        default R stream(StreamOf stream, P input) {
            return leaf(stream, input);
        }
    }

    /** The positions of a tuple, or the patterns of a map's keys. Each gives {@code shared} or a {@link Placed}. */
    interface Places {
        Shape at(int index, Shape shared);

        Shape at(String key, Shape shared);

        int positionCount();
    }

    /** A single value. */
    enum Scalar implements Shape {
        STRING(JsonKind.STRING, BranchRank.PLAIN),
        BOOLEAN(JsonKind.BOOLEAN, BranchRank.SPECIFIC),
        INT(JsonKind.NUMBER, BranchRank.SPECIFIC),
        LONG(JsonKind.NUMBER, BranchRank.SPECIFIC),
        BIG_INT(JsonKind.NUMBER, BranchRank.SPECIFIC),
        FLOAT(JsonKind.NUMBER, BranchRank.INEXACT),
        DOUBLE(JsonKind.NUMBER, BranchRank.INEXACT),
        DECIMAL(JsonKind.NUMBER, BranchRank.PLAIN),
        DATE(JsonKind.STRING, BranchRank.SPECIFIC),
        DATE_TIME(JsonKind.STRING, BranchRank.SPECIFIC),
        TIMESTAMP(JsonKind.STRING, BranchRank.SPECIFIC),
        LOCAL_TIME(JsonKind.STRING, BranchRank.SPECIFIC),
        LOCAL_DATE_TIME(JsonKind.STRING, BranchRank.SPECIFIC),
        UUID(JsonKind.STRING, BranchRank.SPECIFIC),
        /** Base64 text. */
        BYTES(JsonKind.STRING, BranchRank.INEXACT),
        /** Raw content, such as a file. */
        BINARY(JsonKind.STRING, BranchRank.INEXACT);

        private final JsonKind kind;
        private final BranchRank rank;

        Scalar(JsonKind kind, BranchRank rank) {
            this.kind = kind;
            this.rank = rank;
        }

        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.scalar(this, input);
        }

        @Override
        public boolean accepts(JsonKind other) {
            return other == kind;
        }

        @Override
        public BranchRank rank() {
            return rank;
        }
    }

    /** When a number stands in a string. The bare number is always read. */
    enum Quoting {
        /** It is also read from one. */
        READ,
        /** Only NaN and the infinities do. */
        NON_FINITE,
        READ_AND_NON_FINITE,
        /** It is always written in one. */
        WRITTEN
    }

    /** A number that may travel in a string. Scala holds it as a number, or else as that string. */
    record Quoted(Scalar held, Quoting quoting) implements Shape {
        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.quoted(this, input);
        }

        /** A union leaves a bare number to the branches that declare one. */
        @Override
        public boolean accepts(JsonKind kind) {
            return kind == JsonKind.STRING || (kind == JsonKind.NUMBER && quoting != Quoting.WRITTEN);
        }

        @Override
        public BranchRank rank() {
            return held.rank();
        }
    }

    /** JSON that no schema describes, as a json4s tree. */
    enum FreeForm implements Shape {
        ANY,
        OBJECT;

        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.freeForm(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return this == ANY || kind == JsonKind.OBJECT;
        }

        @Override
        public BranchRank rank() {
            return BranchRank.ANY;
        }
    }

    /** A class that travels as another shape. An exception from {@code parse} refuses the value. */
    record Converted(Shape wire, Function<Object, Object> parse, Function<Object, Object> print) implements Shape {
        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.converted(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return kind != JsonKind.NULL && wire.accepts(kind);
        }
    }

    /** A scalar in a case class of its own. Unlike a {@link Converted}, it is read, judged and repaired as that scalar. */
    record Distinct(Shape inner, Function<Object, Object> wrap) implements Shape {
        /** What the value holds, if the shape is such a one; else the value itself. */
        public static Object plainValue(Shape shape, Object value) {
            return shape.core() instanceof Distinct distinct && !(value instanceof Option<?>)
                    ? distinct.unwrap(value)
                    : value;
        }

        public Object unwrap(Object value) {
            Object held = ((Product) value).productElement(0);
            if (held == null) {
                throw new IllegalArgumentException(((Product) value).productPrefix() + " holds null");
            }
            return held;
        }

        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.distinct(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return inner.accepts(kind);
        }

        @Override
        public BranchRank rank() {
            return inner.rank();
        }

        @Override
        public Shape plain() {
            return inner.bare();
        }
    }

    /**
     * An {@code ItemStream} of JSON lines, or with {@code events} of server-sent events. The HTTP layers read and write
     * the items one by one. As one value, the stream is an array of the items' data.
     *
     * @param watch whether each line is a {@code Watched} with the item
     */
    record StreamOf(Shape item, boolean events, boolean watch) implements Shape {
        public StreamOf(Shape item, boolean events) {
            this(item, events, false);
        }

        /** For the body of a format that streams, which the generator gives this shape. */
        public static StreamOf of(Shaped<?> body) {
            return (StreamOf) body.shape().bare();
        }

        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.stream(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return kind == JsonKind.ARRAY;
        }

        @Override
        public BranchRank rank() {
            return BranchRank.ANY;
        }
    }

    /** A value or null, as an {@code Option}. */
    record OrNull(Shape inner) implements Shape {
        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.orNull(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return kind == JsonKind.NULL || inner.accepts(kind);
        }

        @Override
        public BranchRank rank() {
            return inner.rank();
        }

        @Override
        public Shape core() {
            return inner.core();
        }

        @Override
        public @Nullable Places places() {
            return inner.places();
        }
    }

    /** A Scala list. */
    record ListOf(Shape item) implements Shape {
        /** The item, which in a tuple knows the shape of this position. */
        public Shape itemAt(int index) {
            Places positions = item.places();
            return positions == null ? item : positions.at(index, item);
        }

        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.list(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return kind == JsonKind.ARRAY;
        }

        @Override
        public BranchRank rank() {
            return item.rank();
        }
    }

    /** The keys of a map that are no strings in Scala. {@code parse} throws a {@code DecodeException}. */
    record Keys(Distinct shape, Function<String, Object> parse, Function<Object, String> print) {}

    /** A Scala map, which is an object with any keys. They are strings, unless it has {@code keys}. */
    record MapOf(Shape value, @Nullable Keys keys) implements Shape {
        public MapOf(Shape value) {
            this(value, null);
        }

        /** The value, which knows the shape under this key if keys have patterns. */
        public Shape valueAt(String key) {
            Places patterns = value.places();
            return patterns == null ? value : patterns.at(key, value);
        }

        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.map(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return kind == JsonKind.OBJECT;
        }

        @Override
        public BranchRank rank() {
            return BranchRank.PLAIN;
        }
    }

    /**
     * An item of a tuple, or a value under a key that has a pattern.
     *
     * @param shared what Scala holds in every place of the list or map, mostly a union
     * @param declared what this place must fit; none if it must stay empty, which {@code refusal} then says
     * @param isDecisive whether decoding follows the place, and not validation alone
     */
    record Placed(Shape shared, List<Shape> declared, String refusal, boolean isDecisive) implements Shape {
        /** The shape of this place. */
        public Shape own() {
            return declared.isEmpty() ? shared : declared.get(0);
        }

        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.placed(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return own().accepts(kind);
        }

        @Override
        public BranchRank rank() {
            return own().rank();
        }
    }

    /** A shape with rules for validation, and perhaps with the places that it may stand in. */
    record Constrained(
            Shape inner, List<Check> rules, @Nullable Places places) implements Shape {
        @Override
        public <P, R> R visit(Visitor<P, R> visitor, P input) {
            return visitor.constrained(this, input);
        }

        @Override
        public boolean accepts(JsonKind kind) {
            return inner.accepts(kind);
        }

        @Override
        public BranchRank rank() {
            return inner.rank();
        }

        @Override
        public Shape bare() {
            return inner.bare();
        }

        @Override
        public Shape core() {
            return inner.core();
        }
    }
}
