package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.internal.client.jdk.InMemoryTransport;
import dev.scalaapi.runtime.internal.server.Cors;
import dev.scalaapi.runtime.internal.server.Dispatcher;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.launch.RunningServer;
import dev.scalaapi.runtime.internal.server.launch.ServiceFinder;
import dev.scalaapi.runtime.server.engine.ApiHandler;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.RouteTable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/** A running server. {@link #builder} starts one. */
public final class ApiServer implements AutoCloseable {
    private final RunningServer running;

    private ApiServer(RunningServer running) {
        this.running = running;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The port that it listens on, which matters if it was asked for port 0. */
    public int port() {
        return running.port();
    }

    /** What to give a generated client, such as {@code http://127.0.0.1:9000/v1}. */
    public String baseUrl() {
        return running.baseUrl();
    }

    /** Waits until the server has stopped. */
    public void join() throws InterruptedException {
        running.join();
    }

    /** Takes no more connections, finishes the requests in flight, then runs the shutdown hooks. SIGTERM calls it. */
    @Override
    public void close() {
        running.stop();
    }

    /** Gathers what to serve, and how. Not thread-safe. */
    public static final class Builder extends ServerSettings.Holder {
        private Builder() {}

        /** Adds the operations of a tag. */
        public Builder serve(Routes routes) {
            settings.routes.add((RouteTable) routes);
            return this;
        }

        /**
         * For a framework that makes the services. Of these types, it serves each generated service whose tag is not served
         * yet. Webhooks are left to {@link #serve}, lest they be served without the check of their signature.
         *
         * @param instances gives the implementation of a service
         */
        public Builder serveServicesAmong(Collection<Class<?>> types, Function<Class<?>, ?> instances) {
            List<OperationTable> served =
                    settings.routes.stream().map(RouteTable::operations).toList();
            types.stream()
                    .filter(ServiceFinder::isService)
                    .map(type -> ServiceFinder.routesOf(type, instances.apply(type)))
                    .filter(routes -> !routes.operations().hasWebhooks() && !served.contains(routes.operations()))
                    .forEach(this::serve);
            return this;
        }

        public boolean hasRoutes() {
            return !settings.routes.isEmpty();
        }

        /** The default is {@code SERVER_HOST}, or else 127.0.0.1. */
        public Builder host(String host) {
            settings.host = host;
            return this;
        }

        /** The default is {@code SERVER_PORT}, or else 9000. With 0, any free port is taken. */
        public Builder port(int port) {
            settings.port = port;
            return this;
        }

        /** The default is the path of the spec's first server, or its {@code basePath}. */
        public Builder basePath(String path) {
            settings.basePath = path;
            return this;
        }

        /** Each security scheme that a served operation names needs one, or the server does not start. */
        public Builder authenticator(String scheme, Authenticator authenticator) {
            settings.authenticators.put(scheme, Objects.requireNonNull(authenticator, "authenticator"));
            return this;
        }

        /** The one that is added first is outermost. */
        public Builder middleware(Middleware middleware) {
            settings.middleware.add(middleware);
            return this;
        }

        /**
         * Makes the reply to all that would be {@code application/problem+json}: the server's own refusals, its 500,
         * and each {@link Reply#problem}. Headers such as {@code Allow} are kept. The hook must not block. If it fails,
         * that is logged and the usual reply is sent.
         */
        public Builder onRefusal(Function<Refusal, Reply> hook) {
            settings.onRefusal = Objects.requireNonNull(hook, "hook");
            return this;
        }

        /** Checks the status, headers and body of each operation's responses against the spec. The default is off. */
        public Builder validateResponses(ResponseValidation mode) {
            settings.responseValidation = Objects.requireNonNull(mode, "mode");
            return this;
        }

        /**
         * Lets pages of these origins, such as {@code https://app.example.com}, call the operations with their cookies
         * (CORS). {@code *} lets in every page, without cookies. The methods and headers are those of the spec.
         */
        public Builder allowOrigins(String... origins) {
            Stream.of(origins).map(Cors::normalized).forEach(settings.origins::add);
            return this;
        }

        /** Lets the allowed origins also send these headers, which the spec does not declare. */
        public Builder allowHeaders(String... names) {
            settings.crossOriginHeaders.addAll(List.of(names));
            return this;
        }

        /**
         * Serves the whole spec at {@code /_openapi.json}, to anyone. With the dependency {@code org.webjars:swagger-ui}
         * it also serves an interactive page at {@code /_docs/}.
         */
        public Builder publishDocs() {
            settings.publishesDocs = true;
            return this;
        }

        /** {@code /_ready} answers 200 while all of these checks hold, else 503. */
        public Builder readyWhen(BooleanSupplier check) {
            settings.readiness.add(check);
            return this;
        }

        /** Runs after the last request has finished. Hooks run in the order in which they were added. */
        public Builder onShutdown(Runnable hook) {
            settings.shutdownHooks.add(hook);
            return this;
        }

        public Builder requestLog(RequestLog log) {
            settings.requestLog = log;
            return this;
        }

        /** Limits what is decoded in memory: JSON, a form, text, or one item of a stream. The default is 10 MiB. */
        public Builder maxBodyBytes(int bytes) {
            settings.maxBodyBytes = (int) positive(bytes);
            return this;
        }

        /** Limits a binary or multipart body, which waits in temporary files. The default is 2 GiB. */
        public Builder maxUploadBytes(long bytes) {
            settings.maxUploadBytes = positive(bytes);
            return this;
        }

        /** Limits the parts of a multipart body. The default is 1,000. */
        public Builder maxParts(int parts) {
            settings.maxParts = (int) positive(parts);
            return this;
        }

        /** Limits how many handlers can block at once. The default is 1,000. */
        public Builder maxThreads(int threads) {
            settings.maxThreads = (int) positive(threads);
            return this;
        }

        /** Limits how long a client may send or take nothing; a slow handler is not cut. The default is 30 seconds. */
        public Builder idleTimeout(Duration timeout) {
            settings.idleMillis = positive(timeout.toMillis());
            return this;
        }

        /** An event stream that has been quiet for this long sends a comment. The default is 15 seconds. */
        public Builder heartbeat(Duration interval) {
            settings.heartbeatMillis = positive(interval.toMillis());
            return this;
        }

        /** Limits how long a shutdown waits for requests in flight. The default is 20 seconds. */
        public Builder shutdownGrace(Duration grace) {
            settings.shutdownGrace = grace;
            return this;
        }

        /** Where uploads wait until their response is sent. The default is {@code java.io.tmpdir}. */
        public Builder tempDirectory(Path directory) {
            settings.tempDirectory = directory;
            return this;
        }

        /**
         * Listens, and returns.
         *
         * @throws IllegalStateException if an authenticator or Jetty is missing, or the address cannot be had
         */
        public ApiServer start() {
            return new ApiServer(RunningServer.start(settings.copy()));
        }

        /**
         * For an HTTP server of your own. The address is then that server's, and so are the timeouts of connections.
         *
         * @throws IllegalStateException if an authenticator is missing
         */
        public ApiHandler handler() {
            ServerSettings mounted = settings.copy();
            mounted.isMounted = true;
            return new Dispatcher(mounted);
        }

        /**
         * The configuration of a client that calls this server in memory, with no socket and no Jetty. Its calls pass
         * through routing, middleware, security and validation. There is nothing to close, and no shutdown hook runs.
         *
         * @throws IllegalStateException if an authenticator is missing
         */
        public ClientConfig inMemory() {
            ApiHandler handler = new Dispatcher(settings.copy());
            return ClientConfig.defaults()
                    .withBaseUrlForAll("http://localhost" + handler.basePath())
                    .withTransport(new InMemoryTransport(handler));
        }

        private static long positive(long limit) {
            if (limit <= 0) {
                throw new IllegalArgumentException("a limit must be positive, but is " + limit);
            }
            return limit;
        }
    }
}
