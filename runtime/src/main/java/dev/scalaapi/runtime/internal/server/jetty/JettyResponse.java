package dev.scalaapi.runtime.internal.server.jetty;

import dev.scalaapi.runtime.server.engine.EngineReply;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Invocable;
import org.jspecify.annotations.Nullable;

/** Writes one reply through Jetty, without blocking. */
@SuppressWarnings("FutureReturnValueIgnored") // A failure of any of them reaches abort.
final class JettyResponse {
    private final JettyRequest request;
    private final Response response;
    private final Callback callback;
    private final AtomicBoolean isOver = new AtomicBoolean();

    JettyResponse(JettyRequest request, Response response, Callback callback) {
        this.request = request;
        this.response = response;
        this.callback = callback;
    }

    /** Call it on the thread that Jetty gave the request, which then does the work. */
    void send(Supplier<CompletableFuture<EngineReply>> answer) {
        request.runAsWorker(() -> answer.get().thenAccept(this::begin));
    }

    private void begin(EngineReply reply) {
        try {
            setHead(reply);
            ByteBuffer whole = reply.wholeBody().orElse(null);
            if (whole != null) {
                write(reply, true, whole, () -> finish(reply));
            } else {
                reply.body().subscribe(new Chunks(reply));
            }
        } catch (RuntimeException refused) {
            abort(reply, refused);
        }
    }

    private void setHead(EngineReply reply) {
        response.setStatus(reply.status());
        HttpFields.Mutable out = response.getHeaders();
        reply.headers().forEach((name, value) -> {
            if (HttpHeader.DATE.is(name)) {
                out.put(name, value);
            } else {
                out.add(name, value);
            }
        });
        String contentType = reply.contentType().orElse(null);
        if (MimeTypes.Type.APPLICATION_JSON.asString().equals(contentType)) {
            out.put(MimeTypes.Type.APPLICATION_JSON.getContentTypeField());
        } else if (contentType != null) {
            out.put(HttpHeader.CONTENT_TYPE, contentType);
        }
        reply.length().ifPresent(length -> out.put(HttpHeader.CONTENT_LENGTH, length));
    }

    private void write(EngineReply reply, boolean isLast, ByteBuffer bytes, Runnable then) {
        SlicedWrite.write(
                response,
                isLast,
                bytes,
                Callback.from(Invocable.InvocationType.NON_BLOCKING, then, failure -> abort(reply, failure)));
    }

    private void finish(EngineReply reply) {
        if (!isOver.getAndSet(true)) {
            request.stopWatching();
            reply.close();
            request.body.discardRest(callback::succeeded);
        }
    }

    /** So that the caller can tell that the response is incomplete. Jetty does not log an {@code EofException}. */
    private void abort(EngineReply reply, Throwable cause) {
        if (!isOver.getAndSet(true)) {
            request.stopWatching();
            reply.close();
            callback.failed(response.isCommitted() ? new EofException(cause) : cause);
        }
    }

    /** The end of a body may be told while a write is under way, and Jetty takes one at a time. */
    private final class Chunks implements Flow.Subscriber<ByteBuffer> {
        private final EngineReply reply;
        private Flow.@Nullable Subscription subscription;
        private volatile CompletableFuture<Boolean> lastWrite = new CompletableFuture<>();

        Chunks(EngineReply reply) {
            this.reply = reply;
        }

        /** The caller gets the headers now, since the first item may be long in coming. */
        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
            onNext(BufferUtil.EMPTY_BUFFER);
        }

        @Override
        public void onNext(ByteBuffer bytes) {
            CompletableFuture<Boolean> written = new CompletableFuture<>();
            lastWrite = written;
            write(reply, false, bytes, () -> {
                written.complete(true);
                Objects.requireNonNull(subscription).request(1);
            });
        }

        @Override
        public void onError(Throwable failure) {
            lastWrite.thenRun(() -> abort(reply, failure));
        }

        @Override
        public void onComplete() {
            lastWrite.thenRun(() -> write(reply, true, BufferUtil.EMPTY_BUFFER, () -> finish(reply)));
        }
    }
}
