package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Representation;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.StreamFlag;
import dev.scalaapi.processor.model.Tag;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The prose of a client's methods, for both languages. */
public final class OperationDocs {
    public static final String WITH_CONFIG =
            "A cheap copy with a changed configuration, which shares connections and tokens.";

    private OperationDocs() {}

    /** The summary, or else the method and path. */
    public static String brief(Operation operation) {
        return operation.summary().isBlank()
                ? operation.route()
                : operation.summary().strip();
    }

    /** The summary, the description, and the method and path, as paragraphs. */
    public static String full(Operation operation) {
        String description = operation.variant() == null ? operation.meta().description() : "";
        return Stream.of(operation.summary(), description, operation.route(), mediaTypes(operation), flagOf(operation))
                .map(String::strip)
                .filter(paragraph -> !paragraph.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n\n"));
    }

    private static String flagOf(Operation operation) {
        StreamFlag flag = operation.streamFlag();
        if (flag == null) {
            return "";
        }
        String name = flag.path().isEmpty()
                ? operation.signature().get(flag.argument()).name()
                : String.join(".", flag.path());
        return flag.streams()
                ? "Sets `" + name
                        + "` to true, and gives the items as they arrive. Read them to the end, or close the stream."
                : "`" + name + "` must not be true. For the stream, call the method that ends in `Streaming`.";
    }

    /** Which media types the method is for; empty where the operation has only one each way. */
    public static String mediaTypes(Operation operation) {
        Stream<Content> results = operation.responses().stream()
                .filter(Response::success)
                .flatMap(response -> Stream.ofNullable(response.content()));
        List<String> sent = typesOf(Stream.ofNullable(operation.body()).map(RequestBody::content));
        List<String> received = typesOf(results);
        if (operation.variant() == null && operation.variants().isEmpty() && sent.size() < 2 && received.size() < 2) {
            return "";
        }
        return ((sent.isEmpty() ? "" : "Request: " + String.join(", ", sent) + ". ")
                        + (received.isEmpty() ? "" : "Response: " + String.join(", ", received) + "."))
                .strip();
    }

    private static List<String> typesOf(Stream<Content> contents) {
        return contents.flatMap(content -> content.representations().stream())
                .map(Representation::mediaType)
                .filter(type -> !type.contains("*"))
                .distinct()
                .toList();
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
        if (tag.ofWebhooks()) {
            return "Sends the API's " + tag.name() + " to one receiver, whose URL is the base URL. Thread-safe.";
        }
        return ("Calls the operations tagged \"" + tag.name() + "\". Thread-safe.\n\n"
                        + tag.meta().description())
                .strip();
    }
}
