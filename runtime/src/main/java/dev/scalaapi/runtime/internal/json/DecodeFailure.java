package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.DecodeException;

/** A fault while reading. It has no stack trace, as unions try and fail often, and gains its path as it unwinds. */
final class DecodeFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String path;
    private final int depth;
    private final boolean limit;

    DecodeFailure(String reason) {
        this(reason, "", 0, false);
    }

    private DecodeFailure(String reason, String path, int depth, boolean limit) {
        super(null, null, false, false);
        this.reason = reason;
        this.path = path;
        this.depth = depth;
        this.limit = limit;
    }

    /** Input beyond a limit: no other branch of a union is tried. */
    static DecodeFailure limit(String reason) {
        return new DecodeFailure(reason, "", 0, true);
    }

    static DecodeFailure of(RuntimeException fault) {
        if (fault instanceof DecodeFailure failure) {
            return failure;
        }
        return new DecodeFailure("malformed JSON: " + fault.getMessage());
    }

    DecodeFailure under(String key) {
        return below(JsonPaths.member(key));
    }

    DecodeFailure under(int index) {
        return below("[" + index + "]");
    }

    private DecodeFailure below(String step) {
        return new DecodeFailure(reason, step + path, depth + 1, limit);
    }

    DecodeFailure because(String otherReason) {
        return new DecodeFailure(otherReason, path, depth, limit);
    }

    String reason() {
        return reason;
    }

    int depth() {
        return depth;
    }

    boolean isLimit() {
        return limit;
    }

    DecodeException toException() {
        return new DecodeException("$" + path, reason);
    }
}
