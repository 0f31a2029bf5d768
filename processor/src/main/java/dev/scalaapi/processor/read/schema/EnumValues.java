package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values of {@code enum} and {@code const}. */
final class EnumValues {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,100}(\\.\\d{1,100})?");

    private EnumValues() {}

    static List<EnumModel.Constant> listedIn(Node part) {
        Node only = part.get("const");
        return constantsOf(only != null ? List.of(only) : Nodes.items(part, "enum"), part);
    }

    /** Whether its {@code enum} lists only the values that are known, as Azure's specs can say. */
    static boolean listsOnlyKnown(Node part) {
        Node azure = part.get("x-ms-enum");
        return azure != null
                && Nodes.isTrue(azure.get("modelAsString"))
                && Nodes.text(part, "type").equals("string");
    }

    /** The values that the part names without ruling out others. */
    static List<EnumModel.Constant> knownIn(Node part) {
        return listsOnlyKnown(part) ? listedIn(part) : constantsOf(Nodes.items(part, "x-extensible-enum"), part);
    }

    private static List<EnumModel.Constant> constantsOf(List<Node> values, Node part) {
        List<EnumModel.Constant> constants = new ArrayList<>(values.size());
        for (int i = 0; i < values.size(); i++) {
            Node value = values.get(i);
            if (!(value instanceof Node.Null)) {
                constants.add(new EnumModel.Constant(
                        value,
                        note(part, i, value, "x-enum-varnames", "x-enumNames"),
                        note(part, i, value, "x-enum-descriptions", "x-enumDescriptions")));
            }
        }
        return constants;
    }

    /** Such an extension is a list beside the values, or a map from them. */
    private static String note(Node part, int index, Node value, String keyword, String otherKeyword) {
        Node notes = part.get(keyword) != null ? part.get(keyword) : part.get(otherKeyword);
        if (notes == null) {
            return "";
        }
        return index < notes.items().size()
                ? Nodes.textOf(notes.items().get(index))
                : Nodes.text(notes, Nodes.textOf(value));
    }

    /** The constants of one branch of a choice; a single one takes the branch's description, and a number its title. */
    static List<EnumModel.Constant> describedBy(Node branch, List<EnumModel.Constant> listed, List<String> types) {
        List<EnumModel.Constant> constants = types.size() == 1 ? ofType(listed, types.get(0)) : listed;
        if (constants.size() != 1) {
            return constants;
        }
        Node value = constants.get(0).value();
        String name = value instanceof Node.Text ? constants.get(0).name() : Nodes.text(branch, "title");
        return List.of(new EnumModel.Constant(value, name, Nodes.text(branch, "description")));
    }

    /** The values that both lists have. If there are none, the later list was meant to replace the earlier. */
    static List<EnumModel.Constant> narrow(List<EnumModel.Constant> earlier, List<EnumModel.Constant> later) {
        if (earlier.isEmpty() || later.isEmpty()) {
            return earlier.isEmpty() ? later : earlier;
        }
        Set<String> kept =
                later.stream().map(constant -> identity(constant.value())).collect(Collectors.toSet());
        List<EnumModel.Constant> common = earlier.stream()
                .filter(constant -> kept.contains(identity(constant.value())))
                .toList();
        return common.isEmpty() ? later : common;
    }

    /** The distinct values that are of this type, or were plainly meant to be: {@code 1} among strings, say. */
    static List<EnumModel.Constant> ofType(List<EnumModel.Constant> constants, String type) {
        Map<String, EnumModel.Constant> distinct = new LinkedHashMap<>();
        for (EnumModel.Constant constant : constants) {
            Node value = coerce(constant.value(), type);
            if (isOfType(value, type)) {
                distinct.putIfAbsent(
                        identity(value), new EnumModel.Constant(value, constant.name(), constant.description()));
            }
        }
        return List.copyOf(distinct.values());
    }

    static boolean isOfType(Node value, String type) {
        String own = typeOf(value);
        return own.equals(type) || (own.equals("integer") && type.equals("number"));
    }

    /** Mends the quoting of a scalar, which YAML makes easy to get wrong. */
    static Node coerce(Node value, String type) {
        String text = value.asText();
        if (text == null) {
            return value;
        } else if (type.equals("string")) {
            return new Node.Text(text, value.location());
        } else if (type.equals("boolean") && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return new Node.Bool(Boolean.parseBoolean(text), value.location());
        }
        boolean numeric = type.equals("integer") || type.equals("number");
        Node read =
                numeric && value instanceof Node.Text && NUMBER.matcher(text).matches()
                        ? new Node.Numeral(new BigDecimal(text), text, value.location())
                        : value;
        if (type.equals("integer")
                && read instanceof Node.Numeral number
                && number.isWhole()
                && number.value().scale() > -1000) {
            BigDecimal whole = number.value().setScale(0);
            return new Node.Numeral(whole, whole.toString(), value.location());
        }
        return read;
    }

    static String typeOf(Node value) {
        if (value instanceof Node.Numeral number) {
            return number.isWhole() ? "integer" : "number";
        } else if (value instanceof Node.Mapping) {
            return "object";
        } else if (value instanceof Node.Sequence) {
            return "array";
        } else if (value instanceof Node.Null) {
            return "null";
        }
        return value instanceof Node.Bool ? "boolean" : "string";
    }

    private static String identity(Node value) {
        return value instanceof Node.Numeral number
                ? number.value().stripTrailingZeros().toString()
                : value.toJson();
    }
}
