package dev.scalaapi.runtime.internal.json.io;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import java.util.Arrays;
import java.util.List;

/** Finds the string in the reader's buffer among known ones, without making a string of it. */
public final class KeyTable {
    /** Up to this many, comparing with each is quicker than hashing: most differ in length. */
    private static final int MOST_SCANNED = 6;

    private final String[] keys;
    private final int[] slots;

    /** Of equal keys, the first is found. */
    public KeyTable(List<String> known) {
        keys = known.toArray(String[]::new);
        slots = new int[Integer.highestOneBit(keys.length + 1) * 4];
        Arrays.fill(slots, -1);
        for (int index = 0; index < keys.length; index++) {
            int slot = first(JsonReader.toHashCode(keys[index].toCharArray(), keys[index].length()));
            while (slots[slot] >= 0) {
                slot = next(slot);
            }
            slots[slot] = index;
        }
    }

    /** The index of the buffer's first {@code length} characters, or -1. */
    public int find(JsonReader reader, int length) {
        if (keys.length <= MOST_SCANNED) {
            for (int index = 0; index < keys.length; index++) {
                if (keys[index].length() == length && reader.isCharBufEqualsTo(length, keys[index])) {
                    return index;
                }
            }
            return -1;
        }
        for (int slot = first(reader.charBufToHashCode(length)); slots[slot] >= 0; slot = next(slot)) {
            if (reader.isCharBufEqualsTo(length, keys[slots[slot]])) {
                return slots[slot];
            }
        }
        return -1;
    }

    private int first(int hash) {
        return ((hash * 0x9E3779B9) >>> 12) & (slots.length - 1);
    }

    private int next(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
