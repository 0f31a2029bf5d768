package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.flow.Background;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.server.engine.EngineRequest;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** An engine's request, in the form that the steps of serving it need. */
public final class Exchange implements HeaderLines, Executor {
    private static final long NOT_PARSED = -2;

    public final Departure departure;

    private final EngineRequest request;
    private final ServerThreads threads;
    private final boolean isInContainer;
    private final String path;
    private final @Nullable String query;
    private final Map<String, Object> attributes = new ConcurrentHashMap<>(0);
    private long contentLength = NOT_PARSED;

    /** Whether the body was seen to have bytes; null if nobody has looked. */
    private @Nullable Boolean hasBytes;

    private boolean handlerNeverBlocks;
    private boolean staysInPlace;

    // Guarded by this.
    private @Nullable ArrivingBody body;
    private final List<AutoCloseable> replyBodies = new ArrayList<>(0);
    private boolean isOver;

    public Exchange(EngineRequest request, ServerThreads threads, boolean isInContainer) {
        this.request = request;
        this.threads = threads;
        this.isInContainer = isInContainer;
        departure = new Departure(request, threads.cleaning);
        String target = request.target();
        int mark = target.indexOf('?');
        path = mark < 0 ? target : target.substring(0, mark);
        query = mark < 0 ? null : target.substring(mark + 1);
    }

    public String method() {
        return request.method();
    }

    /** Still escaped, and without the path at which the server is mounted. */
    public String rawPath() {
        return path;
    }

    /** Whether the engine is the application's, whose rules see the path without its {@code ;parameters}. */
    public boolean isInContainer() {
        return isInContainer;
    }

    public @Nullable String rawQuery() {
        return query;
    }

    @Override
    public List<String> headerLines(String name) {
        return request.header(name);
    }

    public Headers headers() {
        return request.headers();
    }

    public String remoteAddress() {
        return request.remoteAddress();
    }

    public @Nullable Object attribute(String name) {
        return request.attribute(name).orElseGet(() -> attributes.get(name));
    }

    public void setAttribute(String name, Object value) {
        attributes.put(name, value);
        request.setAttribute(name, value);
    }

    /** Negative if it is not known. */
    public long contentLength() {
        if (contentLength == NOT_PARSED) {
            String text = header("Content-Length");
            try {
                contentLength = text == null ? -1 : Math.max(-1, Long.parseLong(text));
            } catch (NumberFormatException malformed) {
                contentLength = -1;
            }
        }
        return contentLength;
    }

    public boolean isBodyRebuilt() {
        return request.isBodyRebuilt();
    }

    public boolean hasBody() {
        return contentLength() > 0 || (contentLength() < 0 && (announcesBody() || Boolean.TRUE.equals(hasBytes)));
    }

    private boolean announcesBody() {
        return header("Content-Type") != null || header("Transfer-Encoding") != null;
    }

    /** In HTTP/2 a body may come with no header that tells of it. */
    public boolean mayHideBody() {
        return hasBytes == null && contentLength() < 0 && !announcesBody();
    }

    /** Completes when {@link #hasBody} can tell. */
    public CompletableFuture<?> lookForBody() {
        // Nothing tells how long such a body is.
        staysInPlace = false;
        return arriving().hasBytes().thenAcceptAsync(found -> hasBytes = found, this::continueWith);
    }

    /** It fails with the sink's exception, or with an {@code ErrorReply} if the body stalls or breaks off. */
    public CompletableFuture<?> readBody(BodySink sink) {
        return arriving().passTo(sink);
    }

    /** The body, for a reader that takes it piece by piece. */
    public Feed<ByteBuffer> body() {
        return arriving();
    }

    private ArrivingBody arriving() {
        ArrivingBody opened;
        boolean isLate;
        synchronized (this) {
            if (body == null) {
                body = new ArrivingBody(request, this::advance, threads);
            }
            opened = body;
            isLate = isOver;
        }
        if (isLate) {
            opened.close();
        }
        return opened;
    }

    /** Runs work that may block. */
    @Override
    public void execute(Runnable work) {
        try {
            request.executor().orElse(threads).execute(work);
        } catch (RejectedExecutionException stopped) {
            work.run();
        }
    }

    /**
     * Says that the handler only starts an effect. With {@code isAlone}, no other code of the user's runs once the body is being read, so
     * a body that cannot reach the disk needs no thread of ours.
     */
    public void leadsToEffect(boolean isAlone) {
        handlerNeverBlocks = true;
        staysInPlace = isAlone && (contentLength() < 0 ? !announcesBody() : fitsInMemory());
    }

    private boolean fitsInMemory() {
        String type = header("Content-Type");
        return contentLength() <= BodyStorage.ALWAYS_IN_MEMORY
                && (type == null || !type.regionMatches(true, 0, "multipart/", 0, "multipart/".length()));
    }

    /** Runs the next step on the way to the handler. */
    public void advance(Runnable step) {
        if (staysInPlace) {
            step.run();
        } else {
            execute(step);
        }
    }

    /** Runs work that may block, from a thread that completed a future, and may be one of a few that compute. */
    public void continueWith(Runnable work) {
        if (Background.isCurrentThread()
                || (!handlerNeverBlocks && request.executor().isPresent())) {
            work.run();
        } else {
            threads.execute(work);
        }
    }

    /** As {@link #execute}, from the thread of a timer or of another request, on which an engine must not run the work at once. */
    public void resume(Runnable work) {
        threads.execute(() -> execute(work));
    }

    /** Blocks a reader of the request's items, unless too many are blocked already. */
    public boolean awaitAsReader(CompletableFuture<?> event) {
        if (!threads.readersOfRequests.tryAcquire()) {
            return false;
        }
        try {
            event.handle((value, failure) -> true).join();
            return true;
        } finally {
            threads.readersOfRequests.release();
        }
    }

    /** Runs work that may block, and that no caller waits for. */
    public void cleanUp(Runnable work) {
        threads.cleaning.execute(work);
    }

    /** For the body of a reply, whether or not that is sent. */
    public void closeAtEnd(AutoCloseable content) {
        synchronized (this) {
            if (!isOver) {
                replyBodies.add(content);
                return;
            }
        }
        close(content);
    }

    synchronized boolean hasBodiesToClose() {
        return !replyBodies.isEmpty();
    }

    /** For a caller who is known to have left. Whatever waits for the body fails. */
    public void abandon() {
        departure.happen();
        cleanUp(() -> arriving().close());
    }

    /** Nothing more is read or sent. */
    public void end() {
        ArrivingBody opened;
        synchronized (this) {
            isOver = true;
            opened = body;
        }
        departure.forget();
        if (opened != null) {
            opened.close();
        }
        // The last is the reader. It interrupts a read, for which closing the content might wait.
        for (int i = replyBodies.size() - 1; i >= 0; i--) {
            close(replyBodies.get(i));
        }
    }

    private static void close(AutoCloseable content) {
        try {
            content.close();
        } catch (Exception e) {
            ErrorLog.report("Failed to close the body of a reply", e);
        }
    }
}
