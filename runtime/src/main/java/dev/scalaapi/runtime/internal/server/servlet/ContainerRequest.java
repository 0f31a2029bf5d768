package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.server.engine.EngineRequest;
import jakarta.servlet.SessionCookieConfig;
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
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One request of a servlet container. Its body is read by the container's thread, so that the handler then runs inside
 * the application's filters, with their thread-locals, whenever the last byte arrives.
 */
final class ContainerRequest implements EngineRequest {
    /** How much of a refused body is read and dropped. If we closed while the client sends, it might miss the reply. */
    private static final long MOST_DISCARDED = 64 << 20;

    private static final int CHUNK_BYTES = 16 * 1024;

    /** A path parameter that looks like a session's id. Any other value could hide a part of a template. */
    private static final Pattern SESSION = Pattern.compile(";([^;/=]+)=[\\w.!-]*(?=[;/]|$)");

    final HttpServletRequest request;
    final ContainerThread thread;
    final ServletBody body;

    private final String method;
    private final String target;
    private @Nullable Headers headers;
    private String remoteAddress = "";
    private long contentLength;
    private long bytesRead;
    private volatile boolean bodyIsOver;

    ContainerRequest(HttpServletRequest request, HttpServletResponse response) {
        this.request = request;
        thread = new ContainerThread(request, response);
        body = new ServletBody(request, thread::isOver);
        method = request.getMethod();
        String context = withoutSession(request, request.getContextPath());
        String whole = withoutSession(request, request.getRequestURI());
        // If the request spells the context's path in another way, we cannot tell where it ends.
        String path = whole.startsWith(context + "/") ? whole.substring(context.length()) : "";
        target = request.getQueryString() == null ? path : path + "?" + request.getQueryString();
    }

    /** The container's rules see the path without it too. Tomcat names it as it does the cookie, if that is renamed. */
    private static String withoutSession(HttpServletRequest request, String path) {
        if (path.indexOf(';') < 0) {
            return path;
        }
        SessionCookieConfig cookie = request.getServletContext().getSessionCookieConfig();
        String renamed = cookie == null ? null : cookie.getName();
        return SESSION.matcher(path)
                .replaceAll(found -> found.group(1).equalsIgnoreCase("jsessionid")
                                || found.group(1).equals(renamed)
                        ? ""
                        : "$0");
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
            // A wrapper that changes the body tells of it here, and seldom in the headers.
            contentLength = request.getContentLengthLong();
            if (contentLength >= 0) {
                all.put("content-length", List.of(Long.toString(contentLength)));
            }
            String type = request.getContentType();
            if (type != null && !type.equals(request.getHeader("Content-Type"))) {
                all.put("content-type", List.of(type));
            }
            remoteAddress = Objects.requireNonNullElse(request.getRemoteAddr(), "");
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
    public boolean timesOutBody() {
        return true;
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
                thread.executeAside(() -> read(subscriber));
            }

            @Override
            public void cancel() {}
        });
    }

    @Override
    public boolean isBodyRebuilt() {
        // A filter may also have taken some of it, or all.
        return body.isRebuilt() || bytesRead < contentLength;
    }

    private void read(Flow.Subscriber<? super ByteBuffer> subscriber) {
        byte[] chunk = new byte[contentLength < 0 ? CHUNK_BYTES : (int) Math.min(CHUNK_BYTES - 1, contentLength) + 1];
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
            bytesRead += count;
            subscriber.onNext(ByteBuffer.wrap(chunk, 0, count));
        }
    }

    /** Sends the response, and then drops what nobody has read of the body. */
    void discardBody(HttpServletResponse response) {
        boolean isComing = (contentLength > 0 || headers().contains("Transfer-Encoding"))
                && (body.wasOpened() || !headers().contains("Expect"));
        try {
            if (isComing && !bodyIsOver && contentLength <= MOST_DISCARDED) {
                response.flushBuffer();
                long unused = body.skip(MOST_DISCARDED);
            }
            if (body.isBeingRead()) {
                response.flushBuffer();
            }
        } catch (IOException | RuntimeException e) {
            // The answer is out, and the container closes the connection.
        }
    }
}
