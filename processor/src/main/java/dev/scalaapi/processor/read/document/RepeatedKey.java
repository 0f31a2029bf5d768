package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problem;

/** A key that an object has twice, with different values. The tree holds the later one. */
public record RepeatedKey(String key, Node earlier, Node later) {
    public String message() {
        return "duplicate key \"" + key + "\": line " + earlier.location().line() + " has it too, with another value";
    }

    public Problem asError() {
        return new Problem(true, later.location(), message() + "; remove one of them");
    }
}
