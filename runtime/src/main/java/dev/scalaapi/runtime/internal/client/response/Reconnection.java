package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.internal.client.exchange.Deadline;
import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.settings.Backoff;
import dev.scalaapi.runtime.internal.client.settings.ClientSettings;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.http.streams.Events;
import dev.scalaapi.runtime.internal.shape.Casts;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether, and after what pause, one event stream connects again. */
public final class Reconnection {
    /** {@code java.net.http} sends nothing else in a header. */
    private static final Pattern SENDABLE = Pattern.compile("[ -~\t]*");

    private final int most;
    private final Backoff backoff;
    private final Duration streamTimeout;
    private final boolean onlyReads;
    private final Function<String, CompletableFuture<CallResult>> call;
    private Optional<Duration> asked = Optional.empty();
    private String resumedFrom = "";
    private long connectedAt = System.nanoTime();
    private int fruitless;

    /** How a connection ended, or an attempt at one. */
    enum Ending {
        CLEAN,
        BROKEN,
        STALLED,
        UNANSWERED
    }

    /**
     * Made when the first response has come.
     *
     * @param call repeats the request with this last id, if it is not empty, for {@code ResponseReader.readResumed}
     */
    public Reconnection(ClientSettings settings, String method, Function<String, CompletableFuture<CallResult>> call) {
        this.most = settings.reconnects;
        this.backoff = new Backoff(Integer.MAX_VALUE, settings.backoff.first(), settings.backoff.longest(), Set.of());
        this.streamTimeout = Objects.requireNonNullElse(settings.streamTimeout, settings.timeout);
        this.onlyReads = method.equals("GET") || method.equals("QUERY");
        this.call = call;
    }

    /** The next body, or null if there is to be no attempt. Cancelling the future ends the attempt. */
    @Nullable
    CompletableFuture<Optional<Feed<ByteBuffer>>> after(Ending ending, Events events, boolean gaveItems) {
        String id = events.lastId();
        // Without an id the server starts anew. A POST that has ended well is done, and must not be run again.
        boolean canResume = id.isEmpty()
                ? onlyReads && !gaveItems
                : SENDABLE.matcher(id).matches() && (onlyReads || ending != Ending.CLEAN);
        // Heartbeats have kept such a connection open, so its feed is quiet but well.
        boolean lasted = (ending == Ending.CLEAN || ending == Ending.BROKEN)
                && System.nanoTime() - connectedAt > streamTimeout.toNanos();
        fruitless = lasted || !id.equals(resumedFrom) ? 0 : fruitless;
        if (!canResume || fruitless++ >= most) {
            return null;
        }
        resumedFrom = id;
        asked = events.reconnectionTime().map(Durations::bounded).or(() -> asked);
        return callAfter(pause(), id);
    }

    /** What the server asked for, but no less than the back-off once an attempt has brought nothing. */
    private Duration pause() {
        Duration own = Objects.requireNonNull(backoff.pause(fruitless));
        return asked.filter(pause -> fruitless == 1 || pause.compareTo(own) > 0).orElse(own);
    }

    private CompletableFuture<Optional<Feed<ByteBuffer>>> callAfter(Duration pause, String id) {
        CompletableFuture<Optional<Feed<ByteBuffer>>> result = new CompletableFuture<>();
        Deadline timer = new Deadline(pause);
        timer.start(() -> Futures.BACKGROUND.execute(() -> {
            CompletableFuture<CallResult> answer = Futures.attempt(() -> call.apply(id));
            Futures.whenDone(result, fault -> answer.cancel(true), body -> {});
            Futures.whenDone(answer, result::completeExceptionally, resumed -> {
                Optional<Feed<ByteBuffer>> body =
                        Optional.ofNullable(resumed.value()).map(Casts::value);
                connectedAt = System.nanoTime();
                if (!result.complete(body)) {
                    body.ifPresent(Feed::close);
                }
            });
        }));
        Futures.whenDone(result, fault -> timer.stop(), arrived -> {});
        return result;
    }
}
