package dev.scalaapi.runtime.internal.http;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Looks into the failures of futures. */
public final class Failures {
    private Failures() {}

    /** What was thrown, without the exceptions that futures wrap around it. */
    public static Throwable unwrap(Throwable failure) {
        Throwable cause = failure.getCause();
        boolean isWrapper = failure instanceof CompletionException || failure instanceof ExecutionException;
        return isWrapper && cause != null ? unwrap(cause) : failure;
    }
}
