package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Deviation.Repair;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.BranchRank;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.json4s.JArray;
import org.json4s.JNothing$;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * Walks a tree beside its shape, and makes of each value what can be had. Only JSON that deviates comes here. A visit
 * throws {@link UnreadableValue}, and then leaves the log in any state.
 */
final class RepairingReader implements Shape.StructureVisitor<SentValue, Object> {
    private final ZoneId zone;
    private final EmptyValues empties = new EmptyValues();
    private final BestFitSelector unions = new BestFitSelector(this::readBranch);

    RepairingReader(ZoneId zone) {
        this.zone = zone;
    }

    @Override
    public Object orNull(Shape.OrNull orNull, SentValue sent) {
        return Option.apply(Trees.isNull(sent.tree()) ? null : readOrLeaveOut(orNull.inner(), sent));
    }

    @Override
    public Object union(UnionShape union, SentValue sent) {
        return unions.read(union, sent);
    }

    private Object readBranch(UnionShape union, UnionBranch branch, SentValue sent) {
        ObjectShape object = branch.object();
        return object != null
                ? readObject(object, branch.tags().isEmpty() ? null : union.discriminator(), sent)
                : branch.held().visit(this, sent);
    }

    @Override
    public Object object(ObjectShape object, SentValue sent) {
        return readObject(object, null, sent);
    }

    /** {@code tag} is a property that belongs to the union around the object. */
    private Object readObject(ObjectShape object, @Nullable String tag, SentValue sent) {
        if (!(sent.tree() instanceof JObject tree)) {
            return leaf(object, sent);
        }
        Map<String, JValue> members = Trees.members(tree);
        if (members.size() < tree.obj().length()) {
            sent.note(Repair.LEFT_OUT, "has a property twice, and the last was taken");
        }
        List<Object> slots = new ArrayList<>();
        for (Member member : object.members()) {
            JValue value = members.getOrDefault(member.name(), JNothing$.MODULE$);
            members.remove(member.name());
            slots.add(readMember(member, new SentValue(value, sent.path().property(member.name()), sent.log())));
        }
        members.remove(tag);
        Shape.MapOf additional = object.additional();
        if (additional != null) {
            slots.add(readEntries(additional, members, sent));
        } else {
            members.values().forEach(member -> sent.log().skipped += Trees.size(member));
        }
        return object.constructor().apply(slots.toArray());
    }

    private Object readMember(Member member, SentValue sent) {
        if (!Trees.isNull(sent.tree())) {
            return member.isOptional()
                    ? Option.apply(readOrLeaveOut(member.shape(), sent))
                    : readRequired(member.shape(), member.repairJson(), sent);
        }
        boolean isMissing = sent.tree() instanceof JNothing$;
        Object asNull = member.nullValue();
        if (member.isOptional()) {
            return Option.apply(isMissing ? null : asNull);
        }
        return asNull != null
                ? asNull
                : replace(member.shape(), member.repairJson(), isMissing ? "is missing" : "is null", sent);
    }

    Object readRequired(Shape shape, @Nullable String defaultJson, SentValue sent) {
        if (sent.isBlank() && !shape.accepts(sent.kind()) && !shape.accepts(JsonKind.NULL)) {
            String found = sent.kind() == JsonKind.NULL
                    ? "is null"
                    : "is empty and " + sent.kind().words();
            return replace(shape, defaultJson, found, sent);
        }
        return shape.visit(this, sent);
    }

    private Object replace(Shape shape, @Nullable String defaultJson, String found, SentValue sent) {
        if (defaultJson != null) {
            sent.note(Repair.DEFAULT_VALUE, found + ", and was given its default");
            return Json.read(shape, defaultJson);
        }
        Object empty = empties.of(shape).orElse(null);
        if (empty == null) {
            // With unknown values kept, these would have one.
            boolean listed = shape.bare() instanceof UnionShape || shape.rank() == BranchRank.LISTED;
            throw new UnreadableValue(
                    sent.path(),
                    found,
                    new DecodeFailure(
                            listed ? DecodeFailure.Kind.UNLISTED : DecodeFailure.Kind.MISFIT,
                            "the required value " + found + ", and its type has no empty value"));
        }
        sent.note(Repair.EMPTY_VALUE, found + ", and was given an empty value");
        return empty;
    }

    private @Nullable Object readOrLeaveOut(Shape shape, SentValue sent) {
        SentValue trial = sent.onTrial();
        try {
            Object value = shape.visit(this, trial);
            sent.log().addAll(trial.log());
            return value;
        } catch (UnreadableValue fault) {
            leaveOut(sent, fault);
            return null;
        }
    }

    private static void leaveOut(SentValue sent, UnreadableValue fault) {
        sent.note(
                Repair.LEFT_OUT,
                fault.path.equals(sent.path())
                        ? fault.found + ", and was left out"
                        : "was left out, since " + fault.path.pattern() + " " + fault.found);
        sent.log().skipped += Trees.size(sent.tree());
    }

    @Override
    public Object map(Shape.MapOf map, SentValue sent) {
        return sent.tree() instanceof JObject object ? readEntries(map, Trees.members(object), sent) : leaf(map, sent);
    }

    private Object readEntries(Shape.MapOf map, Map<String, JValue> members, SentValue owner) {
        MapBuilder<Object> entries = new MapBuilder<>();
        members.forEach((key, member) -> {
            Object value = readOrLeaveOut(
                    decoded(map.valueAt(key)),
                    new SentValue(member, owner.path().entry(key), owner.log()));
            if (value != null) {
                entries.put(key, value);
            }
        });
        return entries.result();
    }

    @Override
    public Object list(Shape.ListOf list, SentValue sent) {
        if (sent.isBlank()) {
            return leaf(list, sent);
        }
        return sent.tree() instanceof JArray ? readItems(list, sent) : readOnlyItem(list, sent);
    }

    /** An item that cannot be read is left out, unless that would move a later one into its position of a tuple. */
    private Object readItems(Shape.ListOf list, SentValue sent) {
        Shape.Places tuple = list.item().places();
        List<Object> items = new ArrayList<>();
        List<JValue> trees = Trees.items(sent.tree());
        for (int i = 0; i < trees.size(); i++) {
            SentValue item = new SentValue(trees.get(i), sent.path().item(i), sent.log());
            SentValue trial = item.onTrial();
            try {
                items.add(readRequired(decoded(list.itemAt(i)), null, trial));
                sent.log().addAll(trial.log());
            } catch (UnreadableValue fault) {
                if (tuple != null && i < tuple.positionCount() && i < trees.size() - 1) {
                    throw fault;
                }
                leaveOut(item, fault);
            }
        }
        return Trees.scalaList(items);
    }

    /** Only a perfect item counts, or any object at all would pass for a list of one. */
    private Object readOnlyItem(Shape.ListOf list, SentValue sent) {
        Shape first = decoded(list.itemAt(0));
        SentValue trial = sent.onTrial();
        // A list of itself would wrap without end.
        Object item =
                first.accepts(sent.kind()) && !first.accepts(JsonKind.ARRAY) ? readOrLeaveOut(first, trial) : null;
        if (item == null || trial.log().cost() > 0) {
            return leaf(list, sent);
        }
        sent.log().addAll(trial.log());
        sent.note(Repair.CONVERTED, "is " + sent.kind().words() + ", and was read as a list of one");
        return Trees.scalaList(List.of(item));
    }

    /** A place that only validation follows is read as a strict read would: as any other. */
    private static Shape decoded(Shape shape) {
        return shape instanceof Shape.Placed place && !place.isDecisive() ? place.shared() : shape;
    }

    @Override
    public Object placed(Shape.Placed place, SentValue sent) {
        Object own = place.own().visit(this, sent);
        try {
            return Json.asShared(place, own);
        } catch (DecodeException e) {
            throw new UnreadableValue(sent.path(), "does not fit its place", new DecodeFailure(e.reason()));
        }
    }

    @Override
    public Object leaf(Shape shape, SentValue sent) {
        sent.log().kept++;
        if (shape == Shape.Scalar.STRING && sent.tree() instanceof JString string) {
            return string.s();
        } else if (shape == Shape.FreeForm.ANY) {
            return sent.tree();
        }
        try {
            return readExactly(shape, sent.tree(), sent);
        } catch (DecodeFailure failure) {
            for (ScalarConversions.Conversion conversion : ScalarConversions.of(sent.tree(), shape, zone)) {
                try {
                    Object value = readExactly(shape, conversion.value(), sent);
                    sent.note(Repair.CONVERTED, conversion.message());
                    return value;
                } catch (DecodeFailure alsoRefused) {
                    // The first refusal tells more.
                }
            }
            String found = sent.kind() == JsonKind.NULL
                    ? "is null"
                    : "is " + sent.kind().words() + " that its type cannot hold";
            throw new UnreadableValue(sent.path(), found, failure);
        }
    }

    private static Object readExactly(Shape shape, JValue form, SentValue sent) {
        JsonInput in = new JsonInput(Strictness.CLIENT);
        Object value = in.readDocument(Json.codecOf(shape), TreeCodec.print(form));
        if (in.keptUnrecognized()) {
            sent.note(Repair.UNRECOGNIZED, "is a value that the spec does not list, and was kept");
        }
        return value;
    }
}
