package dev.scalaapi.processor.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a caller passes to an operation.
 *
 * @param parameter null for the body
 */
public record Argument(
        String name, Type type, boolean required, @Nullable Parameter parameter, Meta meta) {
    /** The arguments for these parameters and this body, the required ones first. */
    public static List<Argument> of(List<Parameter> parameters, @Nullable RequestBody body) {
        List<Argument> all = new ArrayList<>();
        List<Argument> optional = new ArrayList<>();
        boolean bodyRequired = body != null && body.required();
        for (Parameter parameter : parameters) {
            boolean required = parameter.required() && (parameter.in() != Parameter.In.FORM || bodyRequired);
            (required ? all : optional)
                    .add(new Argument(parameter.name(), parameter.type(), required, parameter, parameter.meta()));
        }
        if (body != null && body.content().type() != null) {
            (bodyRequired ? all : optional)
                    .add(new Argument(body.name(), body.content().type(), bodyRequired, null, body.meta()));
        }
        all.addAll(optional);
        return List.copyOf(all);
    }

    /** A JVM method has 255 slots for parameters, and a long or double takes two. */
    public static boolean areTooMany(List<Argument> signature) {
        return signature.size() > 120;
    }

    /** What a server uses when the argument is absent. */
    public @Nullable Node defaultValue() {
        return parameter == null || required ? null : parameter.defaultValue();
    }
}
