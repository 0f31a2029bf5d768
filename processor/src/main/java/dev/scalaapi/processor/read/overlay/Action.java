package dev.scalaapi.processor.read.overlay;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.jsonpath.JsonPath;
import org.jspecify.annotations.Nullable;

/** One change. At most one of {@code update} and {@code copy} is set; with neither, it removes the target. */
record Action(
        Expression target, @Nullable Node update, @Nullable Expression copy, boolean since11) {

    record Expression(JsonPath path, Node.Text written) {}

    boolean concernsSecurity() {
        return target.written().value().contains("security")
                || (copy != null && copy.written().value().contains("security"))
                || (update != null && update.toJson().contains("\"security\":"));
    }
}
