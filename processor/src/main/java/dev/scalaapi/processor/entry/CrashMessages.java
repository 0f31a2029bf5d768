package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.settings.ProcessorOption;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.annotation.IncompleteAnnotationException;

/** Words for a failure that no stage foresaw. */
final class CrashMessages {
    private CrashMessages() {}

    static String explain(Throwable failure, boolean withStackTrace) {
        if (!withStackTrace) {
            return explain(failure);
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return explain(failure) + "\n" + trace;
    }

    private static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "the compiler's " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory are too few for this"
                    + " spec; give it more (MAVEN_OPTS=-Xmx2g, or the build process heap size in an IDE)";
        }
        if (failure instanceof StackOverflowError) {
            return "the spec's schemas nest, or refer to each other, too deeply to follow";
        }
        if (failure instanceof UncheckedIOException io) {
            return "cannot read a file: " + io.getCause();
        }
        if (failure instanceof AnnotationTypeMismatchException || failure instanceof IncompleteAnnotationException) {
            return "an element of @GenerateScalaApi is missing or is not a constant";
        }
        if (failure instanceof LinkageError) {
            return "a library on the processor path is missing or has the wrong version: " + failure;
        }
        return "scalaapi failed with " + failure + ". This is a bug; please report it with the output of -A"
                + ProcessorOption.STACK_TRACES.key();
    }
}
