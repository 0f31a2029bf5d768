package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.shape.Casts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes an operation to the client and the server alike. Compared by identity, so that it can key a cache.
 *
 * <p>The value of a successful call is: the branch of {@link #result} whose index is that of the response among the
 * successful ones, if there is a result union; else the response's body; else nothing.
 */
public final class Operation {
    private final String name;
    private final String id;
    private final String method;
    private final String path;
    private final List<Argument> arguments;
    private final @Nullable RequestBody body;
    private final List<Response> responses;
    private final @Nullable JsonCodec<Object> result;
    private final @Nullable JsonCodec<Object> responseHeaders;
    private final List<Security> security;
    private final List<BaseUrl> servers;
    private final String baseName;
    private final boolean clientOnly;
    private final boolean lenient;
    private final boolean isWebhook;
    private final List<String> rawTypes;
    private final boolean mayBeUnmodified;
    private final boolean nullIsNoBody;
    private final List<String> mayBeEmpty;
    private final String keyHeader;
    private final boolean keyIsOrdered;
    private final boolean hasSecretBodies;
    private final @Nullable Paging paging;
    private final @Nullable StreamFlag streamFlag;

    /**
     * The body of a request: the BODY argument, or else the FORM arguments.
     *
     * @param format that of the first representation
     * @param mediaTypes those of the representations. The first is the usual one; they may be ranges
     */
    public record RequestBody(
            Format format, List<String> mediaTypes, boolean isRequired, List<Representation> representations) {
        public RequestBody(Format format, List<String> mediaTypes, boolean isRequired) {
            this(format, mediaTypes, isRequired, Representation.allOf(format, mediaTypes));
        }

        private static RequestBody of(boolean isRequired, Representation... all) {
            return new RequestBody(
                    all[0].format(),
                    Stream.of(all).map(Representation::mediaType).toList(),
                    isRequired,
                    List.of(all));
        }
    }

    private Operation(Builder builder) {
        name = builder.name;
        id = builder.id;
        method = builder.method;
        path = builder.path;
        arguments = builder.arguments;
        body = builder.body;
        responses = builder.responses;
        result = builder.result;
        responseHeaders = builder.responseHeaders;
        security = builder.security;
        servers = builder.servers;
        baseName = builder.baseName;
        isWebhook = builder.isWebhook;
        clientOnly = builder.clientOnly;
        lenient = builder.lenient;
        rawTypes = builder.rawTypes;
        mayBeUnmodified = builder.mayBeUnmodified;
        nullIsNoBody = builder.nullIsNoBody;
        mayBeEmpty = builder.mayBeEmpty;
        keyHeader = builder.keyHeader;
        keyIsOrdered = builder.keyIsOrdered;
        hasSecretBodies = builder.hasSecretBodies;
        paging = builder.paging;
        streamFlag = builder.streamFlag;
    }

    /** Begins the description of the operation whose generated method is called {@code name}. */
    public static Builder of(String name, String method, String path) {
        return new Builder(name, method, path);
    }

    /** The name of the generated method, unique in its tag. */
    public String name() {
        return name;
    }

    /** The operationId, or the name if there is none. */
    public String id() {
        return id;
    }

    public String method() {
        return method;
    }

    /** The template as the spec has it, which may go on with a query or a fragment. */
    public String path() {
        return path;
    }

    /** In the order of the generated method's parameters. */
    public List<Argument> arguments() {
        return arguments;
    }

    public @Nullable RequestBody body() {
        return body;
    }

    /** In declared order. If none is a success, any 2xx is one, without a body. */
    public List<Response> responses() {
        return responses;
    }

    public @Nullable JsonCodec<Object> result() {
        return result;
    }

    /** A model with an optional field per header of the successful responses, each in the simple style. */
    public @Nullable JsonCodec<Object> responseHeaders() {
        return responseHeaders;
    }

    /** Alternatives, any one of which suffices; none if the operation is open. */
    public List<Security> security() {
        return security;
    }

    /** Empty unless they differ from the API's. */
    public List<BaseUrl> servers() {
        return servers;
    }

    /** The name of the operation that this is a variant of, with other media types; else its own. */
    public String baseName() {
        return baseName;
    }

    public boolean isVariant() {
        return !baseName.equals(name);
    }

    /** Whether this variant has no handler, as that of its base takes the same requests. */
    public boolean isClientOnly() {
        return clientOnly;
    }

    /** Whether a client repairs its responses, unless it is configured not to. */
    public boolean isLenient() {
        return lenient;
    }

    /** Whether the API sends this request to its user. The path is then what follows the receiver's URL, if anything. */
    public boolean isWebhook() {
        return isWebhook;
    }

    /** Further media types of the result, which no codec reads. */
    public List<String> rawTypes() {
        return rawTypes;
    }

    /** Whether a 304 is a response without a value, rather than a failure, although the result has no case for it. */
    public boolean mayBeUnmodified() {
        return mayBeUnmodified;
    }

    /** Whether the optional body may be JSON's null, for which its type has no value. */
    public boolean nullIsNoBody() {
        return nullIsNoBody;
    }

    /** Null unless the client sets or refuses such a flag. */
    public @Nullable StreamFlag streamFlag() {
        return streamFlag;
    }

    /** Whether this is the variant that sets the flag, and gives the stream. */
    public boolean setsStreamFlag() {
        return streamFlag != null && streamFlag.streams();
    }

    /** The query parameters and form fields with {@code allowEmptyValue}. */
    public List<String> mayBeEmpty() {
        return mayBeEmpty;
    }

    /** The header that takes an idempotency key, or empty. */
    public String keyHeader() {
        return keyHeader;
    }

    /** Whether that key must be a UUID of version 7. */
    public boolean keyIsOrdered() {
        return keyIsOrdered;
    }

    /** Whether a body is or holds a password that has no name of its own. */
    public boolean hasSecretBodies() {
        return hasSecretBodies;
    }

    public @Nullable Paging paging() {
        return paging;
    }

    @Override
    public String toString() {
        return id + " (" + method + " " + path + ")";
    }

    /** Gathers a description; {@link #responses} ends it. */
    public static final class Builder {
        private final String name;
        private final String method;
        private final String path;
        private String id;
        private List<Argument> arguments = List.of();
        private @Nullable RequestBody body;
        private List<Response> responses = List.of();
        private @Nullable JsonCodec<Object> result;
        private @Nullable JsonCodec<Object> responseHeaders;
        private List<Security> security = List.of();
        private List<BaseUrl> servers = List.of();
        private String baseName;
        private boolean clientOnly;
        private boolean lenient;
        private boolean isWebhook;
        private List<String> rawTypes = List.of();
        private boolean mayBeUnmodified;
        private boolean nullIsNoBody;
        private @Nullable StreamFlag streamFlag;
        private List<String> mayBeEmpty = List.of();
        private String keyHeader = "";
        private boolean keyIsOrdered;
        private boolean hasSecretBodies;
        private @Nullable Paging paging;

        private Builder(String name, String method, String path) {
            this.name = name;
            this.id = name;
            this.baseName = name;
            this.method = method;
            this.path = path;
        }

        public Builder id(String operationId) {
            id = operationId;
            return this;
        }

        public Builder arguments(Argument... all) {
            arguments = List.of(all);
            return this;
        }

        public Builder requiresBody(Format format, String... mediaTypes) {
            body = new RequestBody(format, List.of(mediaTypes), true);
            return this;
        }

        public Builder allowsBody(Format format, String... mediaTypes) {
            body = new RequestBody(format, List.of(mediaTypes), false);
            return this;
        }

        public Builder requiresBodyAs(Representation... all) {
            body = RequestBody.of(true, all);
            return this;
        }

        public Builder allowsBodyAs(Representation... all) {
            body = RequestBody.of(false, all);
            return this;
        }

        public Builder variantOf(String operationName) {
            baseName = operationName;
            return this;
        }

        /** This method sets the flag at that place, and gives the stream in place of the result of {@code plain}. */
        public Builder streamOf(String plain, boolean isOnByDefault, int argument, String... properties) {
            streamFlag = new StreamFlag(true, plain, isOnByDefault, argument, List.of(properties));
            return this;
        }

        /** This method leaves the flag at that place to {@code streaming}. */
        public Builder streamedBy(String streaming, boolean isOnByDefault, int argument, String... properties) {
            streamFlag = new StreamFlag(false, streaming, isOnByDefault, argument, List.of(properties));
            return this;
        }

        public Builder lenient() {
            lenient = true;
            return this;
        }

        public Builder webhook() {
            isWebhook = true;
            return this;
        }

        public Builder clientOnly() {
            clientOnly = true;
            return this;
        }

        public Builder rawTypes(String... mediaTypes) {
            rawTypes = List.of(mediaTypes);
            return this;
        }

        public Builder mayBeUnmodified() {
            mayBeUnmodified = true;
            return this;
        }

        public Builder nullIsNoBody() {
            nullIsNoBody = true;
            return this;
        }

        public Builder keyedBy(String header, boolean isOrdered) {
            keyHeader = header;
            keyIsOrdered = isOrdered;
            return this;
        }

        public Builder secretBodies() {
            hasSecretBodies = true;
            return this;
        }

        public Builder mayBeEmpty(String... names) {
            mayBeEmpty = List.of(names);
            return this;
        }

        public Builder paged(Paging how) {
            paging = how;
            return this;
        }

        public Builder result(JsonCodec<?> union) {
            result = Casts.value(union);
            return this;
        }

        public Builder responseHeaders(JsonCodec<?> model) {
            responseHeaders = Casts.value(model);
            return this;
        }

        public Builder security(Security... alternatives) {
            security = List.of(alternatives);
            return this;
        }

        public Builder servedAt(BaseUrl... urls) {
            servers = List.of(urls);
            return this;
        }

        public Operation responses(Response... all) {
            responses = List.of(all);
            return new Operation(this);
        }
    }
}
