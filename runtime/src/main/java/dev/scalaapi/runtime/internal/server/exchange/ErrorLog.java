package dev.scalaapi.runtime.internal.server.exchange;

import org.jspecify.annotations.Nullable;

/** Reports what went wrong inside the server to the {@link System.Logger} {@code dev.scalaapi.server}. */
public final class ErrorLog {
    private static final String NAME = "dev.scalaapi.server";

    private static volatile boolean exiting;

    private ErrorLog() {}

    /** The JDK's logging closes its handlers as soon as the JVM begins to exit, while requests are still served. */
    public static void jvmIsExiting() {
        exiting = true;
    }

    @SuppressWarnings("SystemOut")
    public static void report(String message, @Nullable Throwable cause) {
        if (exiting) {
            System.err.println(message);
            if (cause != null) {
                cause.printStackTrace(System.err);
            }
        } else {
            System.getLogger(NAME).log(System.Logger.Level.ERROR, message, cause);
        }
    }

    public static void warn(String message) {
        System.getLogger(NAME).log(System.Logger.Level.WARNING, message);
    }

    /** Keeps a caller's text on one line. */
    public static StringBuilder appendPrintable(StringBuilder out, String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            out.append(c < ' ' || c > '~' ? '?' : c);
        }
        return out;
    }
}
