package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Groups of schema keywords, and questions about which of them a schema uses. */
final class Keywords {
    /** Those that make a type differ from another of the same JSON type. */
    static final List<String> SHAPING = List.of(
            "properties",
            "required",
            "additionalProperties",
            "unevaluatedProperties",
            "patternProperties",
            "items",
            "prefixItems",
            "enum",
            "const");

    private static final Set<String> NEUTRAL = Set.of("$ref", "allOf", "nullable", "default", "readOnly", "writeOnly");

    /** The formats that the runtime checks by itself. */
    static final Set<String> OWN_FORMATS = Set.of("email", "ipv4", "ipv6", "uri", "uri-reference");

    static final Set<String> FORMATS_OF_LIBRARY = Set.of(
            "hostname",
            "idn-hostname",
            "iri",
            "iri-reference",
            "json-pointer",
            "relative-json-pointer",
            "uri-template");

    /** Those that the library checks where a string has no class of its own to do it. */
    static final Set<String> DATES_AND_UUIDS = Set.of("date", "date-time", "uuid");

    private Keywords() {}

    static boolean isFormatOfLibrary(String format) {
        return FORMATS_OF_LIBRARY.contains(format) || format.equals("time") || format.equals("duration");
    }

    /** For the value of {@code propertyNames}. */
    static boolean restrictsNames(@Nullable Node names) {
        return names != null && !names.toJson().equals("{\"type\":\"string\"}");
    }

    /** Whether the schema allows any value. */
    static boolean saysNothing(FlatSchema schema) {
        return usesOnly(schema, Set.of());
    }

    /** Whether it is the schema {@code false}, or {@code not: {}}: one that allows no value. */
    static boolean isFalse(@Nullable Node schema) {
        return schema instanceof Node.Bool allowed
                ? !allowed.value()
                : schema != null && KeywordCheck.isEmptySchema(schema.get("not"));
    }

    static boolean onlyNamesType(FlatSchema schema) {
        return usesOnly(schema, Set.of("type"));
    }

    static boolean onlyRequires(FlatSchema schema) {
        return !schema.required().isEmpty() && usesOnly(schema, Set.of("required", "type", "not"));
    }

    static boolean tellsType(FlatSchema schema) {
        return schema.has("type")
                || SHAPING.stream().anyMatch(keyword -> !keyword.equals("required") && schema.has(keyword));
    }

    static boolean usesOnly(FlatSchema schema, Set<String> allowed) {
        return schema.parts().stream().allMatch(part -> usesOnly(part, allowed));
    }

    static boolean usesOnly(Node part, Set<String> allowed) {
        return part.members().keySet().stream()
                .allMatch(key -> allowed.contains(key) || NEUTRAL.contains(key) || KeywordCheck.isNote(key));
    }

    /** Whether the part has one of the {@link #SHAPING} keywords. */
    static boolean shapes(Node part) {
        for (String keyword : SHAPING) {
            Node value = part.get(keyword);
            if (value != null && !(keyword.equals("required") && value.items().isEmpty())) {
                return true;
            }
        }
        return false;
    }
}
