package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What all operations of a spec share.
 *
 * @param requestTypes the media types of all its requests, also of those that are not generated; null if not known
 * @param responseTypes the same for its responses; null before edition 3, whose clients refuse fewer types
 * @param errorModels those that the body of an undeclared failure may be
 * @param passwords the names of the properties, parameters and headers that hold one
 * @param hasConditions whether its server takes the optional validator
 */
public record ApiInfo(
        String title,
        String userAgent,
        List<BaseUrl> servers,
        List<Scheme> schemes,
        @Nullable List<String> requestTypes,
        @Nullable List<String> responseTypes,
        List<Supplier<JsonCodec<?>>> errorModels,
        List<String> passwords,
        boolean hasConditions) {
    public ApiInfo(String title, String userAgent, List<BaseUrl> servers, List<Scheme> schemes) {
        this(title, userAgent, servers, schemes, null, null, List.of(), List.of(), false);
    }

    public static ApiInfo of(String title, String userAgent) {
        return new ApiInfo(title, userAgent, List.of(), List.of());
    }

    public ApiInfo servedAt(BaseUrl... urls) {
        return new ApiInfo(
                title,
                userAgent,
                List.of(urls),
                schemes,
                requestTypes,
                responseTypes,
                errorModels,
                passwords,
                hasConditions);
    }

    public ApiInfo securedBy(Scheme... all) {
        return new ApiInfo(
                title,
                userAgent,
                servers,
                List.of(all),
                requestTypes,
                responseTypes,
                errorModels,
                passwords,
                hasConditions);
    }

    public ApiInfo consuming(String... types) {
        return new ApiInfo(
                title,
                userAgent,
                servers,
                schemes,
                List.of(types),
                responseTypes,
                errorModels,
                passwords,
                hasConditions);
    }

    public ApiInfo producing(String... types) {
        return new ApiInfo(
                title,
                userAgent,
                servers,
                schemes,
                requestTypes,
                List.of(types),
                errorModels,
                passwords,
                hasConditions);
    }

    public ApiInfo hiding(String... names) {
        return new ApiInfo(
                title,
                userAgent,
                servers,
                schemes,
                requestTypes,
                responseTypes,
                errorModels,
                List.of(names),
                hasConditions);
    }

    public ApiInfo withConditions() {
        return new ApiInfo(
                title, userAgent, servers, schemes, requestTypes, responseTypes, errorModels, passwords, true);
    }

    /** Adds an error model, whose class is loaded only when a failure is looked into. */
    public ApiInfo failingWith(Supplier<JsonCodec<?>> model) {
        List<Supplier<JsonCodec<?>>> all =
                Stream.concat(errorModels.stream(), Stream.of(model)).toList();
        return new ApiInfo(
                title, userAgent, servers, schemes, requestTypes, responseTypes, all, passwords, hasConditions);
    }

    /** Whether the code is of edition 3 or later, the first to list its response types. */
    public boolean hasEdition3() {
        return responseTypes != null;
    }
}
