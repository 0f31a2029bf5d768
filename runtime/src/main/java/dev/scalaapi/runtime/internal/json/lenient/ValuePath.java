package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.internal.text.JsonPaths;
import org.jspecify.annotations.Nullable;

/**
 * The way from the root to a value.
 *
 * @param step a key or an index
 * @param fromInput whether the sender chose the step, and not the spec
 */
record ValuePath(@Nullable ValuePath parent, Object step, boolean fromInput) {
    static final ValuePath ROOT = new ValuePath(null, "", false);

    ValuePath property(String name) {
        return new ValuePath(this, name, false);
    }

    ValuePath entry(String key) {
        return new ValuePath(this, key, true);
    }

    ValuePath item(int index) {
        return new ValuePath(this, index, true);
    }

    boolean isRoot() {
        return parent == null;
    }

    /** Whether the way leads through lists and maps alone. */
    boolean isOutsideObjects() {
        return parent == null || (fromInput && parent.isOutsideObjects());
    }

    String exact() {
        return parent == null ? "$" : parent.exact() + spelt();
    }

    String pattern() {
        if (parent == null) {
            return "$";
        }
        return parent.pattern() + (!fromInput ? spelt() : step instanceof String ? ".*" : "[*]");
    }

    private String spelt() {
        return step instanceof String key ? JsonPaths.member(key) : "[" + step + "]";
    }
}
