package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.support.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One walk over a value, which gathers the constraints that it breaks. */
public final class Validation {
    private final Direction direction;
    private final int mostListed;
    private final List<Violation> violations = new ArrayList<>();
    private final List<Object> steps = new ArrayList<>();

    Validation(Direction direction, int mostListed) {
        this.direction = direction;
        this.mostListed = mostListed;
    }

    Direction direction() {
        return direction;
    }

    List<Violation> violations() {
        return Collections.unmodifiableList(violations);
    }

    <A> void member(String key, JsonCodec<A> codec, A value) {
        if (!(codec instanceof ScalarCodec<?>)) {
            enter(key);
            codec.validate(value, this);
            leave();
        }
    }

    <A> void item(int index, JsonCodec<A> codec, A value) {
        if (!(codec instanceof ScalarCodec<?>)) {
            enter(index);
            codec.validate(value, this);
            leave();
        }
    }

    /** Steps down to a key or an index. */
    void enter(Object step) {
        steps.add(step);
    }

    void leave() {
        steps.remove(steps.size() - 1);
    }

    <A> void check(List<Rule> rules, JsonCodec<A> codec, A value) {
        if (rules.isEmpty() || value instanceof Binary) {
            return;
        }
        Subject subject = new Subject(Casts.codec(codec), value);
        for (Rule rule : rules) {
            String fault = rule.check(subject);
            if (fault != null) {
                report(fault);
            }
        }
    }

    void report(String message) {
        reportBelow("", message);
    }

    void reportAt(String key, String message) {
        reportBelow(JsonPaths.member(key), message);
    }

    void reportBelow(String subPath, String message) {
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
