package dev.scalaapi.runtime.internal.json.collections;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shape;
import scala.collection.immutable.Map;

/** Converts between the keys of a Scala map, which may have a type of their own, and their text. */
public final class MapKeys {
    private MapKeys() {}

    /** Throws {@link DecodeFailure} if the text is no such key. */
    public static Object parse(Shape.MapOf shape, String text) {
        try {
            return shape.keys() == null ? text : shape.keys().parse().apply(text);
        } catch (DecodeException e) {
            throw new DecodeFailure("not a valid key: " + e.reason());
        }
    }

    /** The map with text for keys. It has the order that it would have had with such keys all along. */
    public static Map<String, Object> asText(Shape.MapOf shape, Object map) {
        Shape.Keys keys = shape.keys();
        if (keys == null) {
            return Casts.value(map);
        }
        MapBuilder<Object> copy = new MapBuilder<>();
        Casts.<java.util.Map<Object, Object>>value(Casts.entries(map))
                .forEach((key, value) -> copy.putTrusted(keys.print().apply(key), value));
        LeftOutValues leftOut = LeftOutValues.of(Casts.value(map));
        return leftOut == null ? copy.result() : LeftOutValues.attach(copy.result(), leftOut.originals());
    }

    /** The same, for a Java loop. */
    public static java.util.Map<String, Object> entries(Shape.MapOf shape, Object map) {
        return Casts.entries(asText(shape, map));
    }
}
