package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.internal.json.io.SharedWork;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a request holds for one value: pieces of its own, and named ones. A name may go on in brackets, as in
 * {@code size[min]} or {@code lines[0][id]}. It is split only on demand, since a declared name may hold brackets too.
 */
public final class RawFields {
    /** The most fields of a form, and the most items of a delimited list. */
    public static final int MAX_PIECES = 10_000;

    private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(@Nullable String key, RawValue piece) {}

    public static RawFields of(RawValue piece) {
        RawFields received = new RawFields();
        received.add(null, piece);
        return received;
    }

    /** The {@code name=value} pairs of a query, form or cookie header. A name with a broken escape is kept as it is. */
    public static RawFields pairs(String text, char separator, RawValue.Escaping escaping) {
        RawFields received = new RawFields();
        int start = 0;
        while (start < text.length()) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            String pair = text.substring(start, end).strip();
            if (!pair.isEmpty()) {
                int equals = pair.indexOf('=');
                String name = equals < 0 ? pair : pair.substring(0, equals);
                String value = equals < 0 ? "" : pair.substring(equals + 1);
                received.add(lenient(name, escaping), new RawValue.Text(value, escaping));
            }
            start = end + 1;
        }
        return received;
    }

    /** A cookie's value may be in quotes, and need not be escaped: others than our clients set cookies too. */
    public static RawFields cookies(List<String> headerLines) {
        RawFields cookies = new RawFields();
        for (Entry entry : pairs(String.join(";", headerLines), ';', RawValue.Escaping.PERCENT).entries) {
            String raw = ((RawValue.Text) entry.piece()).raw();
            boolean isQuoted = raw.length() > 1 && raw.startsWith("\"") && raw.endsWith("\"");
            String value = isQuoted ? raw.substring(1, raw.length() - 1) : raw;
            boolean isEscaped = !lenient(value, RawValue.Escaping.PERCENT).equals(value);
            cookies.add(
                    entry.key(),
                    new RawValue.Text(value, isEscaped ? RawValue.Escaping.PERCENT : RawValue.Escaping.NONE));
        }
        return cookies;
    }

    private static String lenient(String name, RawValue.Escaping escaping) {
        try {
            return escaping.undo(name);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }

    /** Adds a piece under a name, or as one of its own. */
    public void add(@Nullable String key, RawValue piece) {
        entries.add(new Entry(key, piece));
    }

    public void addFirst(@Nullable String key, RawValue piece) {
        entries.add(0, new Entry(key, piece));
    }

    /** Adds the items of a list. One that is JSON gets its index, or it would pass for the whole list. */
    public void addItems(List<RawValue> items) {
        boolean anyJson = items.stream().anyMatch(RawValue.Part.class::isInstance);
        for (int i = 0; i < items.size(); i++) {
            add(anyJson ? String.valueOf(i) : null, items.get(i));
        }
    }

    /** Equal for the same pieces at the same depth of their names, whichever branch of a union has asked for them. */
    List<Object> identity() {
        List<Object> identity = new ArrayList<>(2 * entries.size());
        for (Entry entry : entries) {
            identity.add(new SharedWork.Same(entry.piece()));
            identity.add(entry.key() == null ? -1 : entry.key().length());
        }
        return identity;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The pieces with exactly this name. */
    public List<RawValue> named(@Nullable String name) {
        List<RawValue> pieces = new ArrayList<>(1);
        for (Entry entry : entries) {
            if (Objects.equals(entry.key(), name)) {
                pieces.add(entry.piece());
            }
        }
        return pieces;
    }

    List<RawValue> own() {
        return named(null);
    }

    /** Its own piece, if that is all it holds. */
    @Nullable
    public RawValue single() {
        return entries.size() == 1 && entries.get(0).key() == null
                ? entries.get(0).piece()
                : null;
    }

    /** What stands under the name, but for longer names that are declared in their own right. */
    public RawFields member(String name, Predicate<String> isDeclared) {
        RawFields member = new RawFields();
        for (Entry entry : entries) {
            String key = entry.key();
            if (key != null
                    && key.startsWith(name)
                    && (key.length() == name.length() || (opens(key, name.length()) && !isDeclared.test(key)))) {
                member.add(below(key, name.length()), entry.piece());
            }
        }
        return member;
    }

    /** The named pieces whose name, with or without what follows in brackets, is not among these. */
    public RawFields without(Predicate<String> isTaken) {
        return keeping(key -> !isTaken.test(key) && !isTaken.test(head(key)));
    }

    public RawFields only(Predicate<String> isWanted) {
        return keeping(key -> isWanted.test(key) || isWanted.test(head(key)));
    }

    private RawFields keeping(Predicate<String> wanted) {
        RawFields kept = new RawFields();
        for (Entry entry : entries) {
            if (entry.key() != null && wanted.test(entry.key())) {
                kept.entries.add(entry);
            }
        }
        return kept;
    }

    Map<String, RawFields> members() {
        Map<String, RawFields> members = new LinkedHashMap<>();
        for (Entry entry : entries) {
            String key = entry.key();
            if (key != null) {
                String head = head(key);
                members.computeIfAbsent(head, unused -> new RawFields()).add(below(key, head.length()), entry.piece());
            }
        }
        return members;
    }

    /** From repeated names, {@code name[]} or {@code name[0]}; null if it has members with other names. */
    @Nullable
    List<RawFields> items() {
        List<RawFields> items = new ArrayList<>();
        own().forEach(piece -> items.add(of(piece)));
        Map<Integer, RawFields> indexed = new TreeMap<>();
        for (Map.Entry<String, RawFields> member : members().entrySet()) {
            if (member.getKey().isEmpty()) {
                member.getValue().splitInto(items);
            } else if (INDEX.matcher(member.getKey()).matches()) {
                indexed.put(Integer.valueOf(member.getKey()), member.getValue());
            } else {
                return null;
            }
        }
        items.addAll(indexed.values());
        return items;
    }

    /** In {@code a[][x]=1&a[][y]=2&a[][x]=3}, a name that comes again begins the next item. */
    private void splitInto(List<RawFields> items) {
        Set<String> seen = new HashSet<>();
        for (Entry entry : entries) {
            String key = entry.key();
            if (key == null || seen.isEmpty() || (seen.contains(key) && !key.endsWith("[]"))) {
                items.add(new RawFields());
                seen = new HashSet<>();
            }
            if (key != null) {
                seen.add(key);
            }
            items.get(items.size() - 1).entries.add(entry);
        }
    }

    private static String head(String key) {
        int bracket = key.indexOf('[');
        return bracket >= 0 && opens(key, bracket) ? key.substring(0, bracket) : key;
    }

    private static boolean opens(String key, int at) {
        return key.charAt(at) == '[' && key.endsWith("]");
    }

    /** Of {@code a[b][c]}, what is left below {@code a}: {@code b[c]}. */
    private static @Nullable String below(String key, int headLength) {
        if (headLength == key.length()) {
            return null;
        }
        int close = key.indexOf(']', headLength);
        return key.substring(headLength + 1, close) + key.substring(close + 1);
    }
}
