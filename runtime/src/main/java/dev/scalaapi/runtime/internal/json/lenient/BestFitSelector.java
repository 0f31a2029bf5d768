package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.Deviation.Repair;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.json.unions.Declarations;
import dev.scalaapi.runtime.internal.json.unions.OverlappingBranches;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.internal.validation.Validator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Reads a union leniently. The branch wins whose enums allow the value, and which skips and repairs least. */
final class BestFitSelector {
    private static final Comparator<Reading> BEST_FIRST = Comparator.comparing(Reading::ruledOut)
            .thenComparingInt(reading -> reading.log().cost())
            .thenComparingInt(reading -> reading.log().repairs);

    private final BranchReader reader;
    private final Keeper keeper;

    /** Gives what the branch holds, or throws {@link UnreadableValue}. */
    interface BranchReader {
        Object read(UnionShape union, UnionBranch branch, SentValue sent);
    }

    /** Each object or array meets each union once, which keeps nested unions from taking exponential time. */
    private record Selection(BestFitSelector selector, UnionShape union) {}

    private record Reading(Object value, RepairLog log, boolean ruledOut) {}

    BestFitSelector(BranchReader reader, Keeper keeper) {
        this.reader = reader;
        this.keeper = keeper;
    }

    Object read(UnionShape union, SentValue sent) {
        Reading reading = sent.kind() == JsonKind.OBJECT || sent.kind() == JsonKind.ARRAY
                ? SharedWork.once(
                        new Selection(this, union),
                        new SharedWork.Same(sent.tree()),
                        () -> keeper.choosing(() -> select(union, sent)))
                : select(union, sent);
        sent.log().addAll(reading.log());
        if (!keeper.mustRepeat(reading.log())) {
            return reading.value();
        }
        UnionBranch winner = union.branchOf(reading.value());
        return winner.role() == UnionShape.Role.SEVERAL
                ? OverlappingBranches.withUnknown(Json.CODECS, union, sent.tree(), reading.value())
                : winner.wrap().apply(reader.read(union, winner, sent.onTrial()));
    }

    private Reading select(UnionShape union, SentValue sent) {
        List<UnionBranch> candidates = Declarations.candidatesFor(union, sent.tree());
        boolean unknownTag = candidates.isEmpty() && sent.kind() == JsonKind.OBJECT && union.accepts(JsonKind.OBJECT);
        if (candidates.isEmpty() && !unknownTag) {
            candidates = union.branches().stream().filter(UnionBranch::isListed).toList();
        }
        List<Reading> readings = new ArrayList<>();
        UnreadableValue fault = null;
        UnreadableValue emptied = null;
        for (UnionBranch branch : candidates) {
            try {
                Reading reading = attempt(union, branch, sent.onTrial(), candidates.size() > 1);
                if (reading.log().cost() == 0
                        && (candidates.size() == 1 || Validator.isValid(Json.CODECS, union, reading.value()))) {
                    return reading;
                }
                if (reading.log().repairs > 0 && isGuess(union, branch, candidates, sent.tree())) {
                    throw UnreadableValue.foreign(sent.path(), "has nothing that tells which of its choices it is");
                }
                readings.add(reading);
            } catch (UnreadableValue e) {
                fault = fault == null ? e : fault;
                emptied = e.isEmptied && !Declarations.isRuledOut(branch, sent.tree()) ? e : emptied;
            }
        }
        if (emptied != null) {
            // Another branch must not be repaired into one that passes over the list.
            readings.removeIf(reading -> reading.log().repairs > 0 && reading.log().skipped > 0);
            fault = emptied;
        }
        readings.sort(BEST_FIRST);
        return readings.isEmpty()
                ? unrecognized(union, sent.onTrial(), fault)
                : completed(union, sent.tree(), readings);
    }

    private Reading attempt(UnionShape union, UnionBranch branch, SentValue trial, boolean contested) {
        Object held = reader.read(union, branch, trial);
        boolean ruledOut =
                contested && (Declarations.isRuledOut(branch, trial.tree()) || isUnrecognized(branch.held(), held));
        return new Reading(branch.wrap().apply(held), trial.log(), ruledOut);
    }

    /** Whether a repair would make up all that sets the branch apart from another. */
    private static boolean isGuess(UnionShape union, UnionBranch branch, List<UnionBranch> candidates, JValue sent) {
        if (candidates.size() < 2 || !(sent instanceof JObject object)) {
            return false;
        }
        Map<String, JValue> members = Trees.members(object);
        members.values().removeIf(Trees::isNull);
        Set<ObjectShape> own = Declarations.objectsOf(branch, sent);
        return !own.isEmpty()
                && candidates.stream()
                        .flatMap(other -> Declarations.objectsOf(other, sent).stream())
                        .filter(rival -> !own.contains(rival))
                        .anyMatch(rival -> own.stream()
                                .allMatch(model ->
                                        Evidence.lacksAllThatDiffers(model, rival, union.discriminator(), members)));
    }

    static boolean isUnrecognized(Shape shape, Object held) {
        UnionBranch remainder = shape.bare() instanceof UnionShape inner ? inner.remainder() : null;
        return remainder != null && remainder.type().isInstance(held);
    }

    private static Reading completed(UnionShape union, JValue sent, List<Reading> readings) {
        Reading best = readings.get(0);
        if (best.log().skipped == 0) {
            return best;
        }
        List<Object> flawless = readings.stream()
                .skip(1)
                .filter(other -> other.log().repairs == 0)
                .map(Reading::value)
                .toList();
        Object whole = OverlappingBranches.complete(Json.CODECS, union, sent, best.value(), flawless)
                .value();
        return new Reading(whole, best.log(), false);
    }

    /** {@code fault} is null if the discriminator is unknown. */
    private Reading unrecognized(UnionShape union, SentValue trial, @Nullable UnreadableValue fault) {
        UnionBranch remainder = union.remainder();
        UnionBranch parent = union.branches().get(0);
        Reading reading;
        if (remainder != null) {
            reading = new Reading(remainder.wrap().apply(trial.tree()), trial.log(), false);
        } else if (fault == null && parent.role() == UnionShape.Role.FALLBACK) {
            reading = attempt(union, parent, trial, false);
        } else if (fault != null) {
            throw fault;
        } else {
            String found = "has a discriminator that the spec does not list";
            throw new UnreadableValue(
                    trial.path(), found, new DecodeFailure(DecodeFailure.Kind.UNLISTED, "the value " + found));
        }
        trial.note(Repair.UNRECOGNIZED, "fits no branch that the spec lists, and was kept");
        return reading;
    }
}
