package dev.scalaapi.tests.server;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.engine.ApiHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;

/** One way for a generated client to reach servers: each {@link Engine}, memory, or the engine that the docs show. */
final class Connections implements Function<ApiServer.Builder, ClientConfig>, AutoCloseable {
    static final String IN_MEMORY = "in memory";
    private static final String OF_THE_DOCS = "the docs' engine";

    private final String way;
    private final List<Runnable> stops = new ArrayList<>();

    Connections(String way) {
        this.way = way;
    }

    static Stream<String> ways() {
        return Stream.concat(Stream.of(Engine.values()).map(Engine::name), Stream.of(IN_MEMORY, OF_THE_DOCS));
    }

    @Override
    public ClientConfig apply(ApiServer.Builder builder) {
        if (way.equals(IN_MEMORY)) {
            return builder.inMemory();
        }
        Engine.Started server = way.equals(OF_THE_DOCS)
                ? startDocsEngine(builder)
                : Engine.valueOf(way).start(builder);
        stops.add(server::close);
        return ClientConfig.defaults().withBaseUrl(server.baseUrl());
    }

    private static Engine.Started startDocsEngine(ApiServer.Builder builder) {
        try {
            Class<?> engine = WireProject.BUILT.classLoader().loadClass("com.acme.demo.JdkEngine");
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext(
                    "/", (HttpHandler) engine.getConstructor(ApiHandler.class).newInstance(builder.handler()));
            ExecutorService threads = Executors.newCachedThreadPool();
            server.setExecutor(threads);
            server.start();
            return new Engine.Started(server.getAddress().getPort(), () -> {
                server.stop(0);
                threads.shutdownNow();
            });
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        stops.forEach(Runnable::run);
    }
}
