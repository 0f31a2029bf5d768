package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.render.RenderContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The data of properties. Their types are spelt for the class's body, their descriptions for its companion. */
final class PropertyViews {
    private PropertyViews() {}

    /** For a member of a trait, which has no default. */
    static ModelData.Var of(ScalaScope body, ScalaScope companion, int index, Property property, MemberName name) {
        return of(body, companion, index, property, name, null, "");
    }

    /** {@code implied} is what a required property is if it is left out, and {@code impliedCode} says that in Scala. */
    static ModelData.Var of(
            ScalaScope body,
            ScalaScope companion,
            int index,
            Property property,
            MemberName name,
            @Nullable Node implied,
            String impliedCode) {
        RenderContext context = body.context();
        boolean optional = !property.alwaysPresent();
        if (property.meta().deprecated()) {
            // scalac warns even where the class's own codec uses it.
            body.noteDeprecated();
        }
        return new ModelData.Var(
                index,
                name.scala(),
                property.name(),
                body.type(property.type(), optional),
                !optional,
                optional ? body.name("scala.None") : impliedCode,
                context.options().codecs()
                        ? field(companion, property, optional ? property.defaultValue() : implied)
                        : "",
                property.meta().description(),
                body.docLines(property.meta().description()),
                property.meta().deprecated(),
                property.meta().extensions());
    }

    private static String field(ScalaScope scope, Property property, @Nullable Node defaultValue) {
        return scope.support("Field")
                + (property.required() ? ".required(" : ".optional(")
                + scope.literal(property.name()) + ", " + scope.codec(property.type()) + ")"
                + switch (property.access()) {
                    case READ_WRITE -> "";
                    case READ_ONLY -> ".readOnly()";
                    case WRITE_ONLY -> ".writeOnly()";
                }
                + (defaultValue == null ? "" : ".withDefault(" + scope.literal(defaultValue.toJson()) + ")");
    }

    static ModelData.Var additional(
            ScalaScope body, ScalaScope companion, int index, Type value, MemberName name, boolean isUnknown) {
        String type = body.type(new Type.MapOf(value));
        String empty = body.name("scala.Predef.Map") + ".empty";
        String field = body.context().options().codecs()
                ? companion.support("Field")
                        + (isUnknown ? ".unknown()" : ".additional(" + companion.codec(value) + ")")
                : "";
        return added(index, name.scala(), type, empty, field);
    }

    /** A parameter that is no property of the spec. It is required unless it has a default. */
    static ModelData.Var added(int index, String name, String type, String defaultValue, String field) {
        return new ModelData.Var(
                index, name, "", type, defaultValue.isEmpty(), defaultValue, field, "", List.of(), false, Map.of());
    }
}
