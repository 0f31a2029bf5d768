package dev.scalaapi.processor.model;

import java.util.HexFormat;
import java.util.Map;

/** Writes a {@link Node} as compact JSON. */
final class JsonText {
    private final StringBuilder out = new StringBuilder();

    private JsonText() {}

    static String of(Node node) {
        JsonText text = new JsonText();
        text.write(node);
        return text.out.toString();
    }

    private void write(Node node) {
        if (node instanceof Node.Mapping) {
            out.append('{');
            String separator = "";
            for (Map.Entry<String, Node> member : node.members().entrySet()) {
                out.append(separator);
                quote(member.getKey());
                out.append(':');
                write(member.getValue());
                separator = ",";
            }
            out.append('}');
        } else if (node instanceof Node.Sequence) {
            out.append('[');
            String separator = "";
            for (Node item : node.items()) {
                out.append(separator);
                write(item);
                separator = ",";
            }
            out.append(']');
        } else if (node instanceof Node.Text text) {
            quote(text.value());
        } else if (node instanceof Node.Numeral number) {
            out.append(number.value());
        } else {
            out.append(node.asText());
        }
    }

    private void quote(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"' -> out.append("\\\"");
                case '\\' -> out.append("\\\\");
                case '\n' -> out.append("\\n");
                case '\t' -> out.append("\\t");
                default -> {
                    if (c < ' ') {
                        out.append("\\u").append(HexFormat.of().toHexDigits(c));
                    } else {
                        out.append(c);
                    }
                }
            }
        }
        out.append('"');
    }
}
