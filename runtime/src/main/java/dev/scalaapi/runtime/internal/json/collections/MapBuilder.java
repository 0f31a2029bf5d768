package dev.scalaapi.runtime.internal.json.collections;

import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.shape.Casts;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.immutable.Map$;
import scala.collection.mutable.Builder;

/** Builds a Scala map from untrusted keys. Scala's map keeps keys of one hash in a list, so their number is capped. */
public final class MapBuilder<A> {
    static final int MAX_COLLISIONS = 128;

    private final Builder<Tuple2<Object, A>, scala.collection.immutable.Map<Object, A>> members =
            Map$.MODULE$.newBuilder();
    private int size;
    private @Nullable Map<Integer, Integer> keysByHash;

    public static <A> scala.collection.immutable.Map<String, A> copyOf(Map<?, A> trusted) {
        MapBuilder<A> copy = new MapBuilder<>();
        trusted.forEach(copy::putTrusted);
        return copy.result();
    }

    /** Adds a member from the input; a later one with the same key wins. */
    public void put(Object key, A value) {
        if (++size > MAX_COLLISIONS) {
            if (keysByHash == null) {
                keysByHash = new HashMap<>();
            }
            if (keysByHash.merge(key.hashCode(), 1, Integer::sum) > MAX_COLLISIONS) {
                throw DecodeFailure.limit("more than " + MAX_COLLISIONS + " keys of one object have the same hash");
            }
        }
        putTrusted(key, value);
    }

    public void putTrusted(Object key, A value) {
        members.addOne(new Tuple2<>(key, value));
    }

    /** Its keys are those that were put, and so no strings if {@link MapKeys} parsed them. */
    public scala.collection.immutable.Map<String, A> result() {
        return Casts.value(members.result());
    }
}
