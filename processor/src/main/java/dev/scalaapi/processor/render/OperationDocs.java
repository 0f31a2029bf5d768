package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The prose of a client's methods, for both languages. */
public final class OperationDocs {
    private OperationDocs() {}

    /** The summary, or else the method and path. */
    public static String brief(Operation operation) {
        return operation.summary().isBlank()
                ? operation.key()
                : operation.summary().strip();
    }

    /** The summary, the description, and the method and path, as paragraphs. */
    public static String full(Operation operation) {
        return Stream.of(operation.summary(), operation.meta().description(), operation.key())
                .map(String::strip)
                .filter(paragraph -> !paragraph.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n\n"));
    }

    /** The description, with what a signature cannot show. */
    public static String of(Argument argument) {
        Node fallback = argument.defaultValue();
        String description = argument.meta().description().strip();
        String notes = (argument.meta().deprecated() ? " Deprecated." : "")
                + (fallback == null ? "" : " The server's default is " + fallback.toJson() + ".");
        boolean needsStop = !notes.isEmpty() && !description.isEmpty() && !description.endsWith(".");
        return (description + (needsStop ? "." : "") + notes).strip();
    }

    public static String of(Tag tag) {
        return ("Calls the operations tagged \"" + tag.name() + "\". Thread-safe.\n\n"
                        + tag.meta().description())
                .strip();
    }
}
