package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.json.StreamValues;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ModelShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import scala.Option;
import scala.Some;

/** Takes the readOnly properties out of a caller's value, at any depth. What has none is given back as it is. */
@SuppressWarnings("ReferenceEquality")
enum ReadOnlyValues implements Shape.StructureVisitor<Object, Object> {
    REMOVER;

    /** Whether a value of this shape can have any. */
    static boolean mayBeIn(Shape root) {
        Set<ModelShape> seen = new HashSet<>();
        Deque<Shape> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Shape shape = pending.remove().core();
            if (shape instanceof Shape.ListOf list) {
                pending.add(list.item());
            } else if (shape instanceof Shape.MapOf map) {
                pending.add(map.value());
            } else if (shape instanceof Shape.StreamOf stream) {
                pending.add(stream.item());
            } else if (shape instanceof UnionShape union && seen.add(union)) {
                union.listed().forEach(branch -> pending.add(branch.held()));
            } else if (shape instanceof ObjectShape object && seen.add(object)) {
                for (Member slot : object.slots()) {
                    if (!slot.travelsIn(Direction.REQUEST)) {
                        return true;
                    }
                    pending.add(slot.shape());
                }
            }
        }
        return false;
    }

    static Object without(Shape shape, Object value) {
        return shape.visit(REMOVER, value);
    }

    @Override
    public Object leaf(Shape leaf, Object value) {
        return value;
    }

    @Override
    public Object stream(Shape.StreamOf stream, Object value) {
        return StreamValues.map(stream, value, item -> without(stream.item(), item));
    }

    @Override
    public Object orNull(Shape.OrNull orNull, Object value) {
        return inOption(orNull.inner(), value);
    }

    private static Object inOption(Shape shape, Object option) {
        if (!(option instanceof Some<?> some)) {
            return option;
        }
        Object kept = without(shape, some.value());
        return kept == some.value() ? option : new Some<>(kept);
    }

    @Override
    public Object list(Shape.ListOf list, Object value) {
        if (!list.item().mayNest()) {
            return value;
        }
        List<Object> kept = new ArrayList<>();
        boolean changed = false;
        for (Object item : Casts.items(value)) {
            Object rest = without(list.item(), item);
            changed |= rest != item;
            kept.add(rest);
        }
        return changed ? Trees.scalaList(kept) : value;
    }

    @Override
    public Object map(Shape.MapOf map, Object value) {
        MapBuilder<Object> kept = new MapBuilder<>();
        boolean changed = false;
        for (var entry : Casts.<Map<Object, Object>>value(Casts.entries(value)).entrySet()) {
            Object rest = without(map.value(), entry.getValue());
            changed |= rest != entry.getValue();
            kept.putTrusted(entry.getKey(), rest);
        }
        return changed ? kept.result() : value;
    }

    @Override
    public Object object(ObjectShape object, Object value) {
        Object[] slots = new Object[object.slotCount()];
        Arrays.setAll(slots, object.slotsOf(value)::productElement);
        List<Member> members = object.members();
        Shape.MapOf additional = object.additional();
        boolean changed = false;
        for (int i = 0; i < members.size() + (additional == null ? 0 : 1); i++) {
            Object before = slots[i];
            slots[i] = i < members.size()
                    ? inSlot(members.get(i), before)
                    : map(Objects.requireNonNull(additional), before);
            changed |= slots[i] != before;
        }
        return changed ? object.constructor().apply(slots) : value;
    }

    private static Object inSlot(Member member, Object content) {
        if (!member.travelsIn(Direction.REQUEST)) {
            return Option.empty();
        }
        return member.isOptional() ? inOption(member.shape(), content) : without(member.shape(), content);
    }

    @Override
    public Object union(UnionShape union, Object value) {
        UnionBranch branch = union.branchOf(value);
        if (branch.shape() == null) {
            return value;
        }
        Object held = branch.unwrap(value);
        // The parts of a value that fits several branches share what lies below them.
        Object kept = branch.role() == UnionShape.Role.SEVERAL
                ? SharedWork.once(List.of(this, union), new SharedWork.Same(held), () -> without(branch.held(), held))
                : without(branch.held(), held);
        return kept == held ? value : branch.wrap().apply(kept);
    }

    @Override
    public Object placed(Shape.Placed place, Object value) {
        return without(place.shared(), value);
    }
}
