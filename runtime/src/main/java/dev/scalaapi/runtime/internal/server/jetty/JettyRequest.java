package dev.scalaapi.runtime.internal.server.jetty;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.server.engine.EngineRequest;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** One of Jetty's requests. */
final class JettyRequest implements EngineRequest, Executor {
    final Request request;
    final JettyBody body;

    private final HttpFields fields;
    private final String method;
    private final String target;
    private final Executor pool;

    /** Null in HTTP/1. Jetty tells of the reset of a stream only those who listen already. */
    private final @Nullable CompletableFuture<Throwable> reset;

    /** A thread of Jetty's pool, for as long as it works for this request. */
    private volatile @Nullable Thread worker;

    // Guarded by this.
    private @Nullable ConnectionWatch watch;
    private boolean isAnswered;

    JettyRequest(Request request) {
        this.request = request;
        body = new JettyBody(request, this::runAsWorker);
        fields = request.getHeaders();
        method = request.getMethod();
        pool = request.getContext();
        String query = request.getHttpURI().getQuery();
        String path = pathInContext(request);
        target = query == null ? path : path + "?" + query;
        boolean isStream =
                request.getConnectionMetaData().getHttpVersion().getVersion() >= HttpVersion.HTTP_2.getVersion();
        reset = isStream ? new CompletableFuture<>() : null;
        if (reset != null) {
            request.addFailureListener(reset::complete);
        }
    }

    /** If the request spells the context's path in another way, we cannot tell where it ends. No operation has the empty path. */
    private static String pathInContext(Request request) {
        String whole = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
        String context = Objects.requireNonNullElse(Request.getContextPath(request), "");
        if (context.length() <= 1) {
            return whole;
        }
        return whole.startsWith(context + "/") ? whole.substring(context.length()) : "";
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
        Map<String, List<String>> all = new LinkedHashMap<>();
        for (HttpField field : fields) {
            all.computeIfAbsent(field.getLowerCaseName(), unused -> new ArrayList<>())
                    .add(field.getValue());
        }
        return Headers.copyOf(all);
    }

    @Override
    public List<String> header(String name) {
        return fields.getValuesList(name);
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return body;
    }

    @Override
    public String remoteAddress() {
        return Objects.requireNonNullElse(Request.getRemoteAddr(request), "");
    }

    @Override
    public Optional<Object> attribute(String name) {
        return Optional.ofNullable(request.getAttribute(name));
    }

    @Override
    public void setAttribute(String name, Object value) {
        request.setAttribute(name, value);
    }

    @Override
    public boolean timesOutBody() {
        return true;
    }

    @Override
    public Optional<Executor> executor() {
        return Optional.of(this);
    }

    @Override
    public void execute(Runnable work) {
        if (Thread.currentThread().equals(worker)) {
            work.run();
        } else {
            pool.execute(() -> runAsWorker(work));
        }
    }

    /** Afterwards the thread goes on to other requests, whose handlers may complete this one's future. */
    void runAsWorker(Runnable work) {
        Thread current = Thread.currentThread();
        boolean isNested = current.equals(worker);
        worker = current;
        try {
            work.run();
        } finally {
            if (!isNested && current.equals(worker)) {
                worker = null;
            }
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task throws nothing.
    public synchronized void whenCallerLeaves(Runnable task) {
        if (reset != null) {
            reset.thenRun(task);
        } else if (!isAnswered) {
            watch = ConnectionWatch.start(request, body::isAllRead, task);
        }
    }

    synchronized void stopWatching() {
        isAnswered = true;
        if (watch != null) {
            watch.stop();
        }
    }
}
