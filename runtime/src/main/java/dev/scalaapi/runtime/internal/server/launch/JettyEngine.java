package dev.scalaapi.runtime.internal.server.launch;

import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.exchange.StartFailure;
import dev.scalaapi.runtime.internal.server.jetty.JettyHandler;
import dev.scalaapi.runtime.server.engine.ApiHandler;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** A Jetty of our own, with one HTTP/1.1 connector. */
final class JettyEngine {
    private static final int MAX_HEADER_BYTES = 64 * 1024;
    private static final int ACCEPT_QUEUE = 1024;
    private static final int MOST_IDLE_THREADS = 32 + 2 * Runtime.getRuntime().availableProcessors();
    private static final long INTERRUPT_WAIT_MILLIS = 1000;

    private final Server server;
    private final ServerConnector connector;

    private JettyEngine(ApiHandler api, ServerSettings settings) {
        // Jetty keeps some threads for accepting and selecting.
        QueuedThreadPool threads =
                new QueuedThreadPool(settings.maxThreads
                        + Math.max(8, 2 * Runtime.getRuntime().availableProcessors())) {
                    /** Left to itself, Jetty ends one thread a minute, and would keep those of a burst for hours. */
                    @Override
                    protected boolean evict() {
                        return getIdleThreads() > MOST_IDLE_THREADS || super.evict();
                    }
                };
        threads.setName("scalaapi-server");
        threads.setStopTimeout(INTERRUPT_WAIT_MILLIS);
        server = new Server(threads);

        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setUriCompliance(JettyHandler.URI_COMPLIANCE);
        http.setRequestHeaderSize(MAX_HEADER_BYTES);
        http.setMaxResponseHeaderSize(MAX_HEADER_BYTES);
        // Else a token may be taken for an earlier one of the connection that differs from it only in case.
        http.setHeaderCacheCaseSensitive(true);
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setIdleTimeout(settings.idleMillis);
        connector.setShutdownIdleTimeout(settings.idleMillis);
        connector.setAcceptQueueSize(ACCEPT_QUEUE);
        server.addConnector(connector);

        server.setHandler(JettyHandler.alone(api));
        server.setErrorHandler(JettyHandler.refusing(api));
    }

    static JettyEngine start(ApiHandler api, String host, int port, ServerSettings settings) {
        JettyEngine engine = new JettyEngine(api, settings);
        engine.connector.setHost(host);
        engine.connector.setPort(port);
        try {
            engine.server.start();
            return engine;
        } catch (Exception e) {
            engine.stop();
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new StartFailure(
                    "Cannot listen on " + host + ":" + port + ": "
                            + Objects.requireNonNullElse(cause.getMessage(), "the host is unknown")
                            + ". SERVER_HOST and SERVER_PORT choose the address.",
                    e);
        }
    }

    int port() {
        return connector.getLocalPort();
    }

    /** Takes no more connections, and closes each open one after its next response. */
    @SuppressWarnings("FutureReturnValueIgnored") // It would wait for idle connections too.
    void stopAccepting() {
        connector.shutdown();
    }

    /** Closes all connections, and interrupts what is still running. */
    void stop() {
        try {
            server.stop();
        } catch (Exception e) {
            ErrorLog.report("Jetty did not stop cleanly", e);
        }
    }
}
