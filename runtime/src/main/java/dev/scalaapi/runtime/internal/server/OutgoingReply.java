package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.flow.Background;
import dev.scalaapi.runtime.internal.flow.Chunks;
import dev.scalaapi.runtime.internal.flow.FeedSource;
import dev.scalaapi.runtime.internal.flow.PullPublisher;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.Statuses;
import dev.scalaapi.runtime.server.engine.EngineReply;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A reply as it goes on the wire, with all its headers. */
final class OutgoingReply implements EngineReply {
    private static final byte[] NO_BYTES = new byte[0];

    private final ActiveRequest request;
    private final int status;
    private final Headers headers;
    private final @Nullable String contentType;
    private final long length;
    private final byte[] bytes;
    private final @Nullable StreamedBody stream;
    private final Runnable onEnd;
    private final AtomicBoolean isClosed = new AtomicBoolean();

    /** {@code stream} is the reply's, if that is to be sent. {@code onEnd} runs once, when the response has ended. */
    OutgoingReply(
            ActiveRequest request, PreparedReply reply, @Nullable StreamedBody stream, Cors cors, Runnable onEnd) {
        this.request = request;
        this.status = reply.status();
        this.stream = stream;
        this.onEnd = onEnd;
        Headers all = cors.completed(request.exchange, merged(request.responseHeaders(), reply));
        headers = all.removed("Content-Length").removed("Transfer-Encoding").removed("Content-Type");
        boolean hasBody = !Statuses.forbidsBody(status);
        boolean isHead = request.method().equals("HEAD");
        contentType = all.first("Content-Type").orElse(hasBody ? reply.type() : null);
        bytes = hasBody && !isHead ? reply.bytes() : NO_BYTES;
        long known = !hasBody
                ? -1
                : reply.stream() == null
                        ? reply.bytes().length
                        : reply.stream().length().orElse(-1);
        String declared = all.first("Content-Length").orElse("");
        // The answer to a HEAD tells the length of a body that it does not have.
        length = known <= 0 && isHead && declared.matches("[0-9]{1,18}") ? Long.parseLong(declared) : known;
    }

    /** A content type that was set on the context is meant for the handler's result, not for a failure. */
    static Headers merged(Headers own, PreparedReply reply) {
        if (own.isEmpty()) {
            return reply.headers();
        }
        Headers[] all = {reply.status() < 300 ? own : own.removed("Content-Type")};
        reply.headers().forEach((name, value) -> {
            if (!name.equalsIgnoreCase("Content-Type") || !all[0].contains(name)) {
                all[0] = all[0].added(name, value);
            }
        });
        return all[0];
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public Headers headers() {
        return headers;
    }

    @Override
    public Optional<String> contentType() {
        return Optional.ofNullable(contentType);
    }

    @Override
    public OptionalLong length() {
        return length < 0 ? OptionalLong.empty() : OptionalLong.of(length);
    }

    @Override
    public Optional<ByteBuffer> wholeBody() {
        return isStreamed() ? Optional.empty() : Optional.of(ByteBuffer.wrap(bytes));
    }

    /** The answer to a HEAD for a stream is an empty stream, lest an engine give it the length 0. */
    private boolean isStreamed() {
        return stream != null || (length < 0 && !Statuses.forbidsBody(status));
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return stream != null
                ? new PullPublisher<>(stream::claim, request.exchange)
                : new PullPublisher<>(
                        () -> new FeedSource<>(Chunks.of(new ByteArrayInputStream(bytes))), Runnable::run);
    }

    @Override
    public void close() {
        if (isClosed.getAndSet(true)) {
            return;
        } else if (stream != null) {
            stream.close();
        }
        if (stream != null && stream.waitsOnThread()) {
            // Closing may wait for a read that never ends, which must hold up no other request.
            Background.THREADS.execute(onEnd);
        } else if (request.isSlowToEnd()) {
            request.exchange.cleanUp(onEnd);
        } else {
            onEnd.run();
        }
    }
}
