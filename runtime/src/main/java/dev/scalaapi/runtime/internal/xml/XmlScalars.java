package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.json4s.JArray;
import org.json4s.JBool$;
import org.json4s.JDecimal;
import org.json4s.JNull$;
import org.json4s.JString;
import org.json4s.JValue;

/** Single values as text, in the forms of XML Schema. A list in one text is separated by spaces. */
final class XmlScalars {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,8})?");
    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n]+");

    /** More than a codec reads. Parsing takes quadratic time. */
    private static final int LONGEST_NUMBER = 2000;

    private static final int WIDEST_PLAIN_SCALE = 400;

    private XmlScalars() {}

    /** Text that is no value of the type stays a string, for the codec to refuse or a lenient read to repair. */
    static JValue parse(Shape described, String text) {
        Shape shape = described.core().plain();
        if (shape == Shape.Scalar.STRING || shape == Shape.Scalar.BINARY || shape instanceof Shape.FreeForm) {
            return new JString(text);
        } else if (shape == Shape.Scalar.BYTES) {
            return new JString(SPACES.matcher(text).replaceAll(""));
        } else if (shape instanceof Shape.ListOf list) {
            return Trees.array(SPACES.splitAsStream(text)
                    .filter(word -> !word.isEmpty())
                    .map(word -> parse(list.item(), word))
                    .toList());
        }
        String word = text.trim();
        if (shape.accepts(JsonKind.NUMBER)
                && word.length() <= LONGEST_NUMBER
                && NUMBER.matcher(word).matches()) {
            return Trees.number(new BigDecimal(word));
        } else if (shape.accepts(JsonKind.BOOLEAN) && (word.equals("true") || word.equals("1"))) {
            return JBool$.MODULE$.apply(true);
        } else if (shape.accepts(JsonKind.BOOLEAN) && (word.equals("false") || word.equals("0"))) {
            return JBool$.MODULE$.apply(false);
        } else if ((word.isEmpty() || !word.equals(text)) && decodes(shape, new JString(text))) {
            return new JString(text);
        }
        // Many services write an empty element for no value.
        return word.isEmpty() ? JNull$.MODULE$ : new JString(word);
    }

    static boolean decodes(Shape shape, JValue value) {
        try {
            Json.fromTree(shape, value);
            return true;
        } catch (DecodeException e) {
            return false;
        }
    }

    static String print(JValue value) {
        if (value instanceof JArray) {
            return Trees.items(value).stream().map(XmlScalars::word).collect(Collectors.joining(" "));
        } else if (value instanceof JDecimal decimal && Math.abs(decimal.num().scale()) <= WIDEST_PLAIN_SCALE) {
            // A decimal has no exponent in XML Schema.
            return decimal.num().bigDecimal().toPlainString();
        }
        String text = Trees.textOf(value);
        if (text == null && Trees.kindOf(value) != JsonKind.NULL) {
            throw new IllegalArgumentException("cannot write as XML: an object where the spec has text");
        }
        return text == null ? "" : text;
    }

    private static String word(JValue item) {
        String text = print(item);
        if (text.isEmpty() || SPACES.matcher(text).find()) {
            throw new IllegalArgumentException("cannot write as XML: an item of a list in one text is not one word");
        }
        return text;
    }
}
