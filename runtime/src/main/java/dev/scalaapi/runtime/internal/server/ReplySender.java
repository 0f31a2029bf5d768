package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.FailureReplies;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.Statuses;
import dev.scalaapi.runtime.server.ErrorReply;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;

/** Puts a reply on the wire. */
final class ReplySender {
    private static final int CHUNK_BYTES = 32 * 1024;

    private final Cors cors;

    ReplySender(Cors cors) {
        this.cors = cors;
    }

    /** {@code done} hears the status once, when the response has ended in any way. */
    void send(ActiveRequest request, PreparedReply reply, IntConsumer done) {
        Binary stream = reply.stream();
        if (stream != null) {
            stream(request, reply, stream, done);
            return;
        }
        boolean hasBody = !Statuses.forbidsBody(reply.status());
        try {
            begin(request, reply, hasBody ? reply.bytes().length : -1);
        } catch (RuntimeException refusedByEngine) {
            ErrorLog.report("Failed to answer " + request, refusedByEngine);
            done.accept(500);
            request.exchange.abort(refusedByEngine);
            return;
        }
        request.exchange.finish(
                ByteBuffer.wrap(reply.bytes(), 0, hasBody ? reply.bytes().length : 0),
                () -> done.accept(reply.status()));
    }

    private void begin(ActiveRequest request, PreparedReply reply, long length) {
        Headers own = request.responseHeaders();
        Headers headers = cors.completed(request.exchange, own.isEmpty() ? reply.headers() : merged(own, reply));
        String declaredLength = headers.first("Content-Length").orElse("");
        // The answer to a HEAD tells the length of a body that it does not have.
        boolean keepsDeclaredLength =
                length <= 0 && request.method().equals("HEAD") && declaredLength.matches("[0-9]{1,18}");
        request.exchange.respond(
                reply.status(),
                headers.removed("Content-Length").removed("Transfer-Encoding"),
                Statuses.forbidsBody(reply.status()) || headers.contains("Content-Type") ? null : reply.contentType(),
                keepsDeclaredLength ? Long.parseLong(declaredLength) : length);
    }

    /** A content type that was set on the context is meant for the handler's result, not for a failure. */
    private static Headers merged(Headers own, PreparedReply reply) {
        Headers[] all = {reply.status() < 300 ? own : own.removed("Content-Type")};
        reply.headers().forEach((name, value) -> {
            if (!name.equalsIgnoreCase("Content-Type") || !all[0].contains(name)) {
                all[0] = all[0].added(name, value);
            }
        });
        return all[0];
    }

    private void stream(ActiveRequest request, PreparedReply reply, Binary body, IntConsumer done) {
        boolean begun = false;
        try (InputStream in = body.open()) {
            boolean hasBody = !Statuses.forbidsBody(reply.status());
            long length = hasBody ? body.length().orElse(-1) : -1;
            begin(request, reply, length);
            begun = true;
            if (hasBody && !request.method().equals("HEAD")) {
                copy(in, request.exchange, length);
            } else if (hasBody && length < 0) {
                write(request.exchange, ByteBuffer.allocate(0));
            }
        } catch (Throwable failure) {
            if (!begun) {
                request.resetResponseHeaders(Headers.empty());
                send(request, FailureReplies.failed(request, failure), done);
                return;
            } else if (!(failure instanceof ClientGone) && !(failure instanceof ErrorReply)) {
                ErrorLog.report("Failed to finish the response of " + request, failure);
            }
            done.accept(reply.status());
            request.exchange.abort(failure);
            return;
        }
        request.exchange.finish(ByteBuffer.allocate(0), () -> done.accept(reply.status()));
    }

    private static void copy(InputStream in, Exchange exchange, long length) throws IOException {
        if (length < 0) {
            // The client gets the headers now, since the first item may be long in coming.
            write(exchange, ByteBuffer.allocate(0));
        }
        byte[] chunk = new byte[length < 0 ? CHUNK_BYTES : (int) Math.min(CHUNK_BYTES, length + 1)];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            write(exchange, ByteBuffer.wrap(chunk, 0, count));
        }
    }

    private static void write(Exchange exchange, ByteBuffer bytes) throws ClientGone {
        try {
            exchange.write(bytes);
        } catch (IOException e) {
            throw new ClientGone(e);
        }
    }

    /** Marks a fault of the connection, which is not logged, unlike one of the handler's stream. */
    private static final class ClientGone extends IOException {
        private static final long serialVersionUID = 1L;

        ClientGone(IOException cause) {
            super(cause);
        }
    }
}
