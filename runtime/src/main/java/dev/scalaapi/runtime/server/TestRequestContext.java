package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.values.HeaderModels;
import dev.scalaapi.runtime.internal.jackson.ModelJson;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.support.Facade;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A context for a unit test that calls a service itself; {@link RequestContext#forTest} makes one. Each {@code with}
 * method gives a changed copy, on which no handler has set a status or header yet.
 */
public final class TestRequestContext implements RequestContext.WithHeaders<Object> {
    private final List<Object> principals = new ArrayList<>();
    private final Map<String, Object> attributes = new HashMap<>();
    private String operationId = "-";
    private String method = "GET";
    private String target = "/";
    private String remoteAddress = "127.0.0.1";
    private Headers headers = Headers.empty();
    private @Nullable String responseType;
    private OptionalInt status = OptionalInt.empty();
    private Headers responseHeaders = Headers.empty();

    TestRequestContext() {}

    /** With one more principal, as an authenticator would grant it. */
    public TestRequestContext withPrincipal(Object principal) {
        return with(copy -> copy.principals.add(Objects.requireNonNull(principal, "principal")));
    }

    /** With one more header of the request. */
    public TestRequestContext withHeader(String name, String value) {
        return with(copy -> copy.headers = headers.added(name, value));
    }

    public TestRequestContext withAttribute(String name, Object value) {
        return with(copy -> copy.setAttribute(name, value));
    }

    /** The path may go on with a query, as in {@code /pets?limit=2}. The default is {@code GET /}. */
    public TestRequestContext withRequest(String httpMethod, String path) {
        return with(copy -> {
            copy.method = httpMethod;
            copy.target = path;
        });
    }

    public TestRequestContext withOperationId(String id) {
        return with(copy -> copy.operationId = id);
    }

    public TestRequestContext withRemoteAddress(String address) {
        return with(copy -> copy.remoteAddress = address);
    }

    public TestRequestContext withResponseType(String mediaType) {
        return with(copy -> copy.responseType = mediaType);
    }

    /** This very context, for a handler that takes a {@code WithHeaders}. */
    public <H> RequestContext.WithHeaders<H> typed() {
        return Casts.value(this);
    }

    /** The status that the handler set, if it did. */
    public synchronized OptionalInt status() {
        return status;
    }

    /** The headers that the handler set, with or without their model, as they would be sent. */
    public synchronized Headers responseHeaders() {
        return responseHeaders;
    }

    private synchronized TestRequestContext with(Consumer<TestRequestContext> change) {
        TestRequestContext copy = new TestRequestContext();
        copy.principals.addAll(principals);
        copy.attributes.putAll(attributes);
        copy.operationId = operationId;
        copy.method = method;
        copy.target = target;
        copy.remoteAddress = remoteAddress;
        copy.headers = headers;
        copy.responseType = responseType;
        change.accept(copy);
        return copy;
    }

    @Override
    public String operationId() {
        return operationId;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String path() {
        return target.split("\\?", 2)[0];
    }

    @Override
    public Optional<String> query() {
        int mark = target.indexOf('?');
        return mark < 0 ? Optional.empty() : Optional.of(target.substring(mark + 1));
    }

    @Override
    public Headers headers() {
        return headers;
    }

    @Override
    public String remoteAddress() {
        return remoteAddress;
    }

    @Override
    public Optional<Object> principal() {
        return principal(Object.class);
    }

    @Override
    public <P> Optional<P> principal(Class<P> type) {
        return principals.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    @Override
    public synchronized Optional<Object> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    @Override
    public synchronized void setAttribute(String name, Object value) {
        attributes.put(name, value);
    }

    @Override
    public Optional<String> responseType() {
        return Optional.ofNullable(responseType);
    }

    @Override
    public synchronized void setStatus(int chosen) {
        status = OptionalInt.of(Reply.of(chosen).status());
    }

    @Override
    public synchronized void addResponseHeader(String name, String value) {
        responseHeaders = responseHeaders.added(name, value);
    }

    @Override
    public synchronized void setResponseHeaders(Object model) {
        JsonCodec<Object> codec = ModelJson.codecOfModel(model.getClass());
        responseHeaders = responseHeaders.updated(
                HeaderModels.write(codec, model instanceof Facade ? codec.fromJava(model) : model));
    }
}
