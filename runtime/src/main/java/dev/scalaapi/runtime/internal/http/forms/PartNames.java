package dev.scalaapi.runtime.internal.http.forms;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.support.Encoding;
import dev.scalaapi.runtime.support.Representation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which property each part of one multipart body is for. */
public final class PartNames {
    private final List<String> declared;
    private final boolean isFormData;
    private final boolean isList;
    private int position;

    /** {@code whole} is the codec of the body, unless its properties are arguments of their own. */
    public PartNames(Representation representation, @Nullable Shaped<?> whole) {
        declared = representation.encodings().stream().map(Encoding::name).toList();
        isFormData = MediaType.parse(representation.mediaType()).subtype().equals("form-data");
        isList = whole != null
                && whole.shape().accepts(JsonKind.ARRAY)
                && !whole.shape().accepts(JsonKind.OBJECT);
    }

    /**
     * Null for an item of a list. Outside form data a part may have no name; then its Content-ID tells, or else its
     * position.
     */
    public @Nullable String next(PartHead head) {
        int index = position++;
        if (isList || head.name() != null) {
            return isList ? null : head.name();
        } else if (isFormData || declared.isEmpty()) {
            throw new IllegalArgumentException("a part has no name in its Content-Disposition");
        }
        String id = head.headers().first("Content-ID").orElse("").replaceAll("^<|(@.*|>)$", "");
        return declared.contains(id) ? id : declared.get(Math.min(index, declared.size() - 1));
    }
}
