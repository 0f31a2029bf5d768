package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.objects.JsonEnumCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.json.unions.UnionBranch;
import dev.scalaapi.runtime.support.Field;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** The value of each type that says nothing. A time, a UUID and a choice among listed values have none. */
final class EmptyValues {
    private static final List<Map.Entry<JsonKind, String>> SPELLINGS = List.of(
            Map.entry(JsonKind.NULL, "null"),
            Map.entry(JsonKind.STRING, "\"\""),
            Map.entry(JsonKind.NUMBER, "0"),
            Map.entry(JsonKind.BOOLEAN, "false"),
            Map.entry(JsonKind.ARRAY, "[]"),
            Map.entry(JsonKind.OBJECT, "{}"));

    /** Models that each require the next twice share its value, and would take for good to write. */
    private static final int MOST_VALUES = 20_000;

    private final IdentityHashMap<JsonCodec<?>, Optional<Object>> known = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Integer> sizes = new IdentityHashMap<>();

    @Nullable
    Object of(JsonCodec<?> codec) {
        JsonCodec<?> bare = ConstrainedCodec.bare(codec);
        Optional<Object> empty = known.get(bare);
        if (empty == null) {
            // A model that requires itself has none.
            known.put(bare, Optional.empty());
            empty = Optional.ofNullable(make(bare));
            known.put(bare, empty);
        }
        return empty.orElse(null);
    }

    private @Nullable Object make(JsonCodec<?> codec) {
        if (codec instanceof JsonObjectCodec<?> model) {
            return ofModel(model);
        } else if (codec instanceof JsonUnionCodec<?> union) {
            UnionBranch remainder = union.remainder();
            UnionBranch parent = union.choices().get(0);
            if (remainder != null) {
                return remainder.wrap().apply(org.json4s.JNull$.MODULE$);
            }
            return parent.wrapped() ? null : of(Objects.requireNonNull(parent.codec()));
        }
        for (Map.Entry<JsonKind, String> spelling : SPELLINGS) {
            if (codec.accepts(spelling.getKey())) {
                Object value = read(codec, spelling.getValue());
                // A listed 0 or false means something.
                boolean meaningful = value != null
                        && spelling.getKey() != JsonKind.STRING
                        && codec instanceof JsonEnumCodec<?, ?> listed
                        && listed.constants().contains(value);
                return meaningful ? null : value;
            }
        }
        return null;
    }

    private @Nullable Object ofModel(JsonObjectCodec<?> model) {
        List<Object> slots = new ArrayList<>();
        int size = 1;
        for (Field field : model.fields()) {
            Object value = field.isOptional() ? Option.empty() : field.repairValue();
            value = value != null ? value : of(field.codec());
            if (value == null) {
                return null;
            }
            size += field.isOptional() ? 0 : sizes.getOrDefault(value, 1);
            if (size > MOST_VALUES) {
                return null;
            }
            slots.add(value);
        }
        if (model.additional() != null) {
            slots.add(new MapBuilder<>().result());
        }
        Object empty = model.construct(slots.toArray());
        sizes.put(empty, size);
        return empty;
    }

    private static @Nullable Object read(JsonCodec<?> codec, String json) {
        try {
            return Json.read(codec, json);
        } catch (DecodeException refused) {
            return null;
        }
    }
}
