package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.internal.json.collections.LeftOutValues;
import dev.scalaapi.runtime.internal.json.collections.LeftOutValues.Original;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import java.util.Map;
import java.util.function.Supplier;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Keeps what a lenient read passes over, for the models of a package with {@code keepUnknownProperties}. */
final class Keeper {
    /** Set while a union tries its branches. They must not fare better for keeping what they cannot read. */
    private boolean isChoosing;

    /** Whether the value at hand is inside a model that keeps. A map alone does not tell. */
    private boolean isWanted;

    <R> R choosing(Supplier<R> selection) {
        boolean before = isChoosing;
        isChoosing = true;
        try {
            return selection.get();
        } finally {
            isChoosing = before;
        }
    }

    <R> R inside(ObjectShape object, Supplier<R> read) {
        boolean before = isWanted;
        isWanted = object.keepsUnreadable();
        try {
            return read.get();
        } finally {
            isWanted = before;
        }
    }

    /** Whether the winner among a union's branches must be read again, to keep what its trial passed over. */
    boolean mustRepeat(RepairLog trial) {
        return !isChoosing && trial.keepable > 0;
    }

    /** Reads a property or an entry. If it is left out, or an item of it is, what came is noted among the originals. */
    <R extends @Nullable Object> R read(String key, SentValue sent, Map<String, Original> originals, Supplier<R> read) {
        int before = sent.log().leftOut;
        R value = read.get();
        if (sent.log().leftOut > before) {
            originals.put(key, new Original(sent.tree(), value));
            sent.log().leftOut = before;
        }
        return value;
    }

    /** The last slot of a model whose spec has no place for these properties. */
    Object unknown(Map<String, JValue> properties, Map<String, Original> originals, RepairLog log) {
        MapBuilder<Object> kept = new MapBuilder<>();
        log.keepable += properties.size();
        if (!isChoosing) {
            properties.forEach(kept::put);
        }
        return carrying(kept, originals, log);
    }

    Object carrying(MapBuilder<Object> entries, Map<String, Original> originals, RepairLog log) {
        log.keepable += isWanted ? originals.size() : 0;
        return isWanted && !isChoosing ? LeftOutValues.attach(entries.result(), originals) : entries.result();
    }
}
