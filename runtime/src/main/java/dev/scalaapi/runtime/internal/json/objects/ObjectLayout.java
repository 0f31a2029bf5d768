package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.KeyTable;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.validation.Direction;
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
    final FieldSlot[] slots;

    /** The codec of one more slot, which holds the undeclared properties, if they are kept. */
    final @Nullable MapCodec<Object> additional;

    /** Whether any field travels one way only. */
    final boolean directed;

    final KeyTable keys;
    final Map<String, Integer> indexByName = new HashMap<>();

    // Races lose counts or build it twice, which does no harm.
    private int uses;
    private @Nullable UnrolledCodec unrolled;

    ObjectLayout(List<Field> all) {
        declared = all.stream().filter(field -> !field.isAdditional()).toList();
        slots = new FieldSlot[declared.size()];
        Arrays.setAll(slots, index -> new FieldSlot(index, declared.get(index)));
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
    UnrolledCodec unrolled() {
        return unrolled;
    }

    /** Counts a read or write of these slots by the plain loops. */
    void used(JsonObjectCodec<?> model, Product content) {
        if (unrolled == null && slots.length <= UnrolledCodec.MOST_SLOTS && ++uses > UnrolledCodec.USES_BEFORE) {
            unrolled = UnrolledCodec.of(model, slots, content.getClass());
        }
    }
}
