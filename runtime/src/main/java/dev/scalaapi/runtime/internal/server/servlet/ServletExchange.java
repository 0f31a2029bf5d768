package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.server.engine.EngineReply;
import dev.scalaapi.runtime.server.engine.EngineRequest;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * One request of a servlet container. Its body is read by the container's thread, so that the handler then runs inside
 * the application's filters, with their thread-locals, whenever the last byte arrives.
 */
final class ServletExchange implements EngineRequest {
    /** How much of a refused body is read and dropped. If we closed while the client sends, it might miss the reply. */
    private static final long MOST_DISCARDED = 64 << 20;

    private static final int CHUNK_BYTES = 16 * 1024;

    private final HttpServletRequest request;
    private final ContainerThread thread = new ContainerThread();
    private final ServletBody body;
    private final String method;
    private final String target;
    private HttpServletResponse response;
    private @Nullable Headers headers;
    private String remoteAddress = "";
    private long contentLength;
    private @Nullable Head unsentHead;
    private @Nullable ByteBuffer overruledBody;
    private @Nullable Throwable abortCause;
    private volatile boolean bodyIsOver;
    private boolean clientIsGone;

    private record Head(
            int status, Headers headers, @Nullable String contentType, long length) {}

    ServletExchange(HttpServletRequest request, HttpServletResponse response) {
        this.request = request;
        this.response = response;
        body = new ServletBody(request, thread::isOver);
        method = request.getMethod();
        String context = request.getContextPath();
        String whole = request.getRequestURI();
        // If the request spells the context's path in another way, we cannot tell where it ends.
        String path = whole.startsWith(context + "/") ? whole.substring(context.length()) : "";
        target = request.getQueryString() == null ? path : path + "?" + request.getQueryString();
    }

    /** Goes on with a request that the dispatcher has taken, until it is answered or has to wait. */
    void proceed() throws IOException {
        thread.runWork(request, response);
        if (abortCause != null && !clientIsGone) {
            // Only an exception makes a container cut a response short.
            throw new IOException("the response to " + method + " is incomplete", abortCause);
        }
    }

    /** Whether a later dispatch of the request is ours to deal with. */
    boolean resume(DispatcherType type, HttpServletResponse dispatched) throws IOException {
        response = dispatched;
        if (type == DispatcherType.ASYNC) {
            proceed();
            return true;
        } else if (type == DispatcherType.ERROR && overruledBody != null && !response.isCommitted()) {
            send(overruledBody);
            return true;
        }
        // An error page must not be appended to half a response.
        return abortCause != null && response.isCommitted();
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String target() {
        return target;
    }

    @Override
    public Headers headers() {
        return copyRequest();
    }

    /** A handler may keep its context for longer than the container keeps the request. */
    private Headers copyRequest() {
        if (headers == null) {
            Map<String, List<String>> all = new LinkedHashMap<>();
            for (String name : Collections.list(request.getHeaderNames())) {
                all.put(name.toLowerCase(Locale.ROOT), Collections.list(request.getHeaders(name)));
            }
            remoteAddress = Objects.requireNonNullElse(request.getRemoteAddr(), "");
            contentLength = request.getContentLengthLong();
            headers = Headers.copyOf(all);
        }
        return headers;
    }

    @Override
    public String remoteAddress() {
        copyRequest();
        return remoteAddress;
    }

    @Override
    public Optional<Object> attribute(String name) {
        return thread.isOver() ? Optional.empty() : Optional.ofNullable(request.getAttribute(name));
    }

    @Override
    public void setAttribute(String name, Object value) {
        if (!thread.isOver()) {
            request.setAttribute(name, value);
        }
    }

    @Override
    public Optional<Executor> executor() {
        // From here on, other threads may ask about the request.
        copyRequest();
        return Optional.of(thread);
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return subscriber -> subscriber.onSubscribe(new Flow.Subscription() {
            @Override
            public void request(long one) {
                // The container's thread may be blocked in a middleware that waits for this one.
                Executor reader = thread.isPresent() ? Runnable::run : thread;
                reader.execute(() -> read(subscriber));
            }

            @Override
            public void cancel() {}
        });
    }

    private void read(Flow.Subscriber<? super ByteBuffer> subscriber) {
        byte[] chunk = new byte[contentLength < 0 ? CHUNK_BYTES : (int) Math.min(CHUNK_BYTES, contentLength + 1)];
        int count;
        bodyIsOver = true;
        try {
            count = body.read(chunk);
            bodyIsOver = count < 0;
        } catch (IOException | RuntimeException e) {
            subscriber.onError(e);
            return;
        }
        if (count < 0) {
            subscriber.onComplete();
        } else {
            subscriber.onNext(ByteBuffer.wrap(chunk, 0, count));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It never fails.
    void send(CompletableFuture<EngineReply> answer) {
        answer.thenAccept(reply -> {
            unsentHead = new Head(
                    reply.status(),
                    reply.headers(),
                    reply.contentType().orElse(null),
                    reply.length().orElse(-1));
            reply.wholeBody()
                    .ifPresentOrElse(
                            whole -> finish(whole, reply::close),
                            () -> reply.body().subscribe(new Chunks(reply)));
        });
    }

    /** Writes each piece of a body on the container's thread. */
    private final class Chunks implements Flow.Subscriber<ByteBuffer> {
        private final EngineReply reply;
        private Flow.@Nullable Subscription subscription;

        Chunks(EngineReply reply) {
            this.reply = reply;
        }

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
            onNext(ByteBuffer.allocate(0));
        }

        @Override
        public void onNext(ByteBuffer bytes) {
            thread.execute(() -> {
                try {
                    write(bytes);
                } catch (IOException | RuntimeException e) {
                    onError(e);
                    return;
                }
                Objects.requireNonNull(subscription).request(1);
            });
        }

        @Override
        public void onError(Throwable failure) {
            reply.close();
            abort(failure);
        }

        @Override
        public void onComplete() {
            finish(ByteBuffer.allocate(0), reply::close);
        }
    }

    private void write(ByteBuffer bytes) throws IOException {
        if (thread.isOver()) {
            throw new IOException("the container has ended the request");
        }
        clientIsGone = true;
        send(bytes);
        response.flushBuffer();
        clientIsGone = false;
    }

    private void send(ByteBuffer bytes) throws IOException {
        Head head = unsentHead;
        unsentHead = null;
        if (head != null) {
            response.setStatus(head.status());
            head.headers().forEach(response::addHeader);
            if (head.contentType() != null) {
                response.setContentType(head.contentType());
            }
            // Tomcat 11 closes the request when a write reaches the length, before its body can be discarded.
            if (bytes.remaining() < response.getBufferSize()) {
                append(bytes);
            }
            if (head.length() >= 0) {
                response.setContentLengthLong(head.length());
            }
        }
        append(bytes);
    }

    private void append(ByteBuffer bytes) throws IOException {
        if (bytes.hasRemaining()) {
            ByteBuffer heap = bytes.hasArray()
                    ? bytes
                    : ByteBuffer.allocate(bytes.remaining()).put(bytes).flip();
            response.getOutputStream().write(heap.array(), heap.arrayOffset() + heap.position(), heap.remaining());
            bytes.position(bytes.limit());
        }
    }

    private void finish(ByteBuffer bytes, Runnable done) {
        thread.execute(() -> {
            try {
                sendLast(bytes);
            } catch (IOException e) {
                clientIsGone = true;
            } finally {
                done.run();
                discardBody();
                body.release();
                thread.end();
            }
        });
    }

    private void sendLast(ByteBuffer bytes) throws IOException {
        if (thread.isOver()) {
            return;
        } else if (unsentHead != null && response.isCommitted()) {
            // Tomcat takes the response over when a read fails, and gives it back only for an error page.
            overruledBody = bytes;
            return;
        }
        send(bytes);
    }

    private void discardBody() {
        long length = contentLength;
        boolean isComing = (length > 0 || headers().contains("Transfer-Encoding"))
                && (body.wasOpened() || !headers().contains("Expect"));
        try {
            if (isComing && !bodyIsOver && !clientIsGone && length <= MOST_DISCARDED && !thread.isOver()) {
                response.flushBuffer();
                long unused = body.skip(MOST_DISCARDED);
            }
            if (body.isBeingRead()) {
                response.flushBuffer();
            }
        } catch (IOException | IllegalStateException e) {
            // The answer is out, and the container closes the connection.
        }
    }

    private void abort(Throwable cause) {
        thread.execute(() -> {
            abortCause = cause;
            body.release();
            thread.end();
        });
    }
}
