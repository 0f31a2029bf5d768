package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The items of one list or map that could not be read. To lose all would say that there are none. */
final class Losses {
    private final Set<String> required = new LinkedHashSet<>();
    private @Nullable UnreadableValue first;
    private int count;

    void add(UnreadableValue fault) {
        first = first == null ? fault : first;
        required.addAll(fault.required);
        count++;
    }

    /** Whether items were of their type, but for a required property. */
    boolean lackProperties() {
        return !required.isEmpty();
    }

    /** Throws if that many items came, and none is left. */
    void refuseIfAll(int sent, ValuePath path) {
        if (first != null && count >= sent) {
            String found = "has no item that can be read, since " + first.path.pattern() + " " + first.found;
            throw UnreadableValue.emptied(path, found, first.failure.kind(), advice());
        }
    }

    /** The runtime knows no names of schemas, and a property may be required by any part of an allOf. */
    private String advice() {
        if (required.isEmpty()) {
            return "if the items are right, an overlay must give them their true schema";
        }
        return "an overlay cures that, with the actions "
                + required.stream().map(Losses::makingOptional).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String makingOptional(String property) {
        String target = "$..required[?@ == '" + property.replace("\\", "\\\\").replace("'", "\\'") + "']";
        return "{target: " + Json.writeString(Shape.Scalar.STRING, target) + ", remove: true}";
    }
}
