package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.support.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import scala.Product;

/** The fields of a model, laid out for reading and writing. */
final class ObjectLayout {
    final List<Field> declared;
    final Slot[] slots;

    /** The codec of one more slot, which holds the undeclared properties, if they are kept. */
    final @Nullable MapCodec<Object> additional;

    /** Whether any field travels one way only. */
    final boolean directed;

    final KeyTable keys;
    final Map<String, Integer> indexByName = new HashMap<>();

    // Races lose counts or build it twice, which does no harm.
    private int uses;
    private @Nullable Unrolled unrolled;

    ObjectLayout(List<Field> all) {
        declared = all.stream().filter(field -> !field.isAdditional()).toList();
        slots = new Slot[declared.size()];
        Arrays.setAll(slots, index -> new Slot(index, declared.get(index)));
        additional = declared.size() < all.size()
                ? Casts.value(all.get(all.size() - 1).codec())
                : null;
        directed = declared.stream().anyMatch(field -> field.onlyIn() != Direction.NONE);
        keys = new KeyTable(declared.stream().map(Field::name).toList());
        for (int i = 0; i < slots.length; i++) {
            indexByName.put(slots[i].name, i);
        }
    }

    @Nullable
    Unrolled unrolled() {
        return unrolled;
    }

    /** Counts a read or write of these slots by the plain loops. */
    void used(ObjectMachinery<?> model, Product content) {
        if (unrolled == null && slots.length <= Unrolled.MOST_SLOTS && ++uses > Unrolled.USES_BEFORE) {
            unrolled = Unrolled.of(model, slots, content.getClass());
        }
    }
}
