package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** What the reading of one document has found besides JSON: the branches of its unions, and how well a trial fits. */
final class ReadingLog {
    private static final int MOST_TRIED = 1_000_000;
    private static final int BASE_SPARE_VALUES = 100_000;

    /** For each union in the order of the JSON, the index of its branch. */
    final List<Integer> choices = new ArrayList<>();

    /** Each element is read once for each layout, which keeps nested unions from taking exponential time. */
    private IdentityHashMap<XmlLayout, IdentityHashMap<Element, Trial>> tried = new IdentityHashMap<>();

    private int triedCount;
    private int openUnions;
    private int trialDepth;
    private long fits;
    private long misfits;

    private long spareValues;

    ReadingLog(int documentSize) {
        spareValues = BASE_SPARE_VALUES + 2L * documentSize;
    }

    record Mark(int choices, long fits, long misfits) {}

    /** What a trial gave, with the numbers of values in it that fit their type and that do not. */
    record Trial(@Nullable JValue json, long fits, long misfits) {}

    /** Gives null if the value is absent. */
    interface Reading {
        @Nullable
        JValue read();
    }

    Mark mark() {
        return new Mark(choices.size(), fits, misfits);
    }

    void rollBack(Mark mark) {
        choices.subList(mark.choices, choices.size()).clear();
        fits = mark.fits;
        misfits = mark.misfits;
    }

    boolean isInTrial() {
        return trialDepth > 0;
    }

    void count(boolean valueFits) {
        fits += valueFits ? 1 : 0;
        misfits += valueFits ? 0 : 1;
    }

    void count(Trial trial) {
        fits += trial.fits;
        misfits += trial.misfits;
    }

    /** Branches that read one element as different properties each add it, which doubles the JSON with every level. */
    void countAddedByRival(JValue member) {
        spareValues -= Trees.size(member);
        if (spareValues < 0) {
            throw DecodeFailure.limit("the branches of nested unions repeat too much of the document");
        }
    }

    /** Reads, and leaves no trace. */
    Trial trial(Reading reading) {
        Mark before = mark();
        trialDepth++;
        JValue json = reading.read();
        trialDepth--;
        Trial trial = new Trial(json, fits - before.fits, misfits - before.misfits);
        rollBack(before);
        return trial;
    }

    /** For a value whose branches the codec will choose by itself. */
    @Nullable
    JValue withoutChoices(Reading reading) {
        int before = choices.size();
        JValue json = reading.read();
        choices.subList(before, choices.size()).clear();
        return json;
    }

    /** Trials are remembered until the outermost union is read. */
    @Nullable
    JValue inUnion(Reading reading) {
        openUnions++;
        JValue json = reading.read();
        if (--openUnions == 0 && triedCount > 0) {
            tried = new IdentityHashMap<>();
            triedCount = 0;
        }
        return json;
    }

    JValue onceInTrials(Element element, XmlLayout layout, Supplier<JValue> reading) {
        if (!isInTrial()) {
            return reading.get();
        }
        IdentityHashMap<Element, Trial> known = tried.computeIfAbsent(layout, unused -> new IdentityHashMap<>(2));
        Trial trial = known.get(element);
        if (trial == null) {
            if (++triedCount > MOST_TRIED) {
                throw DecodeFailure.limit(
                        "the branches of a union were tried on more than " + MOST_TRIED + " elements");
            }
            trial = trial(reading::get);
            known.put(element, trial);
        }
        count(trial);
        return Objects.requireNonNull(trial.json);
    }
}
