package dev.scalaapi.processor.model;

import java.util.Optional;

/** How a scalar is written, where its kind does not say all. */
public enum Notation {
    PLAIN,
    /** A number that is also read from a string. */
    QUOTABLE,
    /** A number that may also be the string "NaN", "Infinity" or "-Infinity". */
    NON_FINITE,
    QUOTABLE_NON_FINITE,
    /** A number that is written in a string. Before edition 3, the kind of these four is {@code STRING}. */
    QUOTED_INT32,
    QUOTED_INT64,
    QUOTED_BIG_INTEGER,
    QUOTED_DECIMAL,
    /** A string such as {@code PT1H30M}. */
    ISO_DURATION,
    /** A duration such as {@code 01:30:00}. */
    TIME_SPAN,
    /** A duration such as {@code 5400s}. */
    SECONDS,
    /** A time of day, with an offset or without. */
    TIME;

    /** The kind of the number, if it is one that is written in a string. */
    public Optional<ScalarKind> quotedKind() {
        return switch (this) {
            case QUOTED_INT32 -> Optional.of(ScalarKind.INT32);
            case QUOTED_INT64 -> Optional.of(ScalarKind.INT64);
            case QUOTED_BIG_INTEGER -> Optional.of(ScalarKind.BIG_INTEGER);
            case QUOTED_DECIMAL -> Optional.of(ScalarKind.DECIMAL);
            default -> Optional.empty();
        };
    }
}
