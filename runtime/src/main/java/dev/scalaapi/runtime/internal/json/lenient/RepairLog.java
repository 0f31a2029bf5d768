package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.Deviation;
import java.util.ArrayList;
import java.util.List;

/** What reading one value took: the repairs, and how much of the input was used. */
final class RepairLog {
    /** A huge list of faulty items must not fill the heap with messages. */
    static final int MOST_LISTED = 10_000;

    private final List<Entry> entries = new ArrayList<>(0);

    int repairs;

    /** The repairs that made a value up. */
    int madeUp;

    /** The scalars of the input that are in the result. */
    int kept;

    /** The values of the input that are not. */
    int skipped;

    /** The properties of the input that a model declares. */
    int declared;

    /** The values that were left out, and have not yet reached the object or map around them. */
    int leftOut;

    /** The values that a {@link Keeper} has a place for. */
    int keepable;

    private record Entry(ValuePath path, Deviation.Repair repair, String message) {}

    void add(ValuePath path, Deviation.Repair repair, String message) {
        repairs++;
        madeUp += repair == Deviation.Repair.EMPTY_VALUE ? 1 : 0;
        if (entries.size() < MOST_LISTED) {
            entries.add(new Entry(path, repair, message));
        }
    }

    void addAll(RepairLog other) {
        repairs += other.repairs;
        madeUp += other.madeUp;
        kept += other.kept;
        skipped += other.skipped;
        declared += other.declared;
        leftOut += other.leftOut;
        keepable += other.keepable;
        for (int i = 0; i < other.entries.size() && entries.size() < MOST_LISTED; i++) {
            entries.add(other.entries.get(i));
        }
    }

    /** How badly the value fits. */
    int cost() {
        return repairs + skipped;
    }

    List<Deviation> deviations(String operationId) {
        List<Deviation> all = new ArrayList<>();
        for (Entry entry : entries) {
            all.add(new Deviation(
                    operationId, entry.path().exact(), entry.path().pattern(), entry.repair(), entry.message()));
        }
        if (repairs > entries.size()) {
            all.add(new Deviation(
                    operationId,
                    "$",
                    "$",
                    Deviation.Repair.UNLISTED,
                    "has more deviations than the " + MOST_LISTED + " that are listed"));
        }
        return all;
    }
}
