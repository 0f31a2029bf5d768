package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Types unquoted scalars by the core schema of YAML 1.2, in which {@code no} is text and {@code 010} is ten. */
final class YamlScalars {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(?:\\.[0-9]++|[0-9]++(?:\\.[0-9]*+)?)(?:[eE][-+]?[0-9]++)?");
    private static final Pattern OCTAL_OR_HEX = Pattern.compile("0o[0-7]{1,500}|0x[0-9a-fA-F]{1,500}");

    private YamlScalars() {}

    static Node plain(String text, Location at) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> new Node.Null(at);
            case "true", "True", "TRUE" -> new Node.Bool(true, at);
            case "false", "False", "FALSE" -> new Node.Bool(false, at);
            default -> text.charAt(0) <= '9' ? numberOrText(text, at) : new Node.Text(text, at);
        };
    }

    /** What JSON has no number for stays text: {@code .inf}, {@code .nan}, or a hash such as {@code 12e45678}. */
    private static Node numberOrText(String text, Location at) {
        BigDecimal value = null;
        if (DECIMAL.matcher(text).matches()) {
            value = DocumentLimits.decimal(text);
        } else if (OCTAL_OR_HEX.matcher(text).matches()) {
            value = new BigDecimal(new BigInteger(text.substring(2), text.charAt(1) == 'o' ? 8 : 16));
        }
        return value == null ? new Node.Text(text, at) : new Node.Numeral(value, text, at);
    }
}
