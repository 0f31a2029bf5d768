package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.Deviation.Repair;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.Strictness;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.support.Field;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Walks a tree beside its codec, and makes of each value what can be had. Only JSON that deviates comes here. */
final class RepairingReader {
    private final ZoneId zone;
    private final EmptyValues empties = new EmptyValues();
    private final BestFitSelector unions = new BestFitSelector(this);

    RepairingReader(ZoneId zone) {
        this.zone = zone;
    }

    /** Throws {@link UnreadableValue}, and then leaves the log in any state. */
    Object read(JsonCodec<?> described, JValue sent, ValuePath path, RepairLog log) {
        JsonCodec<?> codec = ConstrainedCodec.bare(described);
        if (codec instanceof OrNullCodec<?> orNull) {
            return Option.apply(isNull(sent) ? null : readOrLeaveOut(orNull.inner(), sent, path, log));
        } else if (codec instanceof JsonUnionCodec<?> union) {
            return unions.read(union, sent, path, log);
        } else if (codec instanceof JsonObjectCodec<?> model && sent instanceof JObject object) {
            return readObject(model, object, null, path, log);
        } else if (codec instanceof MapCodec<?> map && sent instanceof JObject object) {
            return readEntries(map, Trees.members(object), path, log);
        } else if (codec instanceof ListCodec<?> list && !isBlank(sent)) {
            return sent instanceof JArray ? readItems(list, sent, path, log) : readOnlyItem(list, sent, path, log);
        }
        return readScalar(codec, sent, path, log);
    }

    /** {@code tag} is a property that belongs to the union around the object. */
    Object readObject(JsonObjectCodec<?> model, JObject sent, @Nullable String tag, ValuePath path, RepairLog log) {
        Map<String, JValue> members = Trees.members(sent);
        if (members.size() < sent.obj().length()) {
            log.add(path, Repair.LEFT_OUT, "has a property twice, and the last was taken");
        }
        List<Object> slots = new ArrayList<>();
        for (Field field : model.fields()) {
            slots.add(readField(field, members.remove(field.name()), path.property(field.name()), log));
        }
        members.remove(tag);
        MapCodec<Object> additional = model.additional();
        if (additional != null) {
            slots.add(readEntries(additional, members, path, log));
        } else {
            members.values().forEach(member -> log.skipped += Trees.size(member));
        }
        return model.construct(slots.toArray());
    }

    private Object readField(Field field, @Nullable JValue sent, ValuePath path, RepairLog log) {
        if (sent != null && !isNull(sent)) {
            return field.isOptional()
                    ? Option.apply(readOrLeaveOut(field.codec(), sent, path, log))
                    : readRequired(field.codec(), field, sent, path, log);
        }
        Object asNull = field.nullValue();
        if (field.isOptional()) {
            return Option.apply(sent == null ? null : asNull);
        }
        return asNull != null
                ? asNull
                : replace(field.codec(), field, sent == null ? "is missing" : "is null", path, log);
    }

    Object readRequired(JsonCodec<?> codec, @Nullable Field field, JValue sent, ValuePath path, RepairLog log) {
        if (isNull(sent) && !codec.accepts(JsonKind.NULL)) {
            return replace(codec, field, "is null", path, log);
        } else if (isBlank(sent) && !codec.accepts(Trees.kindOf(sent)) && !codec.accepts(JsonKind.NULL)) {
            return replace(codec, field, "is empty and " + Trees.kindOf(sent).words(), path, log);
        }
        return read(codec, sent, path, log);
    }

    private Object replace(JsonCodec<?> codec, @Nullable Field field, String found, ValuePath path, RepairLog log) {
        Object byDefault = field == null ? null : field.repairValue();
        if (byDefault != null) {
            log.add(path, Repair.DEFAULT_VALUE, found + ", and was given its default");
            return byDefault;
        }
        Object empty = empties.of(codec);
        if (empty == null) {
            // With unknown values kept, these would have one.
            boolean listed =
                    ConstrainedCodec.bare(codec) instanceof JsonUnionCodec<?> || codec.rank() == BranchRank.LISTED;
            throw new UnreadableValue(
                    path,
                    found,
                    new DecodeFailure(
                            listed ? DecodeFailure.Kind.UNLISTED : DecodeFailure.Kind.MISFIT,
                            "the required value " + found + ", and its type has no empty value"));
        }
        log.add(path, Repair.EMPTY_VALUE, found + ", and was given an empty value");
        return empty;
    }

    private @Nullable Object readOrLeaveOut(JsonCodec<?> codec, JValue sent, ValuePath path, RepairLog log) {
        return orLeaveOut(own -> read(codec, sent, path, own), sent, path, log);
    }

    private static @Nullable Object orLeaveOut(
            Function<RepairLog, Object> read, JValue sent, ValuePath path, RepairLog log) {
        RepairLog own = new RepairLog();
        try {
            Object value = read.apply(own);
            log.addAll(own);
            return value;
        } catch (UnreadableValue e) {
            String cause = e.path.equals(path)
                    ? e.found + ", and was left out"
                    : "was left out, since " + e.path.pattern() + " " + e.found;
            log.add(path, Repair.LEFT_OUT, cause);
            log.skipped += Trees.size(sent);
            return null;
        }
    }

    private Object readEntries(MapCodec<?> map, Map<String, JValue> sent, ValuePath path, RepairLog log) {
        MapBuilder<Object> entries = new MapBuilder<>();
        sent.forEach((key, member) -> {
            Object value = readOrLeaveOut(map.member(), member, path.entry(key), log);
            if (value != null) {
                entries.put(key, value);
            }
        });
        return entries.result();
    }

    private Object readItems(ListCodec<?> list, JValue sent, ValuePath path, RepairLog log) {
        List<Object> items = new ArrayList<>();
        int index = 0;
        for (JValue item : Trees.items(sent)) {
            ValuePath place = path.item(index++);
            Object value = orLeaveOut(own -> readRequired(list.item(), null, item, place, own), item, place, log);
            if (value != null) {
                items.add(value);
            }
        }
        return Trees.scalaList(items);
    }

    /** Only a perfect item counts, or any object at all would pass for a list of one. */
    private Object readOnlyItem(ListCodec<?> list, JValue sent, ValuePath path, RepairLog log) {
        JsonKind kind = Trees.kindOf(sent);
        RepairLog own = new RepairLog();
        // A list of itself would wrap without end.
        boolean mayFit = list.item().accepts(kind) && !list.item().accepts(JsonKind.ARRAY);
        Object item = mayFit ? readOrLeaveOut(list.item(), sent, path, own) : null;
        if (item == null || own.cost() > 0) {
            return readScalar(list, sent, path, log);
        }
        log.addAll(own);
        log.add(path, Repair.CONVERTED, "is " + kind.words() + ", and was read as a list of one");
        return Trees.scalaList(List.of(item));
    }

    private Object readScalar(JsonCodec<?> codec, JValue sent, ValuePath path, RepairLog log) {
        log.kept++;
        if (codec.equals(ScalarCodecs.STRING) && sent instanceof JString string) {
            return string.s();
        } else if (codec.equals(TreeCodec.ANY)) {
            return sent;
        }
        try {
            return readExactly(codec, sent, path, log);
        } catch (DecodeFailure failure) {
            for (ScalarConversions.Conversion conversion : ScalarConversions.of(sent, codec, zone)) {
                try {
                    Object value = readExactly(codec, conversion.value(), path, log);
                    log.add(path, Repair.CONVERTED, conversion.message());
                    return value;
                } catch (DecodeFailure alsoRefused) {
                    // The first refusal tells more.
                }
            }
            throw new UnreadableValue(
                    path,
                    isNull(sent) ? "is null" : "is " + Trees.kindOf(sent).words() + " that its type cannot hold",
                    failure);
        }
    }

    private static Object readExactly(JsonCodec<?> codec, JValue sent, ValuePath path, RepairLog log) {
        JsonInput in = new JsonInput(Strictness.CLIENT);
        Object value = in.readDocument(codec, Json.write(TreeCodec.ANY, sent, Direction.NONE));
        if (in.keptUnrecognized()) {
            log.add(path, Repair.UNRECOGNIZED, "is a value that the spec does not list, and was kept");
        }
        return value;
    }

    private static boolean isNull(JValue sent) {
        return Trees.kindOf(sent) == JsonKind.NULL;
    }

    /** Services write nothing in many ways. */
    private static boolean isBlank(JValue sent) {
        return isNull(sent)
                || (sent instanceof JString string && string.s().isEmpty())
                || (sent instanceof JArray array && array.arr().isEmpty())
                || (sent instanceof JObject object && object.obj().isEmpty());
    }
}
