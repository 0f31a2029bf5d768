package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * One request of a servlet container. Its body is read by the container's thread, so that the handler then runs inside
 * the application's filters, with their thread-locals, whenever the last byte arrives.
 */
final class ServletExchange implements Exchange {
    private static final int CHUNK_BYTES = 16 * 1024;

    private final HttpServletRequest request;
    private final ContainerThread thread = new ContainerThread();
    private final ServletBody body;
    private final String method;
    private final String path;
    private final @Nullable String query;
    private final Map<String, Object> ownAttributes = new ConcurrentHashMap<>(0);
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
        query = request.getQueryString();
        path = Exchange.pathBelow(request.getContextPath(), request.getRequestURI());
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
    public String rawPath() {
        return path;
    }

    @Override
    public boolean isInContainer() {
        return true;
    }

    @Override
    public @Nullable String rawQuery() {
        return query;
    }

    @Override
    public @Nullable String header(String name) {
        return headers().first(name).orElse(null);
    }

    @Override
    public List<String> headerLines(String name) {
        return headers().all(name);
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
    public @Nullable Object attribute(String name) {
        Object own = ownAttributes.get(name);
        return own != null || thread.isOver() ? own : request.getAttribute(name);
    }

    @Override
    public void setAttribute(String name, Object value) {
        ownAttributes.put(name, value);
        if (!thread.isOver()) {
            request.setAttribute(name, value);
        }
    }

    @Override
    public long contentLength() {
        copyRequest();
        return contentLength;
    }

    @Override
    public boolean hasUnsizedBody() {
        try {
            return header("Transfer-Encoding") != null
                    || (!thread.isOver() && !request.getProtocol().startsWith("HTTP/1") && !body.isEmpty());
        } catch (IOException e) {
            throw Refusals.unreadable(e);
        }
    }

    @Override
    public void allowSlowHandler() {
        // The container times only reads and writes. From here on, other threads may ask about the request.
        copyRequest();
    }

    @Override
    public CompletableFuture<?> readBody(Sink sink) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        // The container's thread may be blocked in a middleware that waits for this one.
        Executor reader = thread.isPresent() ? Runnable::run : thread;
        reader.execute(() -> {
            try {
                pump(sink);
            } catch (Throwable failure) {
                done.completeExceptionally(failure);
                return;
            }
            done.complete(true);
        });
        return done;
    }

    private void pump(Sink sink) throws IOException {
        long length = contentLength();
        byte[] chunk = new byte[length < 0 ? CHUNK_BYTES : (int) Math.min(CHUNK_BYTES, length + 1)];
        for (int count = read(chunk); count >= 0; count = read(chunk)) {
            sink.accept(ByteBuffer.wrap(chunk, 0, count));
        }
    }

    private int read(byte[] chunk) {
        bodyIsOver = true;
        try {
            int count = body.read(chunk);
            bodyIsOver = count < 0;
            return count;
        } catch (IOException e) {
            throw Refusals.unreadable(e);
        }
    }

    @Override
    public InputStream bodyStream() {
        // Its reader may be any thread, at any time, so nothing else reads.
        bodyIsOver = true;
        return body;
    }

    @Override
    public void respond(int status, Headers all, @Nullable String contentType, long length) {
        copyRequest();
        unsentHead = new Head(status, all, contentType, length);
    }

    @Override
    public void write(ByteBuffer bytes) throws IOException {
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
            response.getOutputStream().write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
            bytes.position(bytes.limit());
        }
    }

    @Override
    public void finish(ByteBuffer bytes, Runnable done) {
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
        long length = contentLength();
        boolean isComing =
                (length > 0 || header("Transfer-Encoding") != null) && (body.wasOpened() || header("Expect") == null);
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

    @Override
    public void abort(Throwable cause) {
        thread.execute(() -> {
            abortCause = cause;
            body.release();
            thread.end();
        });
    }

    @Override
    public void execute(Runnable work) {
        thread.execute(work);
    }
}
