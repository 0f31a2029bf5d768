package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriter;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.support.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a model, laid out for reading and writing fast. */
final class ObjectLayout {
    final Field[] fields;
    final String[] names;
    final JsonCodec<Object>[] codecs;
    final boolean[] optional;

    /** Whether a null reads as absent. */
    final boolean[] nullIsAbsent;

    /** Whether the name can be written without a look at its characters. */
    final boolean[] plainName;

    /** Whether any field travels one way only. */
    final boolean directed;

    final KeyTable keys;
    final Map<String, Integer> indexByName = new HashMap<>();

    /** The codec of the last slot, which holds the undeclared properties, if they are kept. */
    final @Nullable MapCodec<Object> additional;

    final List<Field> declared;

    ObjectLayout(List<Field> all) {
        declared = all.stream().filter(field -> !field.isAdditional()).toList();
        additional = declared.size() < all.size()
                ? Casts.value(all.get(all.size() - 1).codec())
                : null;
        fields = declared.toArray(Field[]::new);
        names = declared.stream().map(Field::name).toArray(String[]::new);
        codecs = Casts.value(new JsonCodec<?>[fields.length]);
        optional = new boolean[fields.length];
        nullIsAbsent = new boolean[fields.length];
        plainName = new boolean[fields.length];
        for (int i = 0; i < fields.length; i++) {
            codecs[i] = ConstrainedCodec.bare(fields[i].codec());
            optional[i] = fields[i].isOptional();
            nullIsAbsent[i] = optional[i] && !takesNull(codecs[i]);
            plainName[i] = names[i].chars().allMatch(c -> JsonWriter.isNonEscapedAscii((char) c));
            indexByName.put(names[i], i);
        }
        directed = declared.stream().anyMatch(field -> field.onlyIn() != Direction.NONE);
        keys = new KeyTable(List.of(names));
    }

    int slots() {
        return fields.length + (additional == null ? 0 : 1);
    }

    private static boolean takesNull(JsonCodec<?> codec) {
        // A union holds null only through OrNullCodec, and asking it here would load all its branches.
        return !(codec instanceof UnionMachinery<?>) && codec.accepts(JsonKind.NULL);
    }
}
