package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.values.NotationSyntax;
import dev.scalaapi.processor.read.values.SpecPatterns;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a number that may also stand in a string, as ASP.NET and Connect describe one, from a real choice. */
final class NumberChoices {
    /** The pieces of a pattern that can match nothing but the characters of a number. */
    private static final Pattern OF_DIGITS =
            Pattern.compile("\\^(?:\\\\[d.+-]|\\[eE]|\\?:|\\[(?!\\^)|[\\d()\\]|?*+{},-])++\\$");

    private NumberChoices() {}

    /** The type of the number, if a schema with these declared types is one that may be quoted. */
    static @Nullable String typeOf(FlatSchema schema, List<String> declared) {
        if (declared.isEmpty()) {
            // OpenAPI 3.0 has no type lists, so there ASP.NET leaves the type out.
            String type = ScalarKinds.numberTypeOf(schema.text("format"));
            return type != null && schema.choices().isEmpty() && holdsDigits(schema) ? type : null;
        } else if (declared.size() != 2 || !declared.contains("string")) {
            return null;
        }
        String other = declared.get(1 - declared.indexOf("string"));
        return SchemaShapes.isNumeric(other) && quotesNumber(schema) ? other : null;
    }

    /** Whether the strings of a schema that also has numbers are those numbers. */
    static boolean quotesNumber(FlatSchema schema) {
        return schema.has("pattern")
                ? holdsDigits(schema)
                : schema.text("format").matches("(u?int|sint|s?fixed)64") && isUnlisted(schema);
    }

    /** Whether its pattern is that of any number. One that demands a length is that of a code. */
    static boolean holdsDigits(FlatSchema schema) {
        String pattern = schema.text("pattern");
        return OF_DIGITS.matcher(pattern).matches()
                && matches(pattern, "1")
                && matches(pattern, "123456789")
                && isUnlisted(schema);
    }

    private static boolean isUnlisted(FlatSchema schema) {
        return !schema.has("enum")
                && !schema.has("const")
                && !schema.isTrue("x-kubernetes-int-or-string")
                && !schema.text("format").equals("int-or-string");
    }

    static boolean matches(String pattern, String text) {
        return SpecPatterns.toJava(pattern)
                .filter(regex -> SpecPatterns.finds(Pattern.compile(regex), text))
                .isPresent();
    }

    /** Whether the branch lists nothing but the names of NaN and the infinities. */
    static boolean namesNonFinite(FlatSchema branch) {
        Node listed = branch.last("enum");
        return listed != null
                && listed.items().size() == 3
                && listed.items().stream().allMatch(NotationSyntax::isNonFinite);
    }
}
