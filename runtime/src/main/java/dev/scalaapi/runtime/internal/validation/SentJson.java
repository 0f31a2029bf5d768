package dev.scalaapi.runtime.internal.validation;

import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects, arrays and strings in JSON that is known to be well-formed, so that only what a check judges becomes a tree. It
 * remembers the last way down, since validation asks in order.
 */
final class SentJson {
    private final byte[] json;
    private final IntConsumer onScan;
    private final List<Level> levels = new ArrayList<>();

    private static final class Level {
        final int start;

        /** For an object, where those members start that can be found. */
        @Nullable
        Map<String, Integer> members;

        // For an array, the item that was last asked for.
        int index = Integer.MAX_VALUE;
        int item;

        Level(int start) {
            this.start = start;
        }
    }

    /** {@code onScan} is told of the bytes that are passed over. */
    SentJson(byte[] json, IntConsumer onScan) {
        this.json = json;
        this.onScan = onScan;
    }

    /** Null if there is no object, array or string at this place. */
    byte @Nullable [] at(List<Object> place) {
        int start = next(0);
        for (int depth = 0; depth < place.size() && nests(start); depth++) {
            if (depth == levels.size() || levels.get(depth).start != start) {
                levels.subList(depth, levels.size()).clear();
                levels.add(new Level(start));
            }
            Level level = levels.get(depth);
            start = place.get(depth) instanceof String key
                    ? member(level, key)
                    : item(level, (Integer) place.get(depth));
        }
        return canFind(start) ? Arrays.copyOfRange(json, start, end(start)) : null;
    }

    private boolean canFind(int at) {
        return nests(at) || (at >= 0 && at < json.length && json[at] == '"');
    }

    private boolean nests(int at) {
        return at >= 0 && at < json.length && (json[at] == '{' || json[at] == '[');
    }

    private int member(Level object, String name) {
        if (object.members == null) {
            object.members = new HashMap<>();
            for (int at = next(object.start + 1); json[object.start] == '{' && json[at] == '"'; ) {
                int keyEnd = end(at);
                int value = next(keyEnd);
                if (canFind(value) || !object.members.isEmpty()) {
                    byte[] key = Arrays.copyOfRange(json, at, keyEnd);
                    // Of members with one name, the last counts.
                    object.members.compute(
                            JsonInput.decode(ScalarCodecs.STRING, key, Strictness.SERIALIZER),
                            (same, earlier) -> canFind(value) ? value : null);
                }
                at = next(end(value));
            }
        }
        return object.members.getOrDefault(name, -1);
    }

    private int item(Level array, int index) {
        if (index < array.index) {
            array.index = 0;
            array.item = next(array.start + 1);
        }
        for (; json[array.start] == '[' && array.index < index && json[array.item] != ']'; array.index++) {
            array.item = next(end(array.item));
        }
        return json[array.start] == '[' ? array.item : -1;
    }

    /** Passes over white space, separators and a byte order mark. */
    private int next(int from) {
        int at = from;
        while (at < json.length && (json[at] <= ' ' || json[at] == ',' || json[at] == ':')) {
            at++;
        }
        return at;
    }

    /** Where the value that starts here ends. */
    private int end(int start) {
        int depth = 0;
        int at = start;
        do {
            byte each = json[at++];
            if (each == '"') {
                while (json[at] != '"') {
                    at += json[at] == '\\' ? 2 : 1;
                }
                at++;
            }
            depth += each == '{' || each == '[' ? 1 : each == '}' || each == ']' ? -1 : 0;
        } while (depth > 0 || (json[start] != '"' && !nests(start) && ",]}".indexOf(json[at]) < 0));
        onScan.accept(at - start);
        return at;
    }
}
