package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Response;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses among the media types of an operation, by what the client's configuration prefers. */
public final class PreferredTypes {
    private static final String ANY = "*/*";

    private PreferredTypes() {}

    /** The representation for the first preferred type that the spec covers, labelled with that type. */
    static Optional<Representation> among(List<Representation> declared, List<String> preferred) {
        return preferred.stream()
                .flatMap(type -> MediaType.parse(type).closestOf(declared).stream()
                        .filter(found -> canBeLabelled(found, MediaType.parse(type)))
                        .map(found -> found.labelled(type)))
                .findFirst();
    }

    /** A declared range covers many types, but the label must match the format that we write. */
    private static boolean canBeLabelled(Representation declared, MediaType type) {
        return !MediaType.parse(declared.mediaType()).isRange()
                || switch (declared.format()) {
                    case JSON -> type.isJson();
                    case XML -> type.isXml();
                    case TEXT, BINARY -> true;
                    default -> false;
                };
    }

    /** All that a success of the operation can come in. */
    static List<Representation> results(Operation operation) {
        List<Representation> declared = new ArrayList<>();
        successes(operation).forEach(body -> declared.addAll(body.representations()));
        operation.rawTypes().forEach(type -> declared.add(Representation.of(Format.BINARY, type)));
        return declared;
    }

    /** The preferred type, if it is one that the operation's result comes in and that no codec reads. */
    public static Optional<String> raw(Operation operation, List<String> preferred) {
        return among(results(operation), preferred)
                .map(Representation::mediaType)
                .filter(type -> operation.rawTypes().stream()
                        .anyMatch(each -> MediaType.parse(each).includes(MediaType.parse(type))));
    }

    /** The Accept header; empty for none. {@code hasVariants} if other methods ask for other types. */
    public static String accept(Operation operation, boolean hasVariants, List<String> preferred) {
        Set<String> wanted = new LinkedHashSet<>();
        raw(operation, preferred)
                .ifPresentOrElse(
                        wanted::add,
                        () -> successes(operation).forEach(body -> wanted.addAll(typesOf(body, preferred))));
        boolean givesContent = !wanted.isEmpty();
        // Where the server has a choice, it must not answer with a success in the type of an error.
        boolean negotiates = givesContent
                && (hasVariants
                        || !operation.rawTypes().isEmpty()
                        || successes(operation)
                                .anyMatch(body -> body.representations().size() > 1));
        Set<String> statuses = new HashSet<>();
        for (Response response : operation.responses()) {
            Response.Body body = response.body();
            if (!response.isSuccess() && body != null && statuses.add(response.status())) {
                typesOf(body, preferred).stream()
                        .filter(type -> !wanted.contains(type))
                        .forEach(type -> wanted.add(negotiates ? type + ";q=0.5" : type));
            }
        }
        // If only errors have a declared type, any other is accepted too, or the server might answer a success with
        // 406.
        return String.join(", ", wanted) + (givesContent || wanted.isEmpty() ? "" : ", " + ANY + ";q=0.1");
    }

    private static Stream<Response.Body> successes(Operation operation) {
        return operation.responses().stream()
                .filter(Response::isSuccess)
                .map(Response::body)
                .filter(Objects::nonNull);
    }

    /** What to ask for. A model is asked for in one type, and text or a file in all, for the server to choose. */
    private static List<String> typesOf(Response.Body body, List<String> preferred) {
        Optional<Representation> chosen = among(body.representations(), preferred);
        if (chosen.isPresent()) {
            return List.of(chosen.get().mediaType());
        }
        boolean isRaw = body.format() == Format.TEXT || body.format() == Format.BINARY;
        return body.representations().stream()
                .filter(each -> each.mediaType().equals(body.mediaType())
                        || (isRaw
                                ? each.format() == body.format()
                                : each.format() != body.format()
                                        && each.format() != Format.XML
                                        && MediaType.parse(each.mediaType()).isRange()))
                .map(each -> MediaType.isSendable(each.mediaType()) ? each.mediaType() : ANY)
                .toList();
    }
}
