package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Keeps the values that a union's best branch has no place for, though another of its branches declares them. */
public final class OverlappingBranches {
    private OverlappingBranches() {}

    /** A value of the union, and whether some of it is held as free-form JSON. */
    public record Whole(Object value, boolean hasRemainder) {}

    /**
     * The best reading alone if it lost nothing that is declared. Else it stands first among several, before the other
     * readings that add something, and then what is still left.
     */
    public static Whole complete(
            CodecLookup codecs, UnionShape union, JValue sent, Object best, List<Object> otherReadings) {
        UnionBranch several = union.withRole(UnionShape.Role.SEVERAL);
        UnionBranch remainder = union.remainder();
        if (several == null || remainder == null) {
            return new Whole(best, false);
        }
        ValueCodec<Object> codec = codecs.of(union);
        JValue kept = TreeCodec.treeOf(codec, best, Direction.NONE);
        JValue lost = lost(sent, kept, List.of(union));
        if (lost == null) {
            return new Whole(best, false);
        }
        List<Object> parts = new ArrayList<>(List.of(best));
        for (int i = 0; i < otherReadings.size() && lost != null; i++) {
            JValue more = TreeMerger.merged(kept, TreeCodec.treeOf(codec, otherReadings.get(i), Direction.NONE));
            JValue stillLost = lost(sent, more, List.of(union));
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

    /**
     * A value of several branches with all that none of them holds as its remainder. In a part, a property of another
     * would count as unknown, and go back with its old value after the caller has changed it.
     */
    public static Object withUnknown(CodecLookup codecs, UnionShape union, JValue sent, Object value) {
        UnionBranch several = Objects.requireNonNull(union.withRole(UnionShape.Role.SEVERAL));
        List<Object> parts = new ArrayList<>(union.partsOf(value));
        parts.removeIf(part -> !union.branchOf(part).isListed());
        JValue kept = TreeCodec.treeOf(codecs.of(union), several.wrap().apply(Trees.scalaList(parts)), Direction.NONE);
        JValue rest = lost(sent, kept, List.of(Shape.FreeForm.ANY));
        if (rest != null) {
            parts.add(Objects.requireNonNull(union.remainder()).wrap().apply(rest));
        }
        return several.wrap().apply(Trees.scalaList(parts));
    }

    /** The part of {@code sent} that one of the shapes declares and {@code kept} lacks; null if there is none. */
    private static @Nullable JValue lost(JValue sent, @Nullable JValue kept, Collection<Shape> shapes) {
        JsonKind kind = Trees.kindOf(sent);
        if (shapes.isEmpty() || kind == JsonKind.NULL) {
            return null;
        } else if (kept == null || Trees.kindOf(kept) == JsonKind.NULL) {
            return sent;
        } else if (kind != JsonKind.OBJECT && kind != JsonKind.ARRAY) {
            return null;
        }
        Declarations declared = new Declarations(shapes, sent);
        if (sent instanceof JObject object && kept instanceof JObject keptObject) {
            return lostMembers(object, Trees.members(keptObject), declared);
        }
        return sent instanceof JArray && kept instanceof JArray ? lostItems(sent, Trees.items(kept), declared) : null;
    }

    private static @Nullable JValue lostMembers(JObject sent, Map<String, JValue> kept, Declarations declared) {
        Map<String, JValue> lost = new LinkedHashMap<>();
        Trees.members(sent).forEach((key, member) -> {
            JValue part = lost(member, kept.get(key), declared.ofMember(key, Trees.kindOf(member)));
            if (part != null) {
                lost.put(key, part);
            }
        });
        return lost.isEmpty() ? null : Trees.object(lost);
    }

    /** An item that lost nothing keeps its place, so that the parts can be merged by position. */
    private static @Nullable JValue lostItems(JValue sent, List<JValue> kept, Declarations declared) {
        List<JValue> items = Trees.items(sent);
        if (items.size() != kept.size()) {
            return sent;
        }
        boolean anyLost = false;
        for (int i = 0; i < items.size(); i++) {
            JValue part = lost(items.get(i), kept.get(i), declared.ofItems());
            anyLost |= part != null;
            items.set(i, part != null ? part : items.get(i) instanceof JObject ? Trees.object(Map.of()) : items.get(i));
        }
        return anyLost ? Trees.array(items) : null;
    }
}
