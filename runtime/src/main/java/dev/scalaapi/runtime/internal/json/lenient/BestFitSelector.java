package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.Deviation.Repair;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.SharedWork;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.json.unions.OverlappingBranches;
import dev.scalaapi.runtime.internal.json.unions.UnionBranch;
import dev.scalaapi.runtime.internal.validation.Direction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Reads a union leniently. The branch wins whose enums allow the value, and which skips and repairs least. */
final class BestFitSelector {
    private static final Comparator<Reading> BEST_FIRST = Comparator.comparing(Reading::ruledOut)
            .thenComparingInt(reading -> reading.log().cost())
            .thenComparingInt(reading -> reading.log().repairs);

    private final RepairingReader reader;

    /** Each object or array meets each union once, which keeps nested unions from taking exponential time. */
    private record Selection(BestFitSelector selector, JsonUnionCodec<?> union) {}

    private record Reading(Object value, RepairLog log, boolean ruledOut) {}

    BestFitSelector(RepairingReader reader) {
        this.reader = reader;
    }

    Object read(JsonUnionCodec<?> union, JValue sent, ValuePath path, RepairLog log) {
        JsonKind kind = Trees.kindOf(sent);
        Reading reading = kind == JsonKind.OBJECT || kind == JsonKind.ARRAY
                ? SharedWork.once(
                        new Selection(this, union), new SharedWork.Same(sent), () -> select(union, sent, path))
                : select(union, sent, path);
        log.addAll(reading.log());
        return reading.value();
    }

    private Reading select(JsonUnionCodec<?> union, JValue sent, ValuePath path) {
        JsonKind kind = Trees.kindOf(sent);
        List<UnionBranch> candidates = union.candidatesFor(sent);
        boolean unknownTag = candidates.isEmpty() && kind == JsonKind.OBJECT && union.accepts(kind);
        if (candidates.isEmpty() && !unknownTag) {
            candidates = union.choices().stream().filter(UnionBranch::isListed).toList();
        }
        List<Reading> readings = new ArrayList<>();
        UnreadableValue fault = null;
        for (UnionBranch choice : candidates) {
            try {
                Reading reading = attempt(union, choice, sent, path, candidates.size() > 1);
                if (reading.log().cost() == 0 && (candidates.size() == 1 || isValid(union, reading))) {
                    return reading;
                }
                readings.add(reading);
            } catch (UnreadableValue e) {
                fault = fault == null ? e : fault;
            }
        }
        readings.sort(BEST_FIRST);
        return readings.isEmpty() ? unrecognized(union, sent, path, fault) : completed(union, sent, readings);
    }

    private Reading attempt(
            JsonUnionCodec<?> union, UnionBranch choice, JValue sent, ValuePath path, boolean contested) {
        JsonCodec<?> codec = ConstrainedCodec.bare(Objects.requireNonNull(choice.codec()));
        RepairLog log = new RepairLog();
        Object held = codec instanceof JsonObjectCodec<?> model && sent instanceof JObject object
                ? reader.readObject(model, object, choice.tags().isEmpty() ? null : union.discriminator(), path, log)
                : reader.read(codec, sent, path, log);
        boolean ruledOut = contested && (OverlappingBranches.isRuledOut(codec, sent) || isUnrecognized(codec, held));
        return new Reading(choice.wrap().apply(held), log, ruledOut);
    }

    private static boolean isUnrecognized(JsonCodec<?> codec, Object held) {
        return codec instanceof JsonUnionCodec<?> inner
                && inner.remainder() != null
                && inner.remainder().type().isInstance(held);
    }

    private static boolean isValid(JsonUnionCodec<?> union, Reading reading) {
        return Json.validate(Casts.codec(union), reading.value(), Direction.NONE, 1)
                .isEmpty();
    }

    private static Reading completed(JsonUnionCodec<?> union, JValue sent, List<Reading> readings) {
        Reading best = readings.get(0);
        if (best.log().skipped == 0) {
            return best;
        }
        List<Object> flawless = readings.stream()
                .skip(1)
                .filter(other -> other.log().repairs == 0)
                .map(Reading::value)
                .toList();
        return new Reading(
                OverlappingBranches.complete(union, sent, best.value(), flawless)
                        .value(),
                best.log(),
                false);
    }

    /** {@code fault} is null if the discriminator is unknown. */
    private Reading unrecognized(
            JsonUnionCodec<?> union, JValue sent, ValuePath path, @Nullable UnreadableValue fault) {
        UnionBranch remainder = union.remainder();
        UnionBranch parent = union.choices().get(0);
        Reading reading;
        if (remainder != null) {
            reading = new Reading(remainder.wrap().apply(sent), new RepairLog(), false);
        } else if (fault == null && parent.role() == UnionBranch.Role.FALLBACK) {
            reading = attempt(union, parent, sent, path, false);
        } else if (fault != null) {
            throw fault;
        } else {
            String found = "has a discriminator that the spec does not list";
            throw new UnreadableValue(
                    path, found, new DecodeFailure(DecodeFailure.Kind.UNLISTED, "the value " + found));
        }
        reading.log().add(path, Repair.UNRECOGNIZED, "fits no branch that the spec lists, and was kept");
        return reading;
    }
}
