package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds values in a schema that have the right kind but are still wrong, which the reader would silently accept. */
final class SchemaRules {
    private static final List<String> TYPED_FORMATS =
            List.of("date", "date-time", "uuid", "byte", "binary", "float", "double");
    private static final Map<String, ValueShape> SCALARS = Map.of(
            "string", ValueShape.Plain.TEXT,
            "boolean", ValueShape.Plain.FLAG,
            "integer", ValueShape.Plain.NUMBER,
            "number", ValueShape.Plain.NUMBER);

    private final boolean since30;
    private final boolean since31;
    private final MistakeReporter reporter;
    private final Set<String> otherFormats = new HashSet<>();

    SchemaRules(SpecVersion version, MistakeReporter reporter) {
        this.since30 = version.isAtLeast(SpecVersion.OPENAPI_3_0);
        this.since31 = version.isAtLeast(SpecVersion.OPENAPI_3_1);
        this.reporter = reporter;
    }

    void check(Node schema) {
        if (schema instanceof Node.Bool
                && !since31
                && !schema.location().pointer().token().matches("(additional|unevaluated).*")) {
            reporter.warning(schema, "true or false for a schema needs OpenAPI 3.1");
        }
        schema.members().forEach((keyword, value) -> {
            switch (keyword) {
                case "items" -> checkItems(value);
                case "type", "prefixItems", "allOf", "oneOf", "anyOf" -> checkNotEmpty(keyword, value);
                case "enum" -> {
                    checkNotEmpty(keyword, value);
                    value.items().forEach(item -> checkKind(item, schema));
                }
                case "default", "const" -> checkKind(value, schema);
                case "exclusiveMinimum", "exclusiveMaximum" -> checkExclusive(keyword, value);
                case "format" -> checkFormat(value);
                default -> {}
            }
        });
    }

    private void checkNotEmpty(String keyword, Node value) {
        if (value instanceof Node.Sequence && value.items().isEmpty()) {
            reporter.warning(value, "\"" + keyword + "\" needs a value");
        }
    }

    private void checkItems(Node value) {
        checkNotEmpty("items", value);
        if (since30 && !value.items().isEmpty()) {
            reporter.warning(
                    value,
                    "\"items\" takes one schema in OpenAPI 3, so this list is read as a tuple; remove the dash"
                            + (since31 ? ", or write \"prefixItems\"" : ""));
        }
    }

    private void checkKind(Node value, Node schema) {
        ValueShape shape = SCALARS.get(Nodes.text(schema, "type"));
        if (shape != null && !(value instanceof Node.Null) && !shape.fits(value)) {
            reporter.wrongValue(value, shape);
        }
    }

    private void checkExclusive(String keyword, Node value) {
        if (since31 ? value instanceof Node.Bool : value instanceof Node.Numeral) {
            reporter.warning(
                    value, "\"" + keyword + "\" is true or false before OpenAPI 3.1, and a number from then on");
        }
    }

    /** Any format is allowed, so only an anagram of a known one counts as a typo. Each is reported once. */
    private void checkFormat(Node value) {
        if (value instanceof Node.Text format
                && !TYPED_FORMATS.contains(format.value())
                && otherFormats.add(format.value())) {
            char[] letters = lettersOf(format.value());
            for (String known : TYPED_FORMATS) {
                if (Arrays.equals(letters, lettersOf(known))) {
                    reporter.warning(
                            value,
                            "the format " + value.toJson() + " is unknown, so it is ignored; did you mean \"" + known
                                    + "\"?");
                }
            }
        }
    }

    private static char[] lettersOf(String format) {
        char[] letters = format.toLowerCase(Locale.ROOT)
                .replace("-", "")
                .replace("_", "")
                .toCharArray();
        Arrays.sort(letters);
        return letters;
    }
}
