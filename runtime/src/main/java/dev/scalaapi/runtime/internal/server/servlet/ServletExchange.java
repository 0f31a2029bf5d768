package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.server.ServletHost;
import dev.scalaapi.runtime.server.engine.EngineReply;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Takes a request that is ours to its end, and writes its reply. Only the container's threads write. */
final class ServletExchange {
    private final ContainerRequest request;
    private final ContainerThread thread;
    private final ServletHost host;
    private final ReentrantLock writing = new ReentrantLock();
    private HttpServletResponse response;
    private @Nullable EngineReply unsentHead;
    private @Nullable ByteBuffer overruledBody;
    private @Nullable RuntimeException thrownByHost;
    private volatile @Nullable Throwable abortCause;
    private volatile boolean clientIsGone;

    ServletExchange(ContainerRequest request, HttpServletResponse response, ServletHost host) {
        this.request = request;
        this.thread = request.thread;
        this.response = response;
        this.host = host;
    }

    /** Returns when the request is answered, or has to wait. */
    @SuppressWarnings("FutureReturnValueIgnored") // It never fails.
    void serve(CompletableFuture<EngineReply> answer) throws IOException {
        thread.atEnd(() -> {
            // Unless the reply was sent, this tells the handler that its caller has left.
            answer.cancel(true);
            answer.thenAccept(EngineReply::close);
            // The container is about to reuse the request and the response, so nobody may be at them.
            writing.lock();
            try {
                request.body.release();
            } finally {
                writing.unlock();
            }
        });
        answer.thenAccept(reply -> thread.execute(() -> begin(reply)));
        proceed();
    }

    private void proceed() throws IOException {
        thread.runWork();
        if (thrownByHost != null) {
            throw thrownByHost;
        } else if (abortCause != null && !clientIsGone) {
            // Only an exception makes a container cut a response short.
            throw new IOException("the response to " + request.method() + " is incomplete", abortCause);
        }
    }

    /** Whether a later dispatch of the request is ours to deal with. */
    boolean resume(DispatcherType type, HttpServletResponse dispatched) throws IOException {
        if (type == DispatcherType.ASYNC) {
            response = dispatched;
            proceed();
            return true;
        } else if (type == DispatcherType.ERROR && overruledBody != null && !dispatched.isCommitted()) {
            response = dispatched;
            send(overruledBody);
            return true;
        }
        // An error page must not be appended to half a response.
        return abortCause != null && dispatched.isCommitted();
    }

    private void begin(EngineReply reply) {
        if (thread.isOver()) {
            return;
        }
        try {
            host.beforeReply(request.request, reply);
        } catch (RuntimeException e) {
            thrownByHost = e;
            thread.end();
            return;
        }
        unsentHead = reply;
        reply.wholeBody().ifPresentOrElse(whole -> finish(reply, whole, true), () -> stream(reply));
    }

    private void stream(EngineReply reply) {
        if (!write(ByteBuffer.allocate(0))) {
            return;
        }
        // A filter that holds the response back may send it as soon as we return. Events are useless behind it anyway.
        boolean isHeldBack =
                !response.isCommitted() && !reply.contentType().orElse("").startsWith("text/event-stream");
        thread.startStreaming(isHeldBack);
        reply.body().subscribe(new Flow.Subscriber<>() {
            private Flow.@Nullable Subscription subscription;

            @Override
            public void onSubscribe(Flow.Subscription given) {
                subscription = given;
                given.request(1);
            }

            @Override
            public void onNext(ByteBuffer bytes) {
                thread.execute(() -> {
                    if (write(bytes)) {
                        Objects.requireNonNull(subscription).request(1);
                    }
                });
            }

            @Override
            public void onError(Throwable failure) {
                abort(failure);
            }

            @Override
            public void onComplete() {
                // A caller who is still sending items may wait for the end of the response.
                thread.executeLast(() -> finish(reply, ByteBuffer.allocate(0), !request.body.wasOpened()));
            }
        });
    }

    /** Sends the bytes at once, or gives the response up. */
    private boolean write(ByteBuffer bytes) {
        Exception failure;
        writing.lock();
        try {
            if (thread.isOver()) {
                return false;
            }
            send(bytes);
            // Some wrappers ignore flushBuffer, even while they pass the stream on.
            response.getOutputStream().flush();
            return true;
        } catch (IOException | RuntimeException e) {
            failure = e;
        } finally {
            writing.unlock();
        }
        clientIsGone = failure instanceof IOException;
        abort(failure);
        return false;
    }

    private void send(ByteBuffer bytes) throws IOException {
        EngineReply head = unsentHead;
        unsentHead = null;
        if (head != null) {
            response.setStatus(head.status());
            ResponseHeaders.add(head.headers(), response);
            head.contentType().ifPresent(response::setContentType);
            // Tomcat 11 closes the request when a write reaches the length, before its body can be discarded.
            if (bytes.remaining() < response.getBufferSize()) {
                append(bytes);
            }
            head.length().ifPresent(response::setContentLengthLong);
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

    private void finish(EngineReply reply, ByteBuffer last, boolean discardsBody) {
        if (thread.isOver()) {
            return;
        }
        try {
            if (unsentHead != null && response.isCommitted()) {
                // Tomcat takes the response over when a read fails, and gives it back only for an error page.
                overruledBody = last;
            } else {
                send(last);
            }
            reply.close();
            if (discardsBody) {
                request.discardBody(response);
            }
        } catch (IOException e) {
            clientIsGone = true;
        } catch (RuntimeException e) {
            abortCause = e;
        } finally {
            thread.end();
        }
    }

    private void abort(Throwable cause) {
        thread.executeLast(() -> {
            abortCause = cause;
            thread.end();
        });
    }
}
