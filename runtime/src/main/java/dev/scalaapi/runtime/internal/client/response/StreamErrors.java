package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.internal.http.streams.EventCodec;
import dev.scalaapi.runtime.internal.http.streams.ObjectBranches;
import dev.scalaapi.runtime.internal.http.streams.Payload;
import dev.scalaapi.runtime.internal.http.streams.RawEvent;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;

/** Finds the errors that a server sends in place of an item, once it is too late for a status. */
final class StreamErrors {
    private static final String ERROR = "error";
    private static final List<String> TAGS = List.of("type", "object", "event");
    private static final Pattern BARE_MESSAGE = Pattern.compile("\"(message|detail)\"\\s*:\\s*\"");

    private StreamErrors() {}

    /** The server's words, if the event is an error that the spec has no item for. */
    static Optional<String> inEvent(RawEvent event, EventCodec codec) {
        if (!event.name().equalsIgnoreCase(ERROR)) {
            Supplier<List<Shape>> expected = () -> codec.dataShapes(event);
            return inData(event.data(), expected)
                    .or(() -> event.isUnnamed() ? inBareMessage(event.data(), expected) : Optional.empty());
        }
        return codec.lists(event.name()) || isDeclaredError(event, codec)
                ? Optional.empty()
                : Optional.of(event.data().isEmpty() ? "the server gave no reason" : event.data());
    }

    /** Where the spec gives no names, the data's own model may be that of an error. */
    private static boolean isDeclaredError(RawEvent event, EventCodec codec) {
        Map<String, JValue> members = Payload.membersOf(event.data());
        for (Shape shape : codec.dataShapes(event)) {
            for (ObjectShape model : modelsOf(shape, members)) {
                Object value = new Payload(model, event.data().getBytes(StandardCharsets.UTF_8)).exactValue();
                boolean isOfError = (members.containsKey(ERROR) && model.declares(ERROR))
                        || TAGS.stream()
                                .anyMatch(tag -> saysError(members, tag) && ObjectBranches.lists(model, tag, ERROR))
                        || (value != null && value.getClass().getSimpleName().contains("Error"));
                if (value != null && isOfError && members.keySet().stream().anyMatch(model::declares)) {
                    return true;
                }
            }
        }
        return false;
    }

    static Optional<String> inLine(String text, Shape item) {
        return inData(text, () -> List.of(item)).or(() -> inBareMessage(text, () -> List.of(item)));
    }

    /** A message with nothing of the item beside it would be read as an empty item, if no property is required. */
    private static Optional<String> inBareMessage(String text, Supplier<List<Shape>> expected) {
        Map<String, JValue> members = BARE_MESSAGE.matcher(text).find() ? Payload.membersOf(text) : Map.of();
        if (!(members.get("message") instanceof JString || members.get("detail") instanceof JString)) {
            return Optional.empty();
        }
        List<Shape> shapes = expected.get();
        List<ObjectShape> models = shapes.stream()
                .flatMap(shape -> modelsOf(shape, members).stream())
                .toList();
        boolean hasNoPlace = !models.isEmpty()
                && shapes.stream().noneMatch(StreamErrors::takesAnything)
                && models.stream()
                        .allMatch(model -> model.additional() == null
                                && members.keySet().stream().noneMatch(model::declares));
        return hasNoPlace ? Optional.of(text) : Optional.empty();
    }

    /** Text and free-form JSON hide nothing from the caller, so they pass. */
    private static Optional<String> inData(String text, Supplier<List<Shape>> expected) {
        Map<String, JValue> members = text.contains("\"error") ? Payload.membersOf(text) : Map.of();
        if (members.isEmpty()) {
            return Optional.empty();
        }
        List<Shape> shapes = expected.get();
        if (shapes.stream().anyMatch(StreamErrors::takesAnything)) {
            return Optional.empty();
        }
        List<ObjectShape> models = shapes.stream()
                .flatMap(shape -> modelsOf(shape, members).stream())
                .toList();
        Predicate<String> isDeclared = key -> models.stream().anyMatch(model -> model.declares(key));
        JValue error = members.get(ERROR);
        if (error != null && isSet(error) && !isDeclared.test(ERROR)) {
            return Optional.of(wordsOf(error, text));
        }
        boolean isForeign = members.keySet().stream().noneMatch(isDeclared);
        boolean isTagged = TAGS.stream()
                .anyMatch(tag -> saysError(members, tag)
                        && (isForeign
                                || models.stream().allMatch(model -> ObjectBranches.excludes(model, tag, ERROR))));
        boolean isListedTag = shapes.stream()
                .anyMatch(shape ->
                        shape.core() instanceof UnionShape union && union.tags().contains(ERROR));
        JValue errors = members.get("errors");
        return (isTagged && !isListedTag) || (isForeign && errors != null && isSet(errors))
                ? Optional.of(text)
                : Optional.empty();
    }

    /** The error alone if it speaks for itself, since a message has no room for all of a long chunk. */
    static String wordsOf(JValue error, String whole) {
        return error instanceof JObject && whole.length() > 200
                ? new String(TreeCodec.print(error), StandardCharsets.UTF_8)
                : whole;
    }

    private static boolean takesAnything(Shape shape) {
        Shape core = shape.core().plain();
        return core instanceof UnionShape union
                ? union.listed().stream().anyMatch(branch -> branch.held().core() instanceof Shape.FreeForm)
                : core == Shape.Scalar.STRING || core instanceof Shape.FreeForm || core instanceof Shape.MapOf;
    }

    private static List<ObjectShape> modelsOf(Shape shape, Map<String, JValue> members) {
        return ObjectBranches.of(shape, key -> members.get(key) instanceof JString tag ? tag.s() : null);
    }

    private static boolean saysError(Map<String, JValue> members, String tag) {
        return members.get(tag) instanceof JString text && text.s().equals(ERROR);
    }

    /** Some servers have the property in every item, and leave it empty while all is well. */
    private static boolean isSet(JValue error) {
        String json = new String(TreeCodec.print(error), StandardCharsets.UTF_8);
        return !Set.of("null", "false", "0", "\"\"", "{}", "[]").contains(json);
    }
}
