package dev.scalaapi.runtime.internal.shape;

import java.util.Map;
import scala.jdk.javaapi.CollectionConverters;

/** The unchecked casts from a value to what its shape says that it is. The generator pairs them, so they hold. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public final class Casts {
    private Casts() {}

    public static <T> T value(Object value) {
        return (T) value;
    }

    /** A Scala list, for a Java loop. */
    public static Iterable<Object> items(Object list) {
        return CollectionConverters.asJava((scala.collection.Iterable<Object>) list);
    }

    /** A Scala map, for a Java loop. */
    public static Map<String, Object> entries(Object map) {
        return CollectionConverters.asJava((scala.collection.Map<String, Object>) map);
    }
}
