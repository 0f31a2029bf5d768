package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.server.RequestContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one request. Several threads may use it, but one after the other. */
public abstract class ActiveRequest implements RequestContext.WithHeaders<Object> {
    public final Exchange exchange;
    public final long startNanos = System.nanoTime();

    private final String path;
    private @Nullable BodyBuffer buffered;
    private @Nullable RawFields queryPairs;
    private @Nullable RawFields cookies;
    private @Nullable Headers headers;
    private @Nullable BodyStorage storage;
    private List<Object> principals = List.of();
    private Headers responseHeaders = Headers.empty();
    private int status;
    private boolean answered;
    private volatile boolean hasOnlyReply;

    protected ActiveRequest(Exchange exchange) {
        this.exchange = exchange;
        this.path = exchange.rawPath();
    }

    /** Makes later reads take the body from this buffer, since the engine gives it only once. */
    public void replay(BodyBuffer body) {
        buffered = body;
    }

    /** Null unless the body has been read already. */
    public @Nullable BodyBuffer replayed() {
        return buffered;
    }

    public CompletableFuture<?> readBody(BodySink sink) {
        if (buffered == null) {
            return exchange.readBody(sink);
        }
        try {
            Feed<ByteBuffer> chunks = buffered.chunks();
            for (ByteBuffer chunk = chunks.poll(); chunk != null; chunk = chunks.poll()) {
                sink.accept(chunk);
            }
            return CompletableFuture.completedFuture(buffered);
        } catch (IOException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** The body, for a reader that takes it piece by piece. */
    public Feed<ByteBuffer> bodyChunks() {
        return buffered == null ? exchange.body() : buffered.chunks();
    }

    /** What stands for the placeholders of the path, still escaped. */
    public abstract List<String> pathValues();

    public RawFields queryPairs() {
        if (queryPairs == null) {
            queryPairs =
                    RawFields.pairs(Objects.requireNonNullElse(exchange.rawQuery(), ""), '&', RawValue.Escaping.FORM);
        }
        return queryPairs;
    }

    public RawFields cookies() {
        if (cookies == null) {
            cookies = RawFields.cookies(exchange.headerLines("Cookie"));
        }
        return cookies;
    }

    public synchronized BodyStorage storage(ServerSettings settings) {
        if (storage == null) {
            storage = new BodyStorage(settings.tempDirectory);
            if (answered) {
                storage.release();
            }
        }
        return storage;
    }

    /** Calls the handler, and keeps the room of the body until that has finished. */
    public <T> CompletableFuture<T> holdingBody(Supplier<CompletableFuture<T>> handler) {
        BodyStorage used = storage;
        if (used == null) {
            return handler.get();
        }
        used.setHandled(true);
        return handler.get().whenComplete((result, failure) -> used.setHandled(false));
    }

    /** Once the handler has finished, no more is left of the body than its reply. */
    public void keepOnly(PreparedReply reply) {
        BodyStorage used = storage;
        if (used != null && reply.stream() == null) {
            used.keep(reply.bytes().length);
            hasOnlyReply = true;
        }
    }

    /** The reply as it is to wait for the caller, who may never read it, and so must not keep the room of a body. */
    public PreparedReply parked(PreparedReply reply) {
        BodyStorage used = storage;
        return used == null || !hasOnlyReply || reply.stream() != null ? reply : used.park(reply);
    }

    /** Whether ending it may block: on temporary files, or on the user's code. */
    public boolean isSlowToEnd() {
        BodyStorage used = storage;
        return exchange.hasBodiesToClose() || (used != null && used.hasFiles());
    }

    public void releaseStorage() {
        BodyStorage used;
        synchronized (this) {
            answered = true;
            used = storage;
        }
        if (used != null) {
            used.release();
        }
    }

    public void setPrincipals(List<Object> all) {
        principals = all;
    }

    /** Zero unless the handler chose one. */
    public int chosenStatus() {
        return status;
    }

    public Headers responseHeaders() {
        return responseHeaders;
    }

    public void resetResponseHeaders(Headers earlier) {
        responseHeaders = earlier;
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
    public void onCancel(Runnable task) {
        exchange.departure.listen(Objects.requireNonNull(task, "task"));
    }

    @Override
    public void setStatus(int chosen) {
        status = PreparedReply.empty(chosen).status();
    }

    @Override
    public void addResponseHeader(String name, String value) {
        responseHeaders = responseHeaders.added(name, value);
    }

    @Override
    public String toString() {
        return ErrorLog.appendPrintable(new StringBuilder(), operationId() + " (" + method() + " " + path + ")")
                .toString();
    }
}
