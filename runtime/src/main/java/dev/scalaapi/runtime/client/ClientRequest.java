package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request as it is sent. Immutable. It may hold credentials, so {@code toString} shows no query or header. */
public final class ClientRequest {
    private final String operationId;
    private final String method;
    private final URI uri;
    private final Headers headers;
    private final @Nullable Binary body;

    private ClientRequest(String operationId, String method, URI uri, Headers headers, @Nullable Binary body) {
        this.operationId = operationId;
        this.method = method;
        this.uri = uri;
        this.headers = headers;
        this.body = body;
    }

    /** A request without a body. */
    public static ClientRequest of(String operationId, String method, URI uri, Headers headers) {
        return new ClientRequest(operationId, method, uri, headers, null);
    }

    /** The spec's operationId, or the generated method's name if there is none. */
    public String operationId() {
        return operationId;
    }

    public String method() {
        return method;
    }

    public URI uri() {
        return uri;
    }

    public Headers headers() {
        return headers;
    }

    /** A hook may read it only if it {@linkplain Binary#isRepeatable is repeatable}. */
    public Optional<Binary> body() {
        return Optional.ofNullable(body);
    }

    public ClientRequest withUri(URI other) {
        return new ClientRequest(operationId, method, other, headers, body);
    }

    /** With this as the header's only value. */
    public ClientRequest withHeader(String name, String value) {
        return withHeaders(headers.updated(name, value));
    }

    /** With these headers and no others. */
    public ClientRequest withHeaders(Headers others) {
        return new ClientRequest(operationId, method, uri, others, body);
    }

    /** With this body; the Content-Type header stays as it is. */
    public ClientRequest withBody(Binary other) {
        return new ClientRequest(operationId, method, uri, headers, other);
    }

    @Override
    public String toString() {
        return operationId + " (" + method + " " + Urls.origin(uri) + uri.getRawPath() + ")";
    }
}
