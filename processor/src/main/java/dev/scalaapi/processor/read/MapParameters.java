package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Type;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the query parameters that stand for a map. grpc-gateway declares one as a single value: {@code labels[string]}. */
final class MapParameters {
    private static final Pattern KEYED = Pattern.compile("(.+)\\[(string|integer|boolean)]");

    /** Where it uses the JSON name of the field, only this in the description tells. */
    private static final String DESCRIPTION = "This is a request variable of the map type";

    private static final Map<String, String> KEY_PATTERNS =
            Map.of("integer", "^-?[0-9]+\\z", "boolean", "^(true|false)\\z");

    private MapParameters() {}

    /** The parameter as a map, if it stands for one. The older editions keep the single value. */
    static Parameter described(Parameter parameter, List<ParameterReader.Declared> all, SpecContext spec) {
        if (parameter.in() != Parameter.In.QUERY
                || parameter.style() != Parameter.Style.FORM
                || parameter.mediaType() != null
                || parameter.type().bare() instanceof Type.MapOf) {
            return parameter;
        }
        Matcher keyed = KEYED.matcher(parameter.name());
        boolean isKeyed = keyed.matches();
        String name = isKeyed ? keyed.group(1) : parameter.name();
        // Beside filter[name], filter[string] is one more field.
        if (!(isKeyed || parameter.meta().description().contains(DESCRIPTION))
                || all.stream()
                        .anyMatch(other -> other.in().equals("query")
                                && !other.name().equals(parameter.name())
                                && (other.name().equals(name) || other.name().startsWith(name + "[")))) {
            return parameter;
        } else if (!spec.edition().retypesDialects()) {
            spec.problems()
                    .warning(
                            parameter.meta().location(),
                            "this parameter stands for a map, but is one value here, so no key can be chosen; edition = 3"
                                    + " makes it a map");
            return parameter;
        }
        String keys = isKeyed ? KEY_PATTERNS.get(keyed.group(2)) : null;
        Type value = keys == null
                ? parameter.type()
                : new Type.Constrained(
                        parameter.type(),
                        List.of(new Constraint.Placed(List.of(parameter.type()), List.of(keys), null, true)));
        return new Parameter(
                name,
                parameter.in(),
                new Type.MapOf(value),
                parameter.required(),
                Parameter.Style.DEEP_OBJECT,
                true,
                parameter.allowReserved(),
                null,
                null,
                parameter.meta().with(parameter.meta().description(), List.of()),
                false);
    }
}
