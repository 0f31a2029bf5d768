package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.HeaderModels;
import dev.scalaapi.runtime.internal.http.Piece;
import dev.scalaapi.runtime.internal.http.Received;
import dev.scalaapi.runtime.internal.json.ObjectMachinery;
import dev.scalaapi.runtime.server.RequestContext;
import dev.scalaapi.runtime.support.Facade;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The state of one request. Threads take turns with it, and futures order their turns. */
final class ActiveRequest implements RequestContext.WithHeaders<Object> {
    final Exchange exchange;
    final long startNanos = System.nanoTime();

    private final String path;
    private @Nullable Endpoint endpoint;
    private List<String> pathValues = List.of();
    private @Nullable Received queryPairs;
    private @Nullable Received cookies;
    private @Nullable Headers headers;
    private @Nullable Storage storage;
    private List<Object> principals = List.of();
    private Headers responseHeaders = Headers.empty();
    private int status;
    private boolean answered;

    ActiveRequest(Exchange exchange) {
        this.exchange = exchange;
        this.path = exchange.rawPath();
    }

    void bind(Endpoint chosen, List<String> rawPathValues) {
        endpoint = chosen;
        pathValues = rawPathValues;
    }

    Endpoint endpoint() {
        return Objects.requireNonNull(endpoint);
    }

    List<String> pathValues() {
        return pathValues;
    }

    Received queryPairs() {
        if (queryPairs == null) {
            queryPairs = Received.pairs(Objects.requireNonNullElse(exchange.rawQuery(), ""), '&', Piece.Escaping.FORM);
        }
        return queryPairs;
    }

    Received cookies() {
        if (cookies == null) {
            cookies = Received.cookies(exchange.headerLines("Cookie"));
        }
        return cookies;
    }

    synchronized Storage storage(ServerSettings settings) {
        if (storage == null) {
            storage = new Storage(settings.tempDirectory);
            if (answered) {
                storage.release();
            }
        }
        return storage;
    }

    synchronized void releaseStorage() {
        answered = true;
        if (storage != null) {
            storage.release();
        }
    }

    void setPrincipals(List<Object> all) {
        principals = all;
    }

    /** Zero unless the handler chose one. */
    int chosenStatus() {
        return status;
    }

    Headers responseHeaders() {
        return responseHeaders;
    }

    void resetResponseHeaders(Headers earlier) {
        responseHeaders = earlier;
    }

    @Override
    public String operationId() {
        return endpoint == null ? "-" : endpoint.operation().id();
    }

    @Override
    public String method() {
        return exchange.method();
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public Optional<String> query() {
        return Optional.ofNullable(exchange.rawQuery());
    }

    @Override
    public Headers headers() {
        if (headers == null) {
            headers = exchange.headers();
        }
        return headers;
    }

    @Override
    public String remoteAddress() {
        return exchange.remoteAddress();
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
    public Optional<Object> attribute(String name) {
        return Optional.ofNullable(exchange.attribute(name));
    }

    @Override
    public void setAttribute(String name, Object value) {
        exchange.setAttribute(name, value);
    }

    @Override
    public void setStatus(int chosen) {
        status = Answer.empty(chosen).status();
    }

    @Override
    public void addResponseHeader(String name, String value) {
        responseHeaders = responseHeaders.added(name, value);
    }

    @Override
    public void setResponseHeaders(Object model) {
        ObjectMachinery<Object> codec =
                Objects.requireNonNull(endpoint().operation().responseHeaders());
        responseHeaders = responseHeaders.updated(
                HeaderModels.write(codec, model instanceof Facade ? codec.fromJava(model) : model));
    }

    @Override
    public String toString() {
        return ErrorLog.appendPrintable(new StringBuilder(), operationId() + " (" + method() + " " + path + ")")
                .toString();
    }
}
