package dev.scalaapi.runtime.internal.validation;

import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.text.NumberText;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.json4s.JBool$;
import org.json4s.JNull$;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads the trees that the library judges. Our own reader does it, so our limits hold, and no digit is lost. */
final class JacksonTrees extends ValueCodec<JsonNode> {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private long values;

    /** Throws {@link dev.scalaapi.runtime.DecodeException}. */
    JsonNode parse(byte[] json) {
        values = 0;
        return JsonInput.decode(this, json, Strictness.SERIALIZER);
    }

    /** How many values the last tree has. */
    long size() {
        return values;
    }

    @Override
    public JsonNode read(JsonInput in) {
        values++;
        return switch (JsonInput.kindOf(in.peek())) {
            case OBJECT -> {
                ObjectNode object = NODES.objectNode();
                for (boolean more = in.open('{', '}'); more; more = in.more('}')) {
                    object.set(in.reader.readKeyAsString(), read(in));
                }
                yield object;
            }
            case ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                for (boolean more = in.open('[', ']'); more; more = in.more(']')) {
                    array.add(read(in));
                }
                yield array;
            }
            case STRING -> NODES.stringNode(ScalarCodecs.readString(in));
            case NUMBER -> number(NumberCodecs.DECIMAL.read(in).bigDecimal());
            case BOOLEAN -> NODES.booleanNode(ScalarCodecs.BOOLEAN.read(in));
            case NULL -> {
                in.takeNull();
                yield NODES.nullNode();
            }
        };
    }

    private static JsonNode number(BigDecimal number) {
        return number.scale() == 0 && number.precision() < 10
                ? NODES.numberNode(number.intValue())
                : NODES.numberNode(number);
    }

    @Override
    public void write(JsonNode value, JsonOutput out) {
        throw new UnsupportedOperationException("this only reads");
    }

    /** The text of a single value, read as one of these types; null if it is none of them. */
    static @Nullable JsonNode retyped(JsonNode value, List<String> types) {
        if (!value.isValueNode() || value.isNull()) {
            return null;
        }
        String text = value.asString();
        BigDecimal number = types.contains("integer") || types.contains("number") ? NumberText.parse(text) : null;
        if (number != null) {
            return number(number);
        } else if (types.contains("boolean") && (text.equals("true") || text.equals("false"))) {
            return NODES.booleanNode(text.equals("true"));
        } else if (types.contains("string")) {
            return NODES.stringNode(text);
        }
        return types.contains("array") ? NODES.arrayNode().add(value) : null;
    }

    /** The tree as our own rules see it. */
    static JValue toOurs(JsonNode node) {
        if (node.isObject()) {
            Map<String, JValue> members = new LinkedHashMap<>();
            node.properties().forEach(member -> members.put(member.getKey(), toOurs(member.getValue())));
            return Trees.object(members);
        } else if (node.isArray()) {
            return Trees.array(node.values().stream().map(JacksonTrees::toOurs).toList());
        } else if (node.isString()) {
            return new JString(node.stringValue());
        } else if (node.isNumber()) {
            return Trees.number(node.decimalValue());
        }
        return node.isBoolean() ? JBool$.MODULE$.apply(node.booleanValue()) : JNull$.MODULE$;
    }
}
