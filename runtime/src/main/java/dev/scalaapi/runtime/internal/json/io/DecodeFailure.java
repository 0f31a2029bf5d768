package dev.scalaapi.runtime.internal.json.io;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.text.JsonPaths;

/** A fault while reading. It has no stack trace, as unions try and fail often, and gains its path as it unwinds. */
public final class DecodeFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final String reason;
    private final String path;
    private final int depth;

    /** The faults that something treats in a way of their own. */
    public enum Kind {
        MISFIT,
        /** Input beyond a limit: no other branch of a union is tried. */
        LIMIT,
        /** An enum value or discriminator that the spec does not list. */
        UNLISTED,
        /** A value that a lenient read finds to be something else, such as the report of an error. */
        FOREIGN,
        INT_OVERFLOW,
        LONG_OVERFLOW
    }

    public DecodeFailure(String reason) {
        this(Kind.MISFIT, reason);
    }

    public DecodeFailure(Kind kind, String reason) {
        this(kind, reason, "", 0);
    }

    private DecodeFailure(Kind kind, String reason, String path, int depth) {
        super(null, null, false, false);
        this.kind = kind;
        this.reason = reason;
        this.path = path;
        this.depth = depth;
    }

    public static DecodeFailure limit(String reason) {
        return new DecodeFailure(Kind.LIMIT, reason);
    }

    public static DecodeFailure of(RuntimeException fault) {
        if (fault instanceof DecodeFailure failure) {
            return failure;
        }
        return new DecodeFailure("malformed JSON: " + fault.getMessage());
    }

    public DecodeFailure under(String key) {
        return below(JsonPaths.member(key));
    }

    public DecodeFailure under(int index) {
        return below("[" + index + "]");
    }

    /** The same failure, after these steps of a path. */
    public DecodeFailure below(String step) {
        return new DecodeFailure(kind, reason, step + path, depth + 1);
    }

    public DecodeFailure because(String otherReason) {
        return new DecodeFailure(kind, otherReason, path, depth);
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return reason;
    }

    public int depth() {
        return depth;
    }

    public boolean isLimit() {
        return kind == Kind.LIMIT;
    }

    public boolean isOverflow() {
        return kind == Kind.INT_OVERFLOW || kind == Kind.LONG_OVERFLOW;
    }

    public DecodeException toException() {
        return new DecodeException("$" + path, reason);
    }
}
