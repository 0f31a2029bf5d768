package dev.scalaapi.runtime.internal.json;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Picks among branches that a value's kind and tag do not tell apart, by reading it as each. The winner passes over
 * the fewest values; then breaks no constraint; then comes first by {@link Rank} and declared order.
 *
 * <p>Inside a trial, each union's verdict on a piece of input is remembered. Nested unions thus read each piece once
 * per union, not once per path through the unions around it.
 */
final class Trials {
    /** A trial takes several times the stack of a plain level. */
    private static final int MAX_NESTING = 128;

    private static final long BASE_BUDGET = 32 << 20;
    private static final int BUDGET_PER_BYTE = 8;

    private final IdentityHashMap<UnionMachinery<?>, Map<ByteBuffer, Verdict>> verdicts = new IdentityHashMap<>();
    private final long budget;
    private long remembered;
    private int nesting;

    private record Verdict(
            @Nullable Object value, int lost, @Nullable DecodeFailure failure) {}

    Trials(int inputSize) {
        budget = BASE_BUDGET + (long) BUDGET_PER_BYTE * inputSize;
    }

    Object readBest(UnionMachinery<?> union, Arm[] candidates, JsonInput in) {
        in.peek();
        byte[] json = in.reader.readRawValAsBytes();
        // ByteBuffer is Comparable, so colliding keys cannot slow the map down.
        Map<ByteBuffer, Verdict> known = verdicts.computeIfAbsent(union, unused -> new HashMap<>());
        Verdict verdict = known.get(ByteBuffer.wrap(json));
        if (verdict == null) {
            verdict = judgeWithinBudget(union, candidates, json, in);
            if (nesting > 0) {
                known.put(ByteBuffer.wrap(json), verdict);
            }
        }
        if (verdict.failure() != null) {
            throw verdict.failure();
        }
        in.lost += verdict.lost();
        return Objects.requireNonNull(verdict.value());
    }

    private Verdict judgeWithinBudget(UnionMachinery<?> union, Arm[] candidates, byte[] json, JsonInput in) {
        remembered += json.length;
        if (nesting >= MAX_NESTING) {
            throw DecodeFailure.limit("choices without a discriminator are nested more than " + MAX_NESTING + " deep");
        } else if (remembered > budget) {
            throw DecodeFailure.limit("too much input lies inside nested choices without a discriminator");
        }
        int lostBefore = in.lost;
        nesting++;
        try {
            return judge(union, candidates, json, in);
        } finally {
            in.lost = lostBefore;
            if (--nesting == 0) {
                verdicts.clear();
                remembered = 0;
            }
        }
    }

    private static Verdict judge(UnionMachinery<?> union, Arm[] candidates, byte[] json, JsonInput in) {
        Verdict best = null;
        boolean bestIsValid = false;
        List<DecodeFailure> failures = new ArrayList<>();
        for (Arm arm : candidates) {
            in.lost = 0;
            try {
                Object value = in.readWhole(copy -> arm.read(copy, null), json);
                int lost = in.lost;
                if (best == null || lost < best.lost() || (lost == best.lost() && !bestIsValid)) {
                    boolean valid = Json.validate(Casts.codec(union), value, Direction.NONE, 1)
                            .isEmpty();
                    if (best == null || lost < best.lost() || valid) {
                        best = new Verdict(value, lost, null);
                        bestIsValid = valid;
                    }
                    if (lost == 0 && valid) {
                        break;
                    }
                }
            } catch (DecodeFailure failure) {
                if (failure.isLimit()) {
                    throw failure;
                }
                failures.add(failure);
            }
        }
        return best != null ? best : new Verdict(null, 0, closest(failures));
    }

    /** The branch that got furthest is most likely the one that was meant. */
    private static DecodeFailure closest(List<DecodeFailure> failures) {
        DecodeFailure deepest = Collections.max(failures, Comparator.comparingInt(DecodeFailure::depth));
        String note = " (and no other choice fits)";
        return deepest.reason().endsWith(note) ? deepest : deepest.because(deepest.reason() + note);
    }
}
