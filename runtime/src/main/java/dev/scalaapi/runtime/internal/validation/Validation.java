package dev.scalaapi.runtime.internal.validation;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One walk over a value, which gathers the constraints that it breaks. */
public final class Validation {
    private final Direction direction;
    private final int mostListed;
    private final List<Violation> violations = new ArrayList<>();
    private final List<Object> steps = new ArrayList<>();

    /** Set while a value is checked against a second pattern that its key matches. */
    public boolean isInFurtherPattern;

    public Validation(Direction direction, int mostListed) {
        this.direction = direction;
        this.mostListed = mostListed;
    }

    /** All that the outcome of a walk depends on, besides the value. */
    public record Terms(Direction direction, int mostListed, boolean isInFurtherPattern) {
        public Validation begin() {
            Validation validation = new Validation(direction, mostListed);
            validation.isInFurtherPattern = isInFurtherPattern;
            return validation;
        }
    }

    public Terms terms() {
        return new Terms(direction, mostListed, isInFurtherPattern);
    }

    public Direction direction() {
        return direction;
    }

    public List<Violation> violations() {
        return Collections.unmodifiableList(violations);
    }

    public <A> void member(String key, JsonCodec<A> codec, A value) {
        if (!(codec instanceof AlwaysValid)) {
            enter(key);
            codec.validate(value, this);
            leave();
        }
    }

    public <A> void item(int index, JsonCodec<A> codec, A value) {
        if (!(codec instanceof AlwaysValid)) {
            enter(index);
            codec.validate(value, this);
            leave();
        }
    }

    /** Steps down to a key or an index. */
    public void enter(Object step) {
        steps.add(step);
    }

    public void leave() {
        steps.remove(steps.size() - 1);
    }

    public void report(String message) {
        reportBelow("", message);
    }

    public void reportAt(String key, String message) {
        reportBelow(JsonPaths.member(key), message);
    }

    /** Takes over what a walk of its own has found in the value at hand. */
    public void reportAll(Iterable<Violation> found) {
        found.forEach(each -> reportBelow(each.path().substring(1), each.message()));
    }

    public void reportBelow(String subPath, String message) {
        if (violations.size() == mostListed) {
            return;
        }
        StringBuilder path = new StringBuilder("$");
        for (Object step : steps) {
            path.append(step instanceof String key ? JsonPaths.member(key) : "[" + step + "]");
        }
        violations.add(new Violation(path + subPath, message));
    }
}
