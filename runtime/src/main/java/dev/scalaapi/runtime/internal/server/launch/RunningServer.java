package dev.scalaapi.runtime.internal.server.launch;

import dev.scalaapi.runtime.internal.server.Dispatcher;
import dev.scalaapi.runtime.internal.server.exchange.ConsoleLog;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.exchange.StartFailure;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

/** The life of a server, from listening to its shutdown hooks. */
public final class RunningServer {
    private static final String SLF4J_VERBOSITY = "slf4j.internal.verbosity";

    private final ServerSettings settings;
    private final Dispatcher dispatcher;
    private final JettyEngine engine;
    private final String host;
    private final int port;
    private final Thread onExit = new Thread(this::stopOnExit, "scalaapi-shutdown");
    private final AtomicBoolean stopping = new AtomicBoolean();
    private final CountDownLatch stopped = new CountDownLatch(1);

    private RunningServer(ServerSettings settings) {
        this.settings = settings;
        dispatcher = new Dispatcher(settings);
        host = settings.chosenHost();
        int wantedPort = settings.chosenPort();
        prepareForJetty();
        engine = JettyEngine.start(dispatcher, host, wantedPort, settings);
        port = engine.port();
    }

    public static RunningServer start(ServerSettings settings) {
        RunningServer server = new RunningServer(settings);
        Runtime.getRuntime().addShutdownHook(server.onExit);
        return server;
    }

    /** Runs before any class of Jetty's is initialised. */
    private static void prepareForJetty() {
        ClassLoader loader = RunningServer.class.getClassLoader();
        if (loader.getResource("org/eclipse/jetty/server/Server.class") == null) {
            throw new StartFailure("The server needs Jetty 12, which is not on the class path. Add the dependency"
                    + " org.eclipse.jetty:jetty-server, version 12.1, to the module that starts the server.");
        }
        // Jetty logs through SLF4J, which complains in three lines if the application has no logging library.
        if (loader.getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider") == null
                && loader.getResource("org/slf4j/impl/StaticLoggerBinder.class") == null) {
            System.getProperties().putIfAbsent(SLF4J_VERBOSITY, "ERROR");
        }
    }

    public int port() {
        return port;
    }

    public String baseUrl() {
        boolean needsBrackets = host.contains(":") && !host.startsWith("[");
        return "http://" + (needsBrackets ? "[" + host + "]" : host) + ":" + port + dispatcher.basePath();
    }

    public void join() throws InterruptedException {
        stopped.await();
    }

    public void stop() {
        if (stopping.getAndSet(true)) {
            return;
        }
        try {
            engine.stopAccepting();
            finishRequests();
            engine.stop();
            if (settings.requestLog instanceof ConsoleLog console) {
                console.flush();
            }
            dispatcher.close();
        } finally {
            stopped.countDown();
            forgetExit();
        }
    }

    private void finishRequests() {
        try {
            dispatcher.drain().get(settings.shutdownGrace.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            ErrorLog.report(
                    "Stopping with " + dispatcher.inFlight() + " unfinished requests, after the shutdown grace", null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void stopOnExit() {
        ErrorLog.jvmIsExiting();
        stop();
        try {
            // Another thread may be doing the stopping, and the JVM halts when this one ends.
            join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void forgetExit() {
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, or finds nothing left to do.
        }
    }
}
