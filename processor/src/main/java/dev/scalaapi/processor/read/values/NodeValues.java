package dev.scalaapi.processor.read.values;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Builds and compares values that no file holds. */
public final class NodeValues {
    public static final Node NULL = new Node.Null(Location.NONE);

    private NodeValues() {}

    public static Node text(String value) {
        return new Node.Text(value, Location.NONE);
    }

    public static Node number(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        plain = plain.scale() < 0 && plain.scale() > -400 ? plain.setScale(0) : plain;
        return new Node.Numeral(plain, plain.toString(), Location.NONE);
    }

    public static Node list(List<Node> items) {
        return new Node.Sequence(items, Location.NONE);
    }

    public static Node object(Map<String, Node> members) {
        return new Node.Mapping(members, Location.NONE);
    }

    /** Equal for values that JSON Schema calls equal: 1 is 1.0, and the order of members does not count. */
    public static String identity(Node value) {
        if (value instanceof Node.Numeral number) {
            return number.value().stripTrailingZeros().toString();
        } else if (value instanceof Node.Sequence) {
            return value.items().stream().map(NodeValues::identity).collect(Collectors.joining(",", "[", "]"));
        } else if (value instanceof Node.Mapping) {
            return new TreeMap<>(value.members())
                    .entrySet().stream()
                            .map(member -> text(member.getKey()).toJson() + ":" + identity(member.getValue()))
                            .collect(Collectors.joining(",", "{", "}"));
        }
        return value.toJson();
    }
}
