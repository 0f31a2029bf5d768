package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.json4s.JBool$;
import org.json4s.JString;
import org.json4s.JValue;

/** The other forms of a scalar that say the same. */
final class ScalarConversions {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,300})(\\.\\d{1,300})?([eE][+-]?\\d{1,3})?");
    private static final Pattern MIDNIGHT = Pattern.compile("(.{10})[T ]00:00(:00(\\.0+)?)?(Z|\\+00:?00)?");
    private static final Pattern BARE_UUID =
            Pattern.compile("(\\p{XDigit}{8})(\\p{XDigit}{4})(\\p{XDigit}{4})(\\p{XDigit}{4})(\\p{XDigit}{12})");

    private ScalarConversions() {}

    /** A form to try, and the words for the deviation if it is read. */
    record Conversion(JValue value, String message) {}

    static List<Conversion> of(JValue sent, Shape shape, ZoneId zone) {
        String text = Trees.textOf(sent);
        JsonKind kind = Trees.kindOf(sent);
        List<Conversion> forms = new ArrayList<>();
        if (text == null) {
            return forms;
        }
        String plain = text.strip();
        String found = "is " + kind.words() + ", and was read as ";
        if (kind != JsonKind.STRING && shape.accepts(JsonKind.STRING) && shape != Shape.Scalar.BYTES) {
            forms.add(new Conversion(new JString(text), found + "a string"));
        }
        if (kind == JsonKind.STRING
                && shape.accepts(JsonKind.NUMBER)
                && NUMBER.matcher(plain).matches()) {
            forms.add(new Conversion(TreeCodec.parse(plain), found + "a number"));
        }
        boolean isTrue = plain.equalsIgnoreCase("true") || plain.equals("1");
        if (shape.accepts(JsonKind.BOOLEAN) && (isTrue || plain.equalsIgnoreCase("false") || plain.equals("0"))) {
            forms.add(new Conversion(JBool$.MODULE$.apply(isTrue), found + "a boolean"));
        }
        if (kind == JsonKind.STRING) {
            addSpellings(plain, shape, zone, forms);
        }
        return forms;
    }

    private static void addSpellings(String text, Shape shape, ZoneId zone, List<Conversion> forms) {
        if (shape == Shape.Scalar.DATE_TIME || shape == Shape.Scalar.TIMESTAMP) {
            try {
                LocalDateTime local =
                        LocalDateTime.parse(text.length() == 10 ? text + "T00:00" : text.replace(' ', 'T'));
                String placed = local.atZone(zone).toOffsetDateTime().toString();
                forms.add(new Conversion(new JString(placed), "has no offset, and was read in the zone " + zone));
            } catch (DateTimeException notLocal) {
                return;
            }
        } else if (shape == Shape.Scalar.DATE && MIDNIGHT.matcher(text).matches()) {
            forms.add(new Conversion(
                    new JString(text.substring(0, 10)), "is a date-time at midnight, and was read as its date"));
        } else if (shape == Shape.Scalar.UUID) {
            forms.add(new Conversion(
                    new JString(BARE_UUID.matcher(text).replaceFirst("$1-$2-$3-$4-$5")),
                    "is a UUID in another spelling, and was converted"));
        } else if (shape == Shape.Scalar.BYTES) {
            String standard = text.replaceAll("\\s", "").replace('-', '+').replace('_', '/');
            forms.add(new Conversion(new JString(standard), "is another kind of base64, and was converted"));
        }
    }
}
