package dev.scalaapi.processor.model;

import java.util.List;

/** Another name for a scalar, list, map or model. Aliases never form a cycle, and {@code type} is never OrNull. */
public record AliasModel(ModelId id, Origin origin, Meta meta, Type type) implements Model {
    @Override
    public List<Type> types() {
        return List.of(type);
    }
}
