package dev.scalaapi.processor.model;

import java.util.List;

/** A choice of listed strings, integers, numbers or booleans. */
public record EnumModel(ModelId id, Origin origin, Meta meta, ScalarKind kind, List<Constant> constants, Range range)
        implements Model {
    /** Which values are right. */
    public enum Range {
        LISTED,
        /** Any string. */
        OPEN,
        /** Any combination of the constants: of their bits, or of strings with commas between them. */
        FLAGS
    }

    public EnumModel(ModelId id, Origin origin, Meta meta, ScalarKind kind, List<Constant> constants) {
        this(id, origin, meta, kind, constants, Range.LISTED);
    }

    /**
     * One of the values.
     *
     * @param name from {@code x-enum-varnames} or a title, else empty
     */
    public record Constant(Node value, String name, String description) {}

    @Override
    public List<Type> types() {
        return List.of();
    }
}
