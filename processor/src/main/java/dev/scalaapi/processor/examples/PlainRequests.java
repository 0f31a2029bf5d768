package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.StreamFlag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the example request of an operation from asking for a stream that its own method does not describe. */
public final class PlainRequests {
    private static final Node OFF = new Node.Bool(false, Location.NONE);

    private PlainRequests() {}

    /** The example of a parameter, or with null of the body, with the flag off if it is in there. */
    public static Node example(Operation operation, @Nullable Parameter parameter, Node value) {
        return flagIn(operation, parameter)
                .map(flag -> switchedOff(value, flag.path(), flag.isOnByDefault()))
                .orElse(value);
    }

    /** Whether a request without this optional parameter would get the stream. */
    public static boolean needs(Operation operation, Parameter parameter) {
        return flagIn(operation, parameter).filter(StreamFlag::isOnByDefault).isPresent();
    }

    private static Optional<StreamFlag> flagIn(Operation operation, @Nullable Parameter parameter) {
        return operation.variants().stream()
                .filter(each -> !Objects.requireNonNull(each.variant()).clientOnly())
                .flatMap(each -> Stream.ofNullable(each.streamFlag()))
                .filter(flag -> flag.twin().equals(operation.key())
                        && Objects.equals(
                                operation.signature().get(flag.argument()).parameter(), parameter))
                .findFirst();
    }

    private static Node switchedOff(Node value, List<String> path, boolean evenIfAbsent) {
        if (path.isEmpty()) {
            return OFF;
        }
        Node inner = value.get(path.get(0));
        if (inner == null && !evenIfAbsent) {
            return value;
        }
        Map<String, Node> members = new LinkedHashMap<>(value.members());
        members.put(
                path.get(0),
                switchedOff(Objects.requireNonNullElse(inner, OFF), path.subList(1, path.size()), evenIfAbsent));
        return new Node.Mapping(members, value.location());
    }
}
