package dev.scalaapi.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The headers of a request or response. Immutable; names are compared without regard to case. {@code toString} shows
 * no values, since any of them may be a credential.
 */
public final class Headers {
    private static final Headers EMPTY = new Headers(new String[0]);
    private static final String NAME_SYMBOLS = "!#$%&'*+-.^_`|~";

    /** A name, its value, the next name, and so on. */
    private final String[] pairs;

    private Headers(String[] pairs) {
        this.pairs = pairs;
    }

    public static Headers empty() {
        return EMPTY;
    }

    /** One header, checked as by {@link #added}. */
    public static Headers of(String name, String value) {
        return EMPTY.added(name, value);
    }

    /** Headers that were received, and so are not checked again. */
    public static Headers copyOf(Map<String, List<String>> received) {
        List<String> pairs = new ArrayList<>(2 * received.size());
        received.forEach((name, values) -> {
            for (String value : values) {
                pairs.add(name);
                pairs.add(value);
            }
        });
        return new Headers(pairs.toArray(new String[0]));
    }

    public Optional<String> first(String name) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i].equalsIgnoreCase(name)) {
                return Optional.of(pairs[i + 1]);
            }
        }
        return Optional.empty();
    }

    /** One value for each time that the header appears. */
    public List<String> all(String name) {
        List<String> values = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i].equalsIgnoreCase(name)) {
                values.add(pairs[i + 1]);
            }
        }
        return Collections.unmodifiableList(values);
    }

    public boolean contains(String name) {
        return first(name).isPresent();
    }

    public boolean isEmpty() {
        return pairs.length == 0;
    }

    /**
     * With one more value for the name.
     *
     * @throws IllegalArgumentException if HTTP cannot carry the name or value, such as one with a line break
     */
    public Headers added(String name, String value) {
        check(name, value);
        String[] more = Arrays.copyOf(pairs, pairs.length + 2);
        more[pairs.length] = name;
        more[pairs.length + 1] = value;
        return new Headers(more);
    }

    /** With this as the only value for the name, checked as by {@link #added}. */
    public Headers updated(String name, String value) {
        return removed(name).added(name, value);
    }

    /** With the other's headers in the place of those of the same names. */
    public Headers updated(Headers other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        String[] kept = keeping(name -> !other.contains(name)).pairs;
        String[] all = Arrays.copyOf(kept, kept.length + other.pairs.length);
        System.arraycopy(other.pairs, 0, all, kept.length, other.pairs.length);
        return new Headers(all);
    }

    public Headers removed(String name) {
        return contains(name) ? keeping(other -> !other.equalsIgnoreCase(name)) : this;
    }

    /** Visits each name and value, in order. */
    public void forEach(BiConsumer<String, String> action) {
        for (int i = 0; i < pairs.length; i += 2) {
            action.accept(pairs[i], pairs[i + 1]);
        }
    }

    /** The values by name, in lower case. */
    public Map<String, List<String>> toMap() {
        Map<String, List<String>> map = new LinkedHashMap<>();
        forEach((name, value) -> map.computeIfAbsent(name.toLowerCase(Locale.ROOT), this::all));
        return Collections.unmodifiableMap(map);
    }

    private Headers keeping(Predicate<String> wanted) {
        List<String> kept = new ArrayList<>();
        forEach((name, value) -> {
            if (wanted.test(name)) {
                kept.add(name);
                kept.add(value);
            }
        });
        return new Headers(kept.toArray(new String[0]));
    }

    private static void check(String name, String value) {
        boolean isToken = !name.isEmpty();
        for (int i = 0; isToken && i < name.length(); i++) {
            char c = name.charAt(i);
            isToken = c < 0x7F && (Character.isLetterOrDigit(c) || NAME_SYMBOLS.indexOf(c) >= 0);
        }
        if (!isToken) {
            throw new IllegalArgumentException("\"" + name.replaceAll("[^ -~]", "?") + "\" cannot name a header");
        }
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '\r' || c == '\n') {
                throw new IllegalArgumentException("the header " + name + " cannot hold a line break");
            } else if ((c < ' ' && c != '\t') || c == 0x7F || c > 0xFF) {
                throw new IllegalArgumentException(
                        String.format(Locale.ROOT, "the header %s cannot hold the character U+%04X", name, (int) c));
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Headers headers && toMap().equals(headers.toMap());
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    @Override
    public String toString() {
        return "Headers(" + String.join(", ", toMap().keySet()) + ")";
    }
}
