package dev.scalaapi.runtime.support;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A response that came as its operation declares it, and is no success. A case of a sealed failure is made from it. */
public final class DeclaredFailure {
    private final Operation operation;
    private final String key;
    private final int status;
    private final @Nullable Object body;

    /** Internal. */
    public DeclaredFailure(Operation operation, String key, int status, @Nullable Object body) {
        this.operation = operation;
        this.key = key;
        this.status = status;
        this.body = body;
    }

    Operation operation() {
        return operation;
    }

    /** The declared status, with a number after it for each further body of that status: "404", "404 2". */
    public String key() {
        return key;
    }

    public int status() {
        return status;
    }

    /** Only for a response that declares one. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T body() {
        return (T) Objects.requireNonNull(body);
    }
}
