package dev.scalaapi.processor.model;

import java.util.List;

/**
 * Another name for a scalar, list, map or model. Aliases never form a cycle, and {@code type} is never OrNull.
 *
 * @param distinct whether it is a scalar with a class of its own, by {@code distinctTypes}
 */
public record AliasModel(ModelId id, Origin origin, Meta meta, Type type, boolean distinct) implements Model {
    public AliasModel(ModelId id, Origin origin, Meta meta, Type type) {
        this(id, origin, meta, type, false);
    }

    @Override
    public List<Type> types() {
        return List.of(type);
    }
}
