package dev.scalaapi.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP method on a path.
 *
 * @param id the operationId, or empty
 * @param tag the first tag that is no badge or audience, or "default"
 * @param parameters in declared order
 * @param result what a successful call gives; null for nothing
 * @param resultIsChoice whether {@code result} is a union with one branch per successful response, in their order
 * @param responseHeaders an object model with an optional property per header of the successful responses
 * @param arguments an object model with a property per {@link #signature} entry, where one is wanted or needed
 * @param security alternatives, any one of which suffices; each needs all its entries, and an empty one needs nothing
 * @param servers empty unless it has its own
 * @param streamFlag null unless the client sets or refuses such a flag
 * @param variant null unless this is one of another operation's variants
 * @param variants the same operation with the media types whose bodies are of other types, and as the stream that a
 *     flag asks for
 */
public record Operation(
        String id,
        String method,
        String path,
        String tag,
        List<String> tags,
        String summary,
        Meta meta,
        List<Parameter> parameters,
        @Nullable RequestBody body,
        List<Response> responses,
        @Nullable Type result,
        boolean resultIsChoice,
        @Nullable ModelId responseHeaders,
        @Nullable ModelId arguments,
        List<List<SecurityRequirement>> security,
        List<Server> servers,
        @Nullable StreamFlag streamFlag,
        @Nullable Variant variant,
        List<Operation> variants) {
    /**
     * How a variant differs from its operation.
     *
     * @param words such as "with json as csv"
     * @param clientOnly whether the operation's own handler takes its requests
     */
    public record Variant(String words, boolean clientOnly) {}

    /** Unique in the API, even where ids are missing or repeated: {@code GET /pets/{id}}. */
    public String key() {
        return variant == null ? route() : route() + " " + variant.words();
    }

    /** The method and path, which an operation shares with its variants. */
    public String route() {
        return method + " " + path;
    }

    /** Whether this is the variant that sets a flag, and gives the stream. */
    public boolean setsStreamFlag() {
        return streamFlag != null && streamFlag.streams();
    }

    /** This operation, and then its variants. */
    public Stream<Operation> withVariants() {
        return Stream.concat(Stream.of(this), variants.stream());
    }

    /** What a caller passes: required arguments first, each group in declared order, with the body last in its. */
    public List<Argument> signature() {
        return Argument.of(parameters, body);
    }

    /** Whether there are too many arguments for a method, so that {@link #arguments} is the only way to pass them. */
    public boolean isWide() {
        return Argument.areTooMany(signature());
    }

    /** The types that this operation uses. */
    public List<Type> types() {
        List<Type> types = new ArrayList<>();
        signature().forEach(argument -> types.add(argument.type()));
        for (Response response : responses) {
            Content content = response.content();
            if (content != null && content.type() != null) {
                types.add(content.type());
            }
        }
        Stream.ofNullable(result).forEach(types::add);
        Stream.of(responseHeaders, arguments).filter(Objects::nonNull).forEach(id -> types.add(new Type.Ref(id)));
        variants.forEach(each -> types.addAll(each.types()));
        return types;
    }
}
