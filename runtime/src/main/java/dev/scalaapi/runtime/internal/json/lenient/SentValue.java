package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import org.json4s.JArray;
import org.json4s.JNothing$;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;

/** A value of the input, with its place and the log of what reading it takes. */
record SentValue(JValue tree, ValuePath path, RepairLog log) {
    static final JValue NOTHING = JNothing$.MODULE$;

    /** With a log of its own, for an attempt that may be given up. */
    SentValue onTrial() {
        return new SentValue(tree, path, new RepairLog());
    }

    JsonKind kind() {
        return Trees.kindOf(tree);
    }

    boolean isBlank() {
        return isBlank(tree);
    }

    /** Services write nothing in many ways. */
    static boolean isBlank(JValue tree) {
        return Trees.isNull(tree)
                || (tree instanceof JString string && string.s().isEmpty())
                || (tree instanceof JArray array && array.arr().isEmpty())
                || (tree instanceof JObject object && object.obj().isEmpty());
    }

    void note(Deviation.Repair repair, String message) {
        log.add(path, repair, message);
    }
}
