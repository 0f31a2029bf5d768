package dev.scalaapi.runtime.internal.validation;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.ValidationLimitExceededException;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.path.PathType;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.internal.text.LargeStack;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Has the library judge the values of one validation, and words its errors as our faults. */
final class SchemaEvaluation {
    private static volatile @Nullable SchemaRegistry registry;

    private final @Nullable SentJson sent;
    private final JacksonTrees trees = new JacksonTrees();
    private SchemaState state;

    // The outermost value under a check, whose tree serves the checks below it too.
    private @Nullable JsonNode tree;
    private List<Object> treePlace = List.of();

    private boolean hasGivenUp;

    /** The definitions of one package, each compiled when a value first meets it. */
    private record Compiled(JsonNode written, Map<String, Schema> schemas) {}

    SchemaEvaluation(Direction direction, byte @Nullable [] sent) {
        this.state = new SchemaState(direction);
        this.sent = sent == null ? null : new SentJson(sent, bytes -> state.spend(bytes / 64));
        state.allowFor(0, sent == null ? 0 : sent.length);
    }

    /** Throws {@link LinkageError} if the library, or the Jackson that it needs, is missing or too old. */
    static void probe() {
        SchemaState state = new SchemaState(Direction.NONE);
        JsonNode schema = parse("{\"not\":{\"type\":\"object\"}}");
        SchemaKeywords.registry((keyword, operand) -> value -> null)
                .getSchema(schema)
                .validate(state, schema);
    }

    /**
     * @param isPartial whether an object or a null here is a part of a merge patch, which no schema describes
     * @param written gives the value's JSON, for when that which was sent is not at hand
     */
    List<Violation> faultsOf(
            SchemaCheck check, List<Object> place, boolean isPartial, Shape shape, Supplier<byte[]> written) {
        if (hasGivenUp) {
            return List.of();
        }
        try {
            JsonNode value = valueAt(place, shape, written);
            return isPartial && (value.isObject() || value.isNull()) ? List.of() : judge(check, place, value);
        } catch (DecodeException overLimit) {
            return giveUp(overLimit.reason());
        } catch (SchemaState.GaveUp | ValidationLimitExceededException overLimit) {
            return giveUp(new SchemaState.GaveUp().getMessage());
        } catch (IllegalArgumentException noJson) {
            return giveUp(noJson.getMessage());
        }
    }

    private List<Violation> giveUp(@Nullable String reason) {
        hasGivenUp = true;
        return List.of(new Violation("$", String.valueOf(reason)));
    }

    /** What was sent may have properties that the model has dropped. */
    private JsonNode valueAt(List<Object> place, Shape shape, Supplier<byte[]> written) {
        JsonNode value = inTree(place);
        if (value != null) {
            return value;
        }
        byte[] found = sent != null && (shape.mayNest() || isRespelt(shape.plain())) ? sent.at(place) : null;
        byte[] json = found != null ? found : written.get();
        state.known.clear();
        tree = trees.parse(json);
        treePlace = place;
        state.allowFor(trees.size(), json.length);
        return tree;
    }

    /** Whether it is text that may be written otherwise than it was read, as a date or a UUID is. */
    private static boolean isRespelt(Shape shape) {
        return shape.accepts(JsonKind.STRING) && shape != Shape.Scalar.STRING && !(shape instanceof EnumShape);
    }

    private @Nullable JsonNode inTree(List<Object> place) {
        boolean isInTree = place.size() >= treePlace.size()
                && place.subList(0, treePlace.size()).equals(treePlace);
        JsonNode value = isInTree ? tree : null;
        for (int i = treePlace.size(); value != null && i < place.size(); i++) {
            value = place.get(i) instanceof String key ? value.get(key) : value.get((Integer) place.get(i));
        }
        return value;
    }

    private List<Violation> judge(SchemaCheck check, List<Object> place, JsonNode value) {
        List<Error> errors = errorsOnAnyStack(check, place, value);
        boolean isFromText = sent == null && state.direction == Direction.REQUEST;
        // A field may become a list first, and then its item gets a type.
        for (int i = 0; isFromText && i < 2 && retypes(errors); i++) {
            state.known.clear();
            errors = errorsOnAnyStack(check, place, value);
        }
        return errors.stream().map(error -> faultOf(error, place.size())).toList();
    }

    /** A form or XML holds only text, whose type was a guess if no model declares it. Gives it the type that was demanded. */
    private boolean retypes(List<Error> errors) {
        boolean changed = false;
        for (Error error : errors) {
            List<Object> steps = stepsOf(error);
            boolean isMismatch = List.of("type", "unionType").contains(error.getKeyword()) && !steps.isEmpty();
            JsonNode holder = isMismatch ? inTree(steps.subList(0, steps.size() - 1)) : null;
            JsonNode other = holder == null ? null : JacksonTrees.retyped(error.getInstanceNode(), typesIn(error));
            if (other != null && holder instanceof ObjectNode object) {
                object.set((String) steps.get(steps.size() - 1), other);
                changed = true;
            } else if (other != null && holder instanceof ArrayNode list) {
                list.set((Integer) steps.get(steps.size() - 1), other);
                changed = true;
            }
        }
        return changed;
    }

    private List<Error> errorsOnAnyStack(SchemaCheck check, List<Object> place, JsonNode value) {
        List<Error> errors;
        try {
            errors = errorsOf(check, place, value);
        } catch (StackOverflowError deep) {
            state = state.restarted();
            errors = LargeStack.run("scalaapi-schema", () -> errorsOf(check, place, value));
        }
        if (errors == null) {
            throw new SchemaState.GaveUp();
        }
        return errors;
    }

    private List<Error> errorsOf(SchemaCheck check, List<Object> place, JsonNode value) {
        Schema schema = (Schema) check.compiled;
        if (schema == null) {
            schema = compile(check, parse(check.json));
            check.compiled = schema;
        }
        // The whole path, since an error may be remembered for a check that starts elsewhere.
        NodePath path = new NodePath(PathType.JSON_POINTER);
        for (Object step : place) {
            path = step instanceof String key ? path.append(key) : path.append((Integer) step);
        }
        List<Error> errors = new ArrayList<>(0);
        state.setErrors(errors);
        state.getAnnotations().asMap().clear();
        state.definitions = name -> definition(check, name);
        schema.validate(state, value, value, path);
        return errors;
    }

    private static Schema definition(SchemaCheck check, String name) {
        Compiled known = (Compiled) check.definitions.compiled;
        if (known == null) {
            known = new Compiled(parse(check.definitions.json.get()), new ConcurrentHashMap<>());
            check.definitions.compiled = known;
        }
        JsonNode written = known.written().get(name);
        return known.schemas().computeIfAbsent(name, unused -> compile(check, written));
    }

    private static Schema compile(SchemaCheck check, JsonNode schema) {
        SchemaRegistry known = registry;
        if (known == null) {
            known = SchemaKeywords.registry(check.ownRules);
            registry = known;
        }
        return known.getSchema(schema);
    }

    private static JsonNode parse(String json) {
        return new JacksonTrees().parse(json.getBytes(StandardCharsets.UTF_8));
    }

    private static List<Object> stepsOf(Error error) {
        Deque<Object> steps = new ArrayDeque<>();
        for (NodePath at = error.getInstanceLocation(); at.getParent() != null; at = at.getParent()) {
            steps.addFirst(at.getElement(-1));
        }
        return List.copyOf(steps);
    }

    /** The library's own messages quote schemas and input at any length. */
    private static Violation faultOf(Error error, int skipped) {
        String path = stepsOf(error).stream()
                .skip(skipped)
                .map(step -> step instanceof String key ? JsonPaths.member(key) : "[" + step + "]")
                .collect(Collectors.joining("", "$", ""));
        return switch (error.getKeyword()) {
            case SchemaKeywords.WORDED -> new Violation(path, error.getMessage());
            case "type", "unionType" -> new Violation(path, mismatch(error));
            case "required" -> below(path, error, "the required property is missing");
            case "dependentRequired" ->
                below(path, error, "the property is required beside " + JsonPaths.quote(argument(error, 1)));
            case "additionalProperties", "unevaluatedProperties" -> below(path, error, "the property is not allowed");
            case "propertyNames" -> below(path, error, "the name of the property is not allowed");
            case "items", "unevaluatedItems" ->
                new Violation(path + "[" + argument(error, 0) + "]", "the item is not allowed");
            case "contains", "minContains" ->
                new Violation(path, "must have at least " + argument(error, 0) + " items that fit \"contains\"");
            case "maxContains" ->
                new Violation(path, "must have at most " + argument(error, 0) + " items that fit \"contains\"");
            case "not" -> new Violation(path, "must not fit the schema under \"not\"");
            default -> new Violation(path, "is not allowed");
        };
    }

    private static Violation below(String path, Error error, String message) {
        return new Violation(path + JsonPaths.member(argument(error, 0)), message);
    }

    private static String argument(Error error, int index) {
        return String.valueOf(error.getArguments()[index]);
    }

    private static List<String> typesIn(Error mismatch) {
        JsonNode types = mismatch.getSchemaNode();
        return (types.isArray() ? types.values().stream() : Stream.of(types))
                .map(JsonNode::stringValue)
                .toList();
    }

    private static String mismatch(Error error) {
        String expected =
                typesIn(error).stream().map(SchemaEvaluation::withArticle).collect(Collectors.joining(" or "));
        return "expected " + expected + ", got "
                + withArticle(argument(error, 0).replace("integer", "number"));
    }

    private static String withArticle(String type) {
        return type.equals("null") ? type : ("aio".indexOf(type.charAt(0)) < 0 ? "a " : "an ") + type;
    }
}
