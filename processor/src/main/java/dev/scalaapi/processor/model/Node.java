package dev.scalaapi.processor.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value with its place: a part of a spec, or a default, example or vendor extension. */
public sealed interface Node {
    Location location();

    /** The member with this key, if this is a mapping that has one. */
    default @Nullable Node get(String key) {
        return members().get(key);
    }

    /** The members in declared order, or none if this is no mapping. */
    default Map<String, Node> members() {
        return Map.of();
    }

    /** The items, or none if this is no sequence. */
    default List<Node> items() {
        return List.of();
    }

    /** A scalar as it was written, without quotes; null for anything else, and for {@code null}. */
    default @Nullable String asText() {
        return null;
    }

    /** The value as compact JSON. */
    default String toJson() {
        return JsonText.of(this);
    }

    /** A JSON object. Its members keep their order and are never changed. */
    record Mapping(Map<String, Node> members, Location location) implements Node {
        public Mapping {
            members = Collections.unmodifiableMap(members);
        }

        @Override
        public @Nullable Node get(String key) {
            return members.get(key);
        }
    }

    /** A JSON array. */
    record Sequence(List<Node> items, Location location) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** A JSON string. */
    record Text(String value, Location location) implements Node {
        @Override
        public String asText() {
            return value;
        }
    }

    /** A JSON number, with its spelling: a version written {@code 1.10} is not {@code 1.1}. */
    record Numeral(BigDecimal value, String spelling, Location location) implements Node {
        @Override
        public String asText() {
            return spelling;
        }

        public boolean isWhole() {
            return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
        }
    }

    /** A JSON boolean. */
    record Bool(boolean value, Location location) implements Node {
        @Override
        public String asText() {
            return Boolean.toString(value);
        }
    }

    /** JSON's {@code null}. */
    record Null(Location location) implements Node {}
}
