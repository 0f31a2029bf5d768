package dev.scalaapi.runtime.internal.json.collections;

import dev.scalaapi.runtime.internal.shape.Casts;
import java.util.LinkedHashMap;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.immutable.Map;

/**
 * What a lenient read left out of an object or map, so that it can go back as it came. It travels as the default
 * function of a Scala map, which {@code copy}, {@code +} and {@code -} keep, and which neither shows nor counts in
 * {@code equals}. So a model needs no further field for it.
 */
@SuppressWarnings("serial") // The values are those of models, which are all Serializable.
public final class LeftOutValues implements Function1<Object, Object>, java.io.Serializable {
    private final java.util.Map<String, Original> byKey;

    /**
     * The JSON that came under one key.
     *
     * @param asRead what the slot or entry was given instead; null if the map has no such entry
     */
    public record Original(JValue sent, @Nullable Object asRead) implements java.io.Serializable {}

    private LeftOutValues(java.util.Map<String, Original> byKey) {
        this.byKey = byKey;
    }

    public static Map<String, Object> attach(Map<String, Object> map, java.util.Map<String, Original> originals) {
        Map<String, Object> plain = of(map) == null ? map : ((Map.WithDefault<String, Object>) map).underlying();
        return originals.isEmpty() ? plain : new Map.WithDefault<>(plain, Casts.value(new LeftOutValues(originals)));
    }

    /** Those that travel with the map, if any do. */
    public static @Nullable LeftOutValues of(Map<String, Object> map) {
        return map instanceof Map.WithDefault<String, Object> carrier
                        && (Object) carrier.defaultValue() instanceof LeftOutValues found
                ? found
                : null;
    }

    /** A copy, by key. */
    public java.util.Map<String, Original> originals() {
        return new LinkedHashMap<>(byKey);
    }

    /** What came under this key, unless the caller has since put another value there. */
    public @Nullable JValue sentFor(String key, @Nullable Object present) {
        Original original = byKey.get(key);
        return original != null && Objects.equals(original.asRead(), present) ? original.sent() : null;
    }

    /** As a map without a default does. */
    @Override
    public Object apply(Object key) {
        throw new NoSuchElementException("key not found: " + key);
    }
}
