package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonEnumCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Keeps the values that a union's best branch has no place for, though another of its branches declares them. */
public final class OverlappingBranches {
    private OverlappingBranches() {}

    /** A value of the union, and whether some of it is held as free-form JSON. */
    public record Whole(Object value, boolean hasRemainder) {}

    /**
     * The best reading alone if it lost nothing that is declared. Else it stands first among several, before the other
     * readings that add something, and then what is still left.
     */
    public static Whole complete(JsonUnionCodec<?> union, JValue sent, Object best, List<Object> otherReadings) {
        UnionBranch several = union.several();
        UnionBranch remainder = union.remainder();
        if (several == null || remainder == null) {
            return new Whole(best, false);
        }
        JsonCodec<Object> codec = Casts.codec(union);
        JValue kept = Trees.toTree(codec, best);
        JValue lost = lost(sent, kept, List.of(codec));
        if (lost == null) {
            return new Whole(best, false);
        }
        List<Object> parts = new ArrayList<>(List.of(best));
        for (int i = 0; i < otherReadings.size() && lost != null; i++) {
            JValue more = MergingCodec.merged(kept, Trees.toTree(codec, otherReadings.get(i)));
            JValue stillLost = lost(sent, more, List.of(codec));
            if (stillLost == null || Trees.size(stillLost) < Trees.size(lost)) {
                parts.add(otherReadings.get(i));
                kept = more;
                lost = stillLost;
            }
        }
        if (lost != null) {
            parts.add(remainder.wrap().apply(lost));
        }
        return new Whole(several.wrap().apply(Trees.scalaList(parts)), lost != null);
    }

    /** Whether one of the object's properties has a value that this branch's enum for it lacks. */
    public static boolean isRuledOut(@Nullable JsonCodec<?> branch, JValue sent) {
        if (branch != null
                && ConstrainedCodec.bare(branch) instanceof JsonObjectCodec<?> model
                && sent instanceof JObject object) {
            for (Tuple2<String, JValue> member : Trees.each(object.obj())) {
                int index = model.indexOf(member._1());
                if (index >= 0
                        && Trees.kindOf(member._2()) != JsonKind.NULL
                        && ConstrainedCodec.bare(model.fields().get(index).codec())
                                instanceof JsonEnumCodec<?, ?> listed
                        && !listed.lists(member._2())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The part of {@code sent} that one of the codecs declares and {@code kept} lacks; null if there is none. */
    private static @Nullable JValue lost(JValue sent, @Nullable JValue kept, List<JsonCodec<?>> codecs) {
        JsonKind kind = Trees.kindOf(sent);
        if (codecs.isEmpty() || kind == JsonKind.NULL) {
            return null;
        } else if (kept == null || Trees.kindOf(kept) == JsonKind.NULL) {
            return sent;
        } else if (kind != JsonKind.OBJECT && kind != JsonKind.ARRAY) {
            return null;
        }
        Set<JsonCodec<?>> shapes = Collections.newSetFromMap(new IdentityHashMap<>());
        codecs.forEach(codec -> addShapes(codec, sent, shapes));
        if (sent instanceof JObject object && kept instanceof JObject keptObject) {
            return lostMembers(object, Trees.members(keptObject), shapes);
        }
        return sent instanceof JArray && kept instanceof JArray ? lostItems(sent, Trees.items(kept), shapes) : null;
    }

    private static @Nullable JValue lostMembers(JObject sent, Map<String, JValue> kept, Set<JsonCodec<?>> shapes) {
        Map<String, JValue> lost = new LinkedHashMap<>();
        Trees.members(sent).forEach((key, member) -> {
            List<JsonCodec<?>> declared = new ArrayList<>();
            shapes.forEach(shape -> addMember(shape, key, Trees.kindOf(member), declared));
            JValue part = lost(member, kept.get(key), declared);
            if (part != null) {
                lost.put(key, part);
            }
        });
        return lost.isEmpty() ? null : Trees.object(lost);
    }

    private static void addMember(JsonCodec<?> shape, String key, JsonKind kind, List<JsonCodec<?>> declared) {
        JsonCodec<?> others = shape instanceof JsonObjectCodec<?> model ? model.additional() : shape;
        if (shape instanceof JsonObjectCodec<?> model && model.indexOf(key) >= 0) {
            declared.add(model.fields().get(model.indexOf(key)).codec());
        } else if (others instanceof MapCodec<?> map && map.member().accepts(kind)) {
            declared.add(map.member());
        } else if (shape instanceof TreeCodec) {
            declared.add(shape);
        }
    }

    /** An item that lost nothing keeps its place, so that the parts can be merged by position. */
    private static @Nullable JValue lostItems(JValue sent, List<JValue> kept, Set<JsonCodec<?>> shapes) {
        List<JsonCodec<?>> declared = new ArrayList<>();
        for (JsonCodec<?> shape : shapes) {
            if (shape instanceof ListCodec<?> || shape instanceof TreeCodec) {
                declared.add(shape instanceof ListCodec<?> list ? list.item() : shape);
            }
        }
        List<JValue> items = Trees.items(sent);
        if (items.size() != kept.size()) {
            return sent;
        }
        boolean anyLost = false;
        for (int i = 0; i < items.size(); i++) {
            JValue part = lost(items.get(i), kept.get(i), declared);
            anyLost |= part != null;
            items.set(i, part != null ? part : items.get(i) instanceof JObject ? Trees.object(Map.of()) : items.get(i));
        }
        return anyLost ? Trees.array(items) : null;
    }

    private static void addShapes(JsonCodec<?> codec, JValue sent, Set<JsonCodec<?>> shapes) {
        JsonCodec<?> bare = ConstrainedCodec.bare(codec);
        if (bare instanceof OrNullCodec<?> orNull) {
            addShapes(orNull.inner(), sent, shapes);
        } else if (shapes.add(bare) && bare instanceof JsonUnionCodec<?> union) {
            for (UnionBranch choice : union.candidatesFor(sent)) {
                if (choice.codec() != null && !isRuledOut(choice.codec(), sent)) {
                    addShapes(choice.codec(), sent, shapes);
                }
            }
        }
    }
}
