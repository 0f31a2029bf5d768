package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.validation.Validator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/**
 * Picks among branches that a value's kind and tag do not tell apart, by reading it as each. The winner passes over
 * the fewest values; then breaks no constraint; then comes first by {@code BranchRank} and declared order.
 *
 * <p>Inside a trial, each union's verdict on a piece of input is remembered. Nested unions thus read each piece once
 * per union, not once per path through the unions around it.
 */
final class UnionBranchSelector {
    /** A trial takes several times the stack of a plain level. */
    private static final int MAX_NESTING = 128;

    private static final long BASE_BUDGET = 32 << 20;
    private static final int BUDGET_PER_BYTE = 8;

    private final CodecLookup codecs;
    private final long budget;
    private long remembered;
    private int nesting;

    private record Judging(UnionShape union, Strictness strictness, boolean ignoresOverflow) {}

    private record Verdict(
            @Nullable Object value,
            int lost,
            int unrecognized,
            int unknown,
            @Nullable DecodeFailure failure) {
        static Verdict of(DecodeFailure failure) {
            return new Verdict(null, 0, 0, 0, failure);
        }
    }

    static UnionBranchSelector of(JsonInput in, CodecLookup codecs) {
        if (in.unionState instanceof UnionBranchSelector known) {
            return known;
        }
        UnionBranchSelector selector = new UnionBranchSelector(codecs, in.documentSize());
        in.unionState = selector;
        return selector;
    }

    private UnionBranchSelector(CodecLookup codecs, int inputSize) {
        this.codecs = codecs;
        budget = BASE_BUDGET + (long) BUDGET_PER_BYTE * inputSize;
    }

    Object readBest(UnionShape union, PreparedBranch[] candidates, JsonInput in) {
        if (!SharedWork.isUnderWay()) {
            remembered = 0;
        }
        in.peek();
        byte[] json = in.reader.readRawValAsBytes();
        Verdict verdict = SharedWork.once(
                new Judging(union, in.strictness, in.ignoresOverflow),
                new SharedWork.Input(json),
                () -> judgeWithinBudget(union, candidates, json, in));
        if (verdict.failure() != null) {
            throw verdict.failure();
        }
        in.lost += verdict.lost();
        in.unrecognized += verdict.unrecognized();
        in.unknown += verdict.unknown();
        Object value = Objects.requireNonNull(verdict.value());
        return verdict.unknown() == 0 || in.dropsUnknown ? value : withUnknown(union, candidates, value, json, in);
    }

    /** Reads the winner again, now with what it does not declare. */
    private Object withUnknown(
            UnionShape union, PreparedBranch[] candidates, Object winner, byte[] json, JsonInput in) {
        for (PreparedBranch candidate : candidates) {
            if (candidate.branch.type() == winner.getClass()) {
                return in.readWhole(copy -> candidate.read(copy, null), json);
            }
        }
        return OverlappingBranches.withUnknown(codecs, union, TreeCodec.parse(json), winner);
    }

    private Verdict judgeWithinBudget(UnionShape union, PreparedBranch[] candidates, byte[] json, JsonInput in) {
        remembered += json.length;
        if (nesting >= MAX_NESTING) {
            throw DecodeFailure.limit("choices without a discriminator are nested more than " + MAX_NESTING + " deep");
        } else if (remembered > budget) {
            throw DecodeFailure.limit("too much input lies inside nested choices without a discriminator");
        }
        int lostBefore = in.lost;
        int unrecognizedBefore = in.unrecognized;
        int unknownBefore = in.unknown;
        boolean droppedBefore = in.dropsUnknown;
        in.dropsUnknown = true;
        nesting++;
        try {
            return judge(union, candidates, json, in);
        } finally {
            in.lost = lostBefore;
            in.unrecognized = unrecognizedBefore;
            in.unknown = unknownBefore;
            in.dropsUnknown = droppedBefore;
            nesting--;
        }
    }

    private Verdict judge(UnionShape union, PreparedBranch[] candidates, byte[] json, JsonInput in) {
        Verdict best = null;
        Verdict ruledOut = null;
        boolean bestIsValid = false;
        List<Object> readings = new ArrayList<>(0);
        Map<PreparedBranch, DecodeFailure> failures = new LinkedHashMap<>();
        for (PreparedBranch branch : candidates) {
            Verdict verdict = attempt(branch, json, in);
            Object value = verdict.value();
            if (value == null) {
                failures.put(branch, Objects.requireNonNull(verdict.failure()));
                continue;
            }
            if (best == null || verdict.lost() < best.lost() || (verdict.lost() == best.lost() && !bestIsValid)) {
                Validator validator = Validator.ofBranch(codecs, json).check(union, value);
                boolean valid = validator.violations().isEmpty();
                if (validator.brokeSchema() && in.strictness == Strictness.SERVER) {
                    // A condition such as "not" often says that another branch is meant, though that keeps less.
                    ruledOut = ruledOut == null ? verdict : ruledOut;
                    continue;
                }
                if (best == null || verdict.lost() < best.lost() || valid) {
                    best = verdict;
                    bestIsValid = valid;
                }
                if (verdict.lost() == 0 && valid) {
                    break;
                }
            }
            if (verdict.unrecognized() == 0) {
                readings.add(value);
            }
        }
        if (ruledOut != null && !bestIsValid) {
            return ruledOut;
        } else if (best == null) {
            return Verdict.of(closest(failures.values()));
        } else if (best.lost() == 0) {
            return best;
        }
        return union.withRole(UnionShape.Role.SEVERAL) != null
                ? completed(union, best, readings, json)
                : unlessOverflowed(best, failures, json, in);
    }

    private static Verdict attempt(PreparedBranch branch, byte[] json, JsonInput in) {
        in.lost = 0;
        in.unrecognized = 0;
        in.unknown = 0;
        try {
            Object value = in.readWhole(copy -> branch.read(copy, null), json);
            return new Verdict(value, in.lost, in.unrecognized, in.unknown, null);
        } catch (DecodeFailure failure) {
            if (failure.isLimit()) {
                throw failure;
            }
            return Verdict.of(failure);
        }
    }

    private Verdict completed(UnionShape union, Verdict best, List<Object> readings, byte[] json) {
        JValue sent = new JsonInput(Strictness.SERIALIZER).readDocument(TreeCodec.ANY, json);
        OverlappingBranches.Whole whole =
                OverlappingBranches.complete(codecs, union, sent, Objects.requireNonNull(best.value()), readings);
        return new Verdict(
                whole.value(), best.lost(), best.unrecognized() + (whole.hasRemainder() ? 1 : 0), best.unknown(), null);
    }

    /** A branch that failed only for an integer that is too large, and would have lost less, is the right one. */
    private static Verdict unlessOverflowed(
            Verdict best, Map<PreparedBranch, DecodeFailure> failures, byte[] json, JsonInput in) {
        for (Map.Entry<PreparedBranch, DecodeFailure> failed : failures.entrySet()) {
            if (failed.getValue().isOverflow()) {
                JsonInput wide = new JsonInput(in.strictness);
                wide.ignoresOverflow = true;
                wide.dropsUnknown = true;
                Verdict verdict = attempt(failed.getKey(), json, wide);
                if (verdict.failure() == null && verdict.lost() < best.lost()) {
                    return Verdict.of(failed.getValue());
                }
            }
        }
        return best;
    }

    /** The branch that got furthest is most likely the one that was meant. */
    private static DecodeFailure closest(Collection<DecodeFailure> failures) {
        DecodeFailure deepest = Collections.max(failures, Comparator.comparingInt(DecodeFailure::depth));
        String note = " (and no other choice fits)";
        return deepest.reason().endsWith(note) ? deepest : deepest.because(deepest.reason() + note);
    }
}
