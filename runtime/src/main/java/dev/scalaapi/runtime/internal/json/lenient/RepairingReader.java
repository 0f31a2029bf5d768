package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Deviation.Repair;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.collections.LeftOutValues.Original;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.collections.MapKeys;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.json.unions.Declarations;
import dev.scalaapi.runtime.internal.shape.BranchRank;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.json4s.JArray;
import org.json4s.JNothing$;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.None$;
import scala.Option;
import scala.Product;

/**
 * Walks a tree beside its shape, and makes of each value what can be had. Only JSON that deviates comes here. A visit
 * throws {@link UnreadableValue}, and then leaves the log in any state.
 */
final class RepairingReader implements Shape.StructureVisitor<SentValue, Object> {
    private final ZoneId zone;
    private final boolean expectsError;
    private final EmptyValues empties = new EmptyValues();
    private final Keeper keeper = new Keeper();
    private final BestFitSelector unions = new BestFitSelector(this::readBranch, keeper);

    /** {@code expectsError} if the type is that of an error, whose signs then say nothing against a value. */
    RepairingReader(ZoneId zone, boolean expectsError) {
        this.zone = zone;
        this.expectsError = expectsError;
    }

    /** A whole document is never made up, but some languages write an empty list or map as null, or a map as a list. */
    Object readDocument(Shape shape, SentValue sent) {
        boolean isNull = sent.kind() == JsonKind.NULL;
        boolean isEmptyCollection = shape.core() instanceof Shape.MapOf
                ? isNull || sent.kind() == JsonKind.ARRAY
                : isNull && shape.core() instanceof Shape.ListOf;
        if (sent.isBlank() && !shape.accepts(sent.kind()) && !isEmptyCollection) {
            throw UnreadableValue.foreign(sent.path(), isNull ? "is null" : "is empty");
        }
        return readRequired(shape, null, sent);
    }

    @Override
    public Object orNull(Shape.OrNull orNull, SentValue sent) {
        if (Trees.isNull(sent.tree())) {
            return Option.empty();
        }
        return Option.apply(
                sent.path().isRoot() ? orNull.inner().visit(this, sent) : readOrLeaveOut(orNull.inner(), sent));
    }

    @Override
    public Object distinct(Shape.Distinct distinct, SentValue sent) {
        return distinct.wrap().apply(distinct.inner().visit(this, sent));
    }

    @Override
    public Object union(UnionShape union, SentValue sent) {
        Object value = unions.read(union, sent);
        // A family keeps a value with an unlisted tag as its parent.
        if (sent.path().isRoot()
                && (BestFitSelector.isUnrecognized(union, value)
                        || Declarations.candidatesFor(union, sent.tree()).isEmpty())) {
            if (sent.isBlank()) {
                throw UnreadableValue.foreign(sent.path(), "is empty");
            }
            refuseError(sent, union.discriminator());
        }
        return value;
    }

    /** For a whole document whose type has no properties to tell it by. */
    private void refuseError(SentValue sent, @Nullable String discriminator) {
        if (!expectsError
                && sent.path().isRoot()
                && sent.tree() instanceof JObject tree
                && Evidence.showsError(Trees.members(tree), discriminator)) {
            throw UnreadableValue.foreign(sent.path(), Evidence.IS_AN_ERROR);
        }
    }

    private Object readBranch(UnionShape union, UnionBranch branch, SentValue sent) {
        ObjectShape object = branch.object();
        if (object != null) {
            return readObject(object, branch.tags().isEmpty() ? null : union.discriminator(), branch.tags(), sent);
        }
        // Free-form JSON would take any value here, and so from the branch that is meant.
        return branch.held().bare() instanceof Shape.FreeForm
                ? leaf(branch.held().bare(), sent)
                : branch.held().visit(this, sent);
    }

    @Override
    public Object freeForm(Shape.FreeForm freeForm, SentValue sent) {
        if (freeForm.accepts(sent.kind()) || sent.kind() == JsonKind.NULL) {
            return leaf(freeForm, sent);
        }
        sent.note(Repair.UNRECOGNIZED, "is " + sent.kind().words() + " instead of an object, and was kept");
        return leaf(Shape.FreeForm.ANY, sent);
    }

    @Override
    public Object object(ObjectShape object, SentValue sent) {
        return readObject(object, null, List.of(), sent);
    }

    /** {@code tag} is a property that belongs to the union around the object, and {@code names} its values for it. */
    private Object readObject(ObjectShape object, @Nullable String tag, List<String> names, SentValue sent) {
        if (!(sent.tree() instanceof JObject tree)) {
            return leaf(object, sent);
        }
        Map<String, JValue> members = Trees.members(tree);
        if (members.size() < tree.obj().length()) {
            sent.note(Repair.LEFT_OUT, "has a property twice, and the last was taken");
        }
        boolean isNamed = names.contains(String.valueOf(Trees.textOf(members.getOrDefault(tag, SentValue.NOTHING))));
        // Required properties that may be null need no repair, however little else there is.
        boolean isForeign = !members.isEmpty()
                && members.keySet().stream().noneMatch(object::declares)
                && object.members().stream().anyMatch(member -> !member.isOptional());
        int repairsBefore = sent.log().repairs;
        Object value;
        try {
            value = keeper.inside(object, () -> readSlots(object, tag, members, sent));
        } catch (UnreadableValue fault) {
            // Of an empty object inside another, the fault says more.
            if (!isNamed && (sent.path().isRoot() || !sent.isBlank())) {
                demandEvidence(object, tree, sent.path(), member -> false);
            }
            throw fault;
        }
        if (!isNamed && (sent.log().repairs > repairsBefore || isForeign)) {
            Product slots = object.slotsOf(value);
            demandEvidence(
                    object,
                    tree,
                    sent.path(),
                    member -> member.isOptional()
                            && slots.productElement(object.indexOf(member.name())) instanceof None$);
        }
        return value;
    }

    private void demandEvidence(ObjectShape object, JObject tree, ValuePath path, Predicate<Member> isLeftOut) {
        Evidence evidence = new Evidence(object, Trees.members(tree), isLeftOut);
        String objection = evidence.objection(path.isOutsideObjects());
        if (objection != null) {
            throw UnreadableValue.foreign(path, objection);
        } else if (!expectsError && evidence.showsError(path.isOutsideObjects())) {
            throw UnreadableValue.foreign(path, Evidence.IS_AN_ERROR);
        }
    }

    private Object readSlots(ObjectShape object, @Nullable String tag, Map<String, JValue> members, SentValue sent) {
        List<Object> slots = new ArrayList<>();
        Map<String, Original> originals = new LinkedHashMap<>();
        UnreadableValue first = null;
        int declared = (int) members.keySet().stream().filter(object::declares).count();
        sent.log().declared += declared;
        for (Member member : object.members()) {
            JValue value = members.getOrDefault(member.name(), SentValue.NOTHING);
            members.remove(member.name());
            try {
                // After a fault, a look at the plain values is cheap, and lets one overlay cure them all.
                if (first == null || !(value instanceof JObject || value instanceof JArray)) {
                    SentValue own = new SentValue(value, sent.path().property(member.name()), sent.log());
                    slots.add(keeper.read(member.name(), own, originals, () -> readMember(member, own)));
                }
            } catch (UnreadableValue fault) {
                first = first == null ? fault : first;
                first.required.addAll(fault.required.isEmpty() ? List.of(member.name()) : List.copyOf(fault.required));
            }
        }
        if (first != null) {
            throw first;
        }
        members.remove(tag);
        Shape.MapOf additional = object.additional();
        if (additional != null) {
            slots.add(readEntries(additional, members, sent, declared, originals));
        } else {
            members.values().forEach(member -> sent.log().skipped += Trees.size(member));
        }
        if (object.keepsUnknown()) {
            slots.add(keeper.unknown(members, originals, sent.log()));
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

    private Object readRequired(Shape shape, @Nullable String defaultJson, SentValue sent) {
        boolean holdsAnyValue = shape.bare() instanceof Shape.FreeForm && sent.kind() != JsonKind.NULL;
        if (sent.isBlank() && !shape.accepts(sent.kind()) && !shape.accepts(JsonKind.NULL) && !holdsAnyValue) {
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
        if (fault.isEmptied) {
            throw fault;
        }
        sent.note(
                Repair.LEFT_OUT,
                fault.path.equals(sent.path())
                        ? fault.found + ", and was left out"
                        : "was left out, since " + fault.path.pattern() + " " + fault.found);
        sent.log().skipped += Trees.size(sent.tree());
        sent.log().leftOut++;
    }

    @Override
    public Object map(Shape.MapOf map, SentValue sent) {
        if (!(sent.tree() instanceof JObject object)) {
            return leaf(map, sent);
        }
        int repairsBefore = sent.log().repairs;
        try {
            Object entries = readEntries(map, Trees.members(object), sent, 0, new LinkedHashMap<>());
            if (sent.log().repairs > repairsBefore) {
                refuseError(sent, null);
            }
            return entries;
        } catch (UnreadableValue fault) {
            refuseError(sent, null);
            throw fault;
        }
    }

    /** {@code declared} counts the properties beside the entries. An entry that is null has nothing to lose. */
    private Object readEntries(
            Shape.MapOf map,
            Map<String, JValue> members,
            SentValue owner,
            int declared,
            Map<String, Original> originals) {
        MapBuilder<Object> entries = new MapBuilder<>();
        Losses losses = new Losses();
        int withValue = 0;
        for (Map.Entry<String, JValue> member : members.entrySet()) {
            SentValue entry = new SentValue(member.getValue(), owner.path().entry(member.getKey()), owner.log());
            Shape shape = decoded(map.valueAt(member.getKey()));
            boolean isNull = Trees.isNull(entry.tree());
            withValue += isNull ? 0 : 1;
            Object value = keeper.<@Nullable Object>read(
                    member.getKey(),
                    entry,
                    originals,
                    () -> leavesOutKey(map, member.getKey(), entry, losses)
                            ? null
                            : isNull ? readOrLeaveOut(shape, entry) : readItem(shape, entry, losses, false));
            if (value != null) {
                entries.put(MapKeys.parse(map, member.getKey()), value);
            }
        }
        // Beside declared properties, a value that is not even of the entries' type is rather a new property.
        losses.refuseIfAll(withValue + (losses.lackProperties() ? 0 : declared), owner.path());
        return keeper.carrying(entries, originals, owner.log());
    }

    private static boolean leavesOutKey(Shape.MapOf map, String key, SentValue entry, Losses losses) {
        try {
            MapKeys.parse(map, key);
            return false;
        } catch (DecodeFailure failure) {
            UnreadableValue fault = new UnreadableValue(entry.path(), "has a key that its type cannot hold", failure);
            leaveOut(entry, fault);
            losses.add(fault);
            return true;
        }
    }

    @Override
    public Object list(Shape.ListOf list, SentValue sent) {
        if (sent.isBlank()) {
            return leaf(list, sent);
        }
        return sent.tree() instanceof JArray ? readItems(list, sent) : readOnlyItem(list, sent);
    }

    private Object readItems(Shape.ListOf list, SentValue sent) {
        Shape.Places tuple = list.item().places();
        List<Object> items = new ArrayList<>();
        List<JValue> trees = Trees.items(sent.tree());
        Losses losses = new Losses();
        for (int i = 0; i < trees.size(); i++) {
            Shape shape = decoded(list.itemAt(i));
            SentValue item = new SentValue(trees.get(i), sent.path().item(i), sent.log());
            // To leave out a position of a tuple would move a later item into it.
            boolean holdsPosition = tuple != null && i < tuple.positionCount() && i < trees.size() - 1;
            Object value = holdsPosition ? readRequired(shape, null, item) : readItem(shape, item, losses, true);
            if (value != null) {
                items.add(value);
            }
        }
        losses.refuseIfAll(trees.size(), sent.path());
        return Trees.scalaList(items);
    }

    /** Null if it is left out. With {@code fillsBlank}, a blank gets an empty value, unless it stands for a model. */
    private @Nullable Object readItem(Shape shape, SentValue item, Losses losses, boolean fillsBlank) {
        Shape.OrNull nullable = shape.bare() instanceof Shape.OrNull orNull ? orNull : null;
        SentValue trial = item.onTrial();
        try {
            Object value;
            if (nullable != null && !Trees.isNull(item.tree())) {
                value = Option.apply(nullable.inner().visit(this, trial));
            } else if (fillsBlank && !(shape.bare() instanceof ObjectShape || shape.bare() instanceof UnionShape)) {
                value = readRequired(shape, null, trial);
            } else {
                value = shape.visit(this, trial);
            }
            item.log().addAll(trial.log());
            return value;
        } catch (UnreadableValue fault) {
            leaveOut(item, fault);
            losses.add(fault);
            return nullable == null ? null : Option.empty();
        }
    }

    /** Only a perfect item counts, and an object must have a declared property, or any would pass for a list of one. */
    private Object readOnlyItem(Shape.ListOf list, SentValue sent) {
        refuseError(sent, null);
        Shape first = decoded(list.itemAt(0));
        SentValue trial = sent.onTrial();
        // A list of itself would wrap without end.
        Object item =
                first.accepts(sent.kind()) && !first.accepts(JsonKind.ARRAY) ? readOrLeaveOut(first, trial) : null;
        if (item == null || trial.log().cost() > 0 || (sent.kind() == JsonKind.OBJECT && trial.log().declared == 0)) {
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
