package dev.scalaapi.runtime.internal.http.forms;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.support.Encoding;
import dev.scalaapi.runtime.support.Representation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which property, or which item of a list, each part of one multipart body is for. */
public final class PartNames {
    private final List<String> declared;
    private final List<String> unclaimed;
    private final boolean isFormData;
    private final boolean isList;

    /** The Content-ID of the part that counts as the first (RFC 2387), until that has come. Else empty. */
    private String start;

    private boolean isRoot;
    private int count;

    /** {@code whole} is the codec of the body, unless its properties are arguments of their own. */
    public PartNames(Representation representation, @Nullable Shaped<?> whole, MediaType sent) {
        declared = representation.encodings().stream().map(Encoding::name).toList();
        unclaimed = new ArrayList<>(declared);
        isFormData = MediaType.parse(representation.mediaType()).subtype().equals("form-data");
        isList = whole != null
                && whole.shape().accepts(JsonKind.ARRAY)
                && !whole.shape().accepts(JsonKind.OBJECT);
        start = sent.subtype().equals("related") ? bare(sent.parameters().getOrDefault("start", "")) : "";
    }

    /**
     * Null for an item of a list. Outside form data a part may have no name; then its Content-ID tells, or else it is
     * for the first property that has none yet.
     */
    public @Nullable String next(PartHead head) {
        String id = bare(head.headers().first("Content-ID").orElse(""));
        count++;
        isRoot = !start.isEmpty() && start.equals(id);
        start = isRoot ? "" : start;
        if (isList) {
            return null;
        } else if (head.name() == null && (isFormData || declared.isEmpty())) {
            throw new IllegalArgumentException("a part has no name in its Content-Disposition");
        }
        String name = head.name() != null ? head.name() : declared.contains(nameIn(id)) ? nameIn(id) : byPosition();
        unclaimed.remove(name);
        return name;
    }

    private String byPosition() {
        boolean firstIsKept = !start.isEmpty() && !declared.contains(nameIn(start));
        return unclaimed.stream()
                .filter(name -> !firstIsKept || !name.equals(declared.get(0)))
                .findFirst()
                .orElse(declared.get(declared.size() - 1));
    }

    /** The index that the last part has as an item of a list. */
    public int position() {
        return isRoot ? 0 : start.isEmpty() ? count - 1 : count;
    }

    /** Adds the content of the last part under the name that it got. */
    public void add(RawFields parts, @Nullable String name, RawValue content) {
        if (isRoot) {
            parts.addFirst(name, content);
        } else {
            parts.add(name, content);
        }
    }

    /** After the last part. */
    public void finish() {
        if (!start.isEmpty()) {
            throw new IllegalArgumentException("no part has the Content-ID that the Content-Type names as the start");
        }
    }

    private static String bare(String id) {
        return id.strip().replaceAll("^<|>$", "");
    }

    private static String nameIn(String id) {
        return id.replaceFirst("@.*", "");
    }
}
