package dev.scalaapi.processor.write;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import java.util.Map;

/** JSON for people to read: one member or item a line. */
public final class PrettyJson {
    private PrettyJson() {}

    public static String of(Node value) {
        StringBuilder out = new StringBuilder();
        write(value, "\n", out);
        return out.toString();
    }

    private static void write(Node value, String newline, StringBuilder out) {
        String inner = newline + "  ";
        String separator = "";
        if (!value.members().isEmpty()) {
            out.append('{');
            for (Map.Entry<String, Node> member : value.members().entrySet()) {
                out.append(separator).append(inner);
                out.append(new Node.Text(member.getKey(), Location.NONE).toJson())
                        .append(": ");
                write(member.getValue(), inner, out);
                separator = ",";
            }
            out.append(newline).append('}');
        } else if (!value.items().isEmpty()) {
            out.append('[');
            for (Node item : value.items()) {
                write(item, inner, out.append(separator).append(inner));
                separator = ",";
            }
            out.append(newline).append(']');
        } else {
            out.append(value.toJson());
        }
    }
}
