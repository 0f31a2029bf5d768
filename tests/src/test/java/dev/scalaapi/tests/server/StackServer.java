package dev.scalaapi.tests.server;

import dev.scalaapi.runtime.server.ApiServer;
import java.util.function.IntSupplier;

/**
 * Starts the class {@code TestServer} of a stack's module, which takes a builder. That runs the real server on loopback,
 * with a last route that answers {@link TomcatServer#OWN_PAGE}. It gives its port as an {@link IntSupplier}, and stops as a
 * {@link Runnable}.
 */
final class StackServer {
    private StackServer() {}

    static Engine.Started start(Class<?> testServer, ApiServer.Builder builder) throws ReflectiveOperationException {
        // Pekko looks for its configuration there.
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(testServer.getClassLoader());
        try {
            Object server = testServer.getConstructor(ApiServer.Builder.class).newInstance(builder);
            return new Engine.Started(((IntSupplier) server).getAsInt(), (Runnable) server);
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    /** Takes the names of a generated main and of a {@code TestServer}. */
    public static void main(String[] args) throws ReflectiveOperationException, InterruptedException {
        Object builder = Class.forName(args[0]).getMethod("server").invoke(null);
        Engine.Started server = start(Class.forName(args[1]), (ApiServer.Builder) builder);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        System.out.println("Listening on http://127.0.0.1:" + server.port());
        Thread.currentThread().join();
    }
}
