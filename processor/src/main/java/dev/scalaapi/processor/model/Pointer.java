package dev.scalaapi.processor.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON pointer, held as a link to its parent so that the nodes of a large document share their prefixes. */
public record Pointer(@Nullable Pointer parent, String token) {
    public static final Pointer ROOT = new Pointer(null, "");

    public Pointer child(String childToken) {
        return new Pointer(this, childToken);
    }

    /** The unescaped tokens, from the root down. */
    public List<String> tokens() {
        Deque<String> tokens = new ArrayDeque<>();
        for (Pointer step = this; step.parent != null; step = step.parent) {
            tokens.addFirst(step.token);
        }
        return List.copyOf(tokens);
    }

    /** The pointer as RFC 6901 writes it. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (String each : tokens()) {
            text.append('/').append(each.replace("~", "~0").replace("/", "~1"));
        }
        return text.toString();
    }
}
