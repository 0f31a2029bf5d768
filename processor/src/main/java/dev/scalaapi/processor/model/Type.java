package dev.scalaapi.processor.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type of a property, argument, body or item. */
public sealed interface Type {
    /**
     * A single value. {@code format} is as the spec wrote it, or empty.
     *
     * @param mappedSchema Internal: the name of its schema if {@code typeMappings} has an entry for that, else empty
     */
    record Scalar(ScalarKind kind, String format, Notation notation, String mappedSchema) implements Type {
        public Scalar(ScalarKind kind, String format, Notation notation) {
            this(kind, format, notation, "");
        }

        public Scalar(ScalarKind kind, String format) {
            this(kind, format, Notation.PLAIN);
        }

        /** What it is written as: one of string, boolean, integer and number. */
        public String jsonType() {
            return notation.quotedKind().isPresent() ? "string" : kind.jsonType();
        }
    }

    /** A JSON array. */
    record ListOf(Type item) implements Type {}

    /**
     * A JSON object with any keys.
     *
     * @param key the {@link AliasModel#distinct} scalar that its keys are, or null if they are plain text
     */
    record MapOf(Type value, @Nullable Ref key) implements Type {
        public MapOf(Type value) {
            this(value, null);
        }
    }

    /** A value of a {@link Model}. */
    record Ref(ModelId id) implements Type {}

    /** Any JSON object, or else any JSON value at all, {@code null} included. */
    record FreeForm(boolean objectOnly) implements Type {
        public FreeForm() {
            this(false);
        }
    }

    /** A value or {@code null}. It is always the outermost layer, and never wraps itself. */
    record OrNull(Type value) implements Type {}

    /** A value with rules that validation checks. */
    record Constrained(Type value, List<Constraint> constraints) implements Type {}

    /**
     * A body of JSON lines, or of server-sent events, that is read as it arrives.
     *
     * @param watch whether each line tells of a change to an item
     */
    record StreamOf(Type item, boolean events, boolean watch) implements Type {
        public StreamOf(Type item, boolean events) {
            this(item, events, false);
        }
    }

    /** The type directly inside this one, if any. */
    default Optional<Type> inner() {
        if (this instanceof ListOf list) {
            return Optional.of(list.item());
        } else if (this instanceof MapOf map) {
            return Optional.of(map.value());
        } else if (this instanceof OrNull orNull) {
            return Optional.of(orNull.value());
        } else if (this instanceof Constrained constrained) {
            return Optional.of(constrained.value());
        } else if (this instanceof StreamOf stream) {
            return Optional.of(stream.item());
        }
        return Optional.empty();
    }

    /** The model that this type names, inside any number of layers. */
    default Optional<ModelId> referencedModel() {
        return this instanceof Ref ref ? Optional.of(ref.id()) : inner().flatMap(Type::referencedModel);
    }

    /** That model, and those that the places of a tuple or of patterns have, or the keys of a map. */
    default Stream<ModelId> neededModels() {
        Stream<Type> placed = Constraint.Placed.of(this).stream().flatMap(each -> each.allTypes().stream());
        Stream<Type> others = this instanceof MapOf map ? Stream.ofNullable(map.key()) : placed;
        return this instanceof Ref ref
                ? Stream.of(ref.id())
                : Stream.concat(inner().stream(), others).flatMap(Type::neededModels);
    }

    /** Internal: without the rules for the optional validator, which must not decide what is generated. */
    default Type withoutSchemaRules() {
        if (this instanceof Constrained constrained) {
            Type value = constrained.value().withoutSchemaRules();
            List<Constraint> rest = constrained.constraints().stream()
                    .filter(rule -> !(rule instanceof Constraint.Schema))
                    .toList();
            return rest.isEmpty() ? value : new Constrained(value, rest);
        } else if (this instanceof ListOf list) {
            return new ListOf(list.item().withoutSchemaRules());
        } else if (this instanceof MapOf map) {
            return new MapOf(map.value().withoutSchemaRules(), map.key());
        }
        return this instanceof OrNull orNull ? new OrNull(orNull.value().withoutSchemaRules()) : this;
    }

    /** This type without its outer {@link OrNull} and {@link Constrained} layers. */
    default Type bare() {
        return this instanceof OrNull || this instanceof Constrained
                ? inner().orElseThrow().bare()
                : this;
    }
}
