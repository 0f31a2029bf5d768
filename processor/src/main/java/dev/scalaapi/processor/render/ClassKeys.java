package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Type;

/** Tells whether two types are one to a compiler, which sees no constraints and no aliases. */
final class ClassKeys {
    private ClassKeys() {}

    /** Equal for such types. With {@code isErased}, what a list or map holds does not count. */
    static String of(RenderContext context, Type type, boolean isErased) {
        if (type instanceof Type.Scalar scalar) {
            return context.scalars().of(scalar).java();
        } else if (type instanceof Type.Ref ref) {
            return context.api().model(ref.id()) instanceof AliasModel alias && !alias.distinct()
                    ? of(context, alias.type(), isErased)
                    : "model " + ref.id().value();
        } else if (type instanceof Type.Constrained constrained) {
            return of(context, constrained.value(), isErased);
        }
        String inner = isErased
                ? ""
                : type.inner().map(held -> of(context, held, false)).orElse("");
        String key = !isErased && type instanceof Type.MapOf map && map.key() != null
                ? " by " + of(context, map.key(), false)
                : "";
        return type.getClass().getSimpleName() + key + " of " + inner;
    }
}
