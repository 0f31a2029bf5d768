package dev.scalaapi.processor.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule that a value of the right type may still break. Each applies only to values of its own kind. */
public sealed interface Constraint {
    <R> R accept(Visitor<R> visitor);

    /** A case for each kind, so that a new kind does not compile until all who go through constraints handle it. */
    record Visitor<R>(
            Function<Minimum, R> minimum,
            Function<Maximum, R> maximum,
            Function<MultipleOf, R> multipleOf,
            Function<Size, R> size,
            Function<Matches, R> matches,
            Function<UniqueItems, R> uniqueItems,
            Function<Among, R> among,
            Function<RequiredSets, R> requiredSets,
            Function<Placed, R> placed,
            Function<Format, R> format,
            Function<Schema, R> schema) {}

    /** A lower bound on a number. */
    record Minimum(BigDecimal bound, boolean exclusive) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.minimum().apply(this);
        }
    }

    /** An upper bound on a number. */
    record Maximum(BigDecimal bound, boolean exclusive) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.maximum().apply(this);
        }
    }

    /** A number is a whole multiple of {@code factor}. */
    record MultipleOf(BigDecimal factor) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.multipleOf().apply(this);
        }
    }

    /** A bound on a count. {@code keyword} is one of minLength, maxLength, minItems, maxItems, minProperties, maxProperties. */
    record Size(String keyword, int bound) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.size().apply(this);
        }
    }

    /** A string holds a match of {@code regex}, which is in the syntax of {@code java.util.regex} and compiles. */
    record Matches(String regex) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.matches().apply(this);
        }
    }

    /** No two items of a list are equal. */
    record UniqueItems() implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.uniqueItems().apply(this);
        }
    }

    /** The value is one of these. Used where an {@code enum} cannot be a type of its own. */
    record Among(List<Node> values) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.among().apply(this);
        }
    }

    /** An object has all the properties of at least one set, or of exactly one. */
    record RequiredSets(List<List<String>> sets, boolean exactlyOne) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.requiredSets().apply(this);
        }
    }

    /** A string has this format, which is one that the runtime checks by itself. */
    record Format(String name) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.format().apply(this);
        }
    }

    /** Internal: what no other constraint can say, in the dialect that the runtime hands to the optional validator. */
    record Schema(String json, Definitions definitions) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.schema().apply(this);
        }
    }

    /** Internal: all that a {@link Schema} refers to. That may be much of the spec, so a checksum stands for it. */
    final class Definitions {
        private final Map<String, String> byName;
        private final String checksum;

        public Definitions(Map<String, String> byName, String checksum) {
            this.byName = byName;
            this.checksum = checksum + byName.keySet().hashCode();
        }

        public Map<String, String> byName() {
            return byName;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Definitions that && checksum.equals(that.checksum) && byName.equals(that.byName);
        }

        @Override
        public int hashCode() {
            return checksum.hashCode();
        }

        @Override
        public String toString() {
            return checksum;
        }
    }

    /**
     * On the item of a tuple, or on the value of a map whose keys have patterns: it also has the type of its place.
     *
     * @param patterns as in {@link Matches}, one for each of {@code types}; none if those are for positions
     * @param otherwise the type of all other places, if they have one
     * @param closed whether there are no other places
     */
    record Placed(
            List<Type> types,
            List<String> patterns,
            @Nullable Type otherwise,
            boolean closed) implements Constraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.placed().apply(this);
        }

        /** That of an item or a value of this type, if it has one. */
        public static Optional<Placed> of(Type member) {
            if (member instanceof Type.OrNull orNull) {
                return of(orNull.value());
            }
            return member instanceof Type.Constrained constrained
                    ? constrained.constraints().stream()
                            .filter(Placed.class::isInstance)
                            .map(Placed.class::cast)
                            .findFirst()
                    : Optional.empty();
        }

        /** The types of all places. */
        public List<Type> allTypes() {
            return Stream.concat(types.stream(), Stream.ofNullable(otherwise)).toList();
        }
    }
}
