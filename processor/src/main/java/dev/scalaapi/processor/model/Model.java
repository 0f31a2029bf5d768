package dev.scalaapi.processor.model;

import java.util.List;

/** A type with a name of its own. */
public sealed interface Model permits ObjectModel, EnumModel, UnionModel, AliasModel {
    ModelId id();

    Origin origin();

    Meta meta();

    /** The types that this model is made of. */
    List<Type> types();

    /** Internal: false for an alias that is only another name. */
    default boolean hasClass() {
        return !(this instanceof AliasModel alias) || alias.distinct();
    }
}
