package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.client.TransportException;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.TransportFaults;
import dev.scalaapi.runtime.internal.client.response.Reconnection.Ending;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.http.streams.Events;
import dev.scalaapi.runtime.internal.http.streams.RawEvent;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The events of a response, and of those that resume it. If it is not resumed, it ends as its last connection did. */
final class ArrivingEvents implements Feed<RawEvent> {
    private final @Nullable Reconnection reconnection;
    private final Consumer<RawEvent> onCutOff;
    private Events events;
    private volatile Feed<RawEvent> connection;
    private volatile @Nullable CompletableFuture<Optional<Feed<ByteBuffer>>> attempt;
    private volatile boolean closed;
    private @Nullable IOException interruption;
    private boolean gaveItems;
    private boolean ended;

    /** {@code onCutOff} hears of an event that is lost, since the stream ended well in the middle of it. */
    ArrivingEvents(
            Feed<ByteBuffer> body, Events events, @Nullable Reconnection reconnection, Consumer<RawEvent> onCutOff) {
        this.events = events;
        this.connection = events.reading(body);
        this.reconnection = reconnection;
        this.onCutOff = onCutOff;
    }

    @Override
    public @Nullable RawEvent poll() throws IOException {
        while (!ended) {
            CompletableFuture<Optional<Feed<ByteBuffer>>> pending = attempt;
            if (closed || interruption != null) {
                close();
                throw interruption != null ? interruption : new IOException("the stream was closed");
            } else if (pending != null) {
                if (!pending.isDone()) {
                    return null;
                }
                goOnWith(pending);
                continue;
            }
            RawEvent event;
            try {
                event = connection.poll();
            } catch (IOException e) {
                afterBreak(e);
                continue;
            }
            if (event != null || !connection.hasEnded()) {
                gaveItems |= event != null;
                return event;
            }
            ended = events.hasEnded() || !reconnect(events.cutOff().isPresent() ? Ending.BROKEN : Ending.CLEAN);
            events.cutOff().filter(lost -> ended).ifPresent(onCutOff);
        }
        return null;
    }

    private void afterBreak(IOException fault) throws IOException {
        events.finish();
        ended = events.hasEnded();
        Ending ending = TransportFaults.isTimeout(fault) ? Ending.STALLED : Ending.BROKEN;
        if (!ended && (Thread.currentThread().isInterrupted() || !reconnect(ending))) {
            throw fault;
        }
    }

    private boolean reconnect(Ending ending) {
        connection.close();
        attempt = reconnection != null && !closed ? reconnection.after(ending, events, gaveItems) : null;
        return attempt != null;
    }

    private void goOnWith(CompletableFuture<Optional<Feed<ByteBuffer>>> answered) {
        try {
            Optional<Feed<ByteBuffer>> body = answered.join();
            ended = body.isEmpty();
            events = events.resumed();
            connection = body.map(events::reading).orElse(connection);
            attempt = null;
        } catch (CancellationException e) {
            closed = true;
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof TransportException) || !reconnect(Ending.UNANSWERED)) {
                throw e.getCause() instanceof RuntimeException failure ? failure : e;
            }
        }
    }

    @Override
    public boolean hasEnded() {
        return ended;
    }

    @Override
    public void await() {
        CompletableFuture<?> pending = attempt;
        try {
            if (pending == null) {
                connection.await();
            } else {
                pending.get();
            }
        } catch (InterruptedException e) {
            interruption = TransportFaults.interrupted();
        } catch (ExecutionException | CancellationException e) {
            // The next poll finds it.
        }
    }

    @Override
    public boolean needsThread() {
        return connection.needsThread();
    }

    @Override
    public boolean whenReady(Runnable task) {
        CompletableFuture<?> pending = attempt;
        if (pending == null) {
            return connection.whenReady(task);
        }
        Futures.whenDone(pending, fault -> Futures.BACKGROUND.execute(task), body -> Futures.BACKGROUND.execute(task));
        return true;
    }

    @Override
    public void close() {
        closed = true;
        CompletableFuture<Optional<Feed<ByteBuffer>>> pending = attempt;
        if (pending != null) {
            pending.cancel(true);
            Futures.whenDone(pending, fault -> {}, body -> body.ifPresent(Feed::close));
        }
        connection.close();
    }
}
