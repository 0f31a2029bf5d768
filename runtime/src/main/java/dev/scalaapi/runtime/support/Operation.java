package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.ObjectMachinery;
import dev.scalaapi.runtime.internal.json.UnionMachinery;
import java.util.List;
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
    private final @Nullable UnionMachinery<Object> result;
    private final @Nullable ObjectMachinery<Object> responseHeaders;
    private final List<Security> security;
    private final List<BaseUrl> servers;

    /**
     * The body of a request: the BODY argument, or else the FORM arguments.
     *
     * @param mediaTypes the first is sent, all are accepted; they may be ranges
     */
    public record RequestBody(Format format, List<String> mediaTypes, boolean isRequired) {}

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

    public @Nullable UnionMachinery<Object> result() {
        return result;
    }

    /** A model with an optional field per header of the successful responses, each in the simple style. */
    public @Nullable ObjectMachinery<Object> responseHeaders() {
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
        private @Nullable UnionMachinery<Object> result;
        private @Nullable ObjectMachinery<Object> responseHeaders;
        private List<Security> security = List.of();
        private List<BaseUrl> servers = List.of();

        private Builder(String name, String method, String path) {
            this.name = name;
            this.id = name;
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

        public Builder result(UnionMachinery<?> union) {
            result = Casts.value(union);
            return this;
        }

        public Builder responseHeaders(ObjectMachinery<?> model) {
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
