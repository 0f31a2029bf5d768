package dev.scalaapi.runtime.internal.server.jetty;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Invocable;
import org.jspecify.annotations.Nullable;

/** One of Jetty's requests. */
final class JettyExchange implements Exchange {
    private static final byte[] NO_BYTES = new byte[0];

    private final Request request;
    private final Response response;
    private final Callback callback;
    private final HttpFields fields;
    private final boolean isMounted;
    private final String method;
    private final String path;
    private final @Nullable String query;
    private volatile boolean bodyIsOver;
    private volatile boolean bodyWasAskedFor;
    private long discarded;
    private byte @Nullable [] peeked;
    private boolean endedWithHeaders;

    JettyExchange(Request request, Response response, Callback callback, boolean isMounted) {
        this.isMounted = isMounted;
        this.request = request;
        this.response = response;
        this.callback = callback;
        fields = request.getHeaders();
        method = request.getMethod();
        query = request.getHttpURI().getQuery();
        String whole = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
        String context = Objects.requireNonNullElse(Request.getContextPath(request), "");
        path = context.length() > 1 ? Exchange.pathBelow(context, whole) : whole;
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
        return isMounted;
    }

    @Override
    public @Nullable String rawQuery() {
        return query;
    }

    @Override
    public @Nullable String header(String name) {
        return fields.get(name);
    }

    @Override
    public List<String> headerLines(String name) {
        return fields.getValuesList(name);
    }

    @Override
    public Headers headers() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        for (HttpField field : fields) {
            all.computeIfAbsent(field.getLowerCaseName(), unused -> new ArrayList<>())
                    .add(field.getValue());
        }
        return Headers.copyOf(all);
    }

    @Override
    public String remoteAddress() {
        return Objects.requireNonNullElse(Request.getRemoteAddr(request), "");
    }

    @Override
    public @Nullable Object attribute(String name) {
        return request.getAttribute(name);
    }

    @Override
    public void setAttribute(String name, Object value) {
        request.setAttribute(name, value);
    }

    @Override
    public long contentLength() {
        return request.getLength();
    }

    @Override
    public boolean hasUnsizedBody() {
        if (request.getConnectionMetaData().getHttpVersion().getVersion() < HttpVersion.HTTP_2.getVersion()) {
            return fields.contains(HttpHeader.TRANSFER_ENCODING);
        }
        if (peeked == null) {
            // No header tells. If the request ended with its headers, the end can be read at once.
            Content.Chunk first = request.read();
            peeked = first == null ? NO_BYTES : BufferUtil.toArray(first.getByteBuffer());
            endedWithHeaders = first != null && first.isLast() && peeked.length == 0 && !Content.Chunk.isFailure(first);
            if (first != null) {
                first.release();
            }
        }
        return !endedWithHeaders;
    }

    private byte[] takePeeked() {
        byte[] taken = Objects.requireNonNullElse(peeked, NO_BYTES);
        peeked = NO_BYTES;
        return taken;
    }

    @Override
    public void allowSlowHandler() {
        // Jetty asks only when no read or write is waiting. Those still time out.
        request.addIdleTimeoutListener(timeout -> false);
    }

    @Override
    public CompletableFuture<?> readBody(Sink sink) {
        bodyWasAskedFor = true;
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        pump(sink, done);
        return done;
    }

    private void pump(Sink sink, CompletableFuture<Boolean> done) {
        try {
            if (peeked != null && peeked.length > 0) {
                sink.accept(ByteBuffer.wrap(takePeeked()));
            }
            while (!bodyIsOver) {
                Content.Chunk chunk = request.read();
                if (chunk == null) {
                    request.demand(() -> pump(sink, done));
                    return;
                }
                try {
                    bodyIsOver = chunk.isLast() || Content.Chunk.isFailure(chunk);
                    if (Content.Chunk.isFailure(chunk)) {
                        throw Refusals.unreadable(chunk.getFailure());
                    }
                    sink.accept(chunk.getByteBuffer());
                } finally {
                    chunk.release();
                }
            }
        } catch (Throwable failure) {
            done.completeExceptionally(failure);
            return;
        }
        done.complete(true);
    }

    @Override
    public InputStream bodyStream() {
        // Its reader may be any thread, at any time, so nothing else reads.
        bodyIsOver = true;
        return new SequenceInputStream(new ByteArrayInputStream(takePeeked()), Content.Source.asInputStream(request));
    }

    @Override
    public void respond(int status, Headers headers, @Nullable String contentType, long length) {
        response.setStatus(status);
        HttpFields.Mutable out = response.getHeaders();
        if (!headers.isEmpty()) {
            headers.forEach((name, value) -> {
                if (HttpHeader.DATE.is(name)) {
                    out.put(name, value);
                } else {
                    out.add(name, value);
                }
            });
        }
        if (MediaType.JSON.equals(contentType)) {
            out.put(MimeTypes.Type.APPLICATION_JSON.getContentTypeField());
        } else if (contentType != null) {
            out.put(HttpHeader.CONTENT_TYPE, contentType);
        }
        if (length >= 0) {
            out.put(HttpHeader.CONTENT_LENGTH, length);
        }
    }

    @Override
    public void write(ByteBuffer bytes) throws IOException {
        Content.Sink.write(response, false, bytes);
    }

    @Override
    public void finish(ByteBuffer bytes, Runnable done) {
        Runnable sent = () -> {
            done.run();
            discardBody();
        };
        SlicedWrite.finish(response, bytes, Callback.from(Invocable.InvocationType.NON_BLOCKING, sent, failure -> {
            done.run();
            callback.failed(failure);
        }));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The action deals with both outcomes.
    private void discardBody() {
        long length = request.getLength();
        if (bodyIsOver
                || length == 0
                || length > MOST_DISCARDED
                || (length < 0 && !fields.contains(HttpHeader.TRANSFER_ENCODING))
                || (!bodyWasAskedFor && fields.contains(HttpHeader.EXPECT))) {
            callback.succeeded();
            return;
        }
        readBody(bytes -> {
                    discarded += bytes.remaining();
                    if (discarded > MOST_DISCARDED) {
                        throw new EofException("enough was discarded");
                    }
                })
                .whenComplete((unused, failure) -> callback.succeeded());
    }

    @Override
    public void abort(Throwable cause) {
        callback.failed(new EofException(cause));
    }

    @Override
    public void execute(Runnable work) {
        try {
            request.getContext().execute(work);
        } catch (RejectedExecutionException stopped) {
            work.run();
        }
    }
}
