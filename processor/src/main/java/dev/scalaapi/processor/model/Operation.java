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
 * @param tag the first tag, or "default"
 * @param parameters in declared order
 * @param result what a successful call gives; null for nothing
 * @param resultIsChoice whether {@code result} is a union with one branch per successful response, in their order
 * @param responseHeaders an object model with an optional property per header of the successful responses
 * @param arguments an object model with a property per {@link #signature} entry, where one is wanted or needed
 * @param security alternatives, any one of which suffices; each needs all its entries, and an empty one needs nothing
 * @param servers empty unless they differ from the API's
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
        List<Server> servers) {

    /** Unique in the API, even where ids are missing or repeated: {@code GET /pets/{id}}. */
    public String key() {
        return method + " " + path;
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
        return types;
    }
}
