package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.server.Authenticator;
import dev.scalaapi.runtime.server.Middleware;
import dev.scalaapi.runtime.server.Refusal;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.server.ResponseValidation;
import dev.scalaapi.runtime.support.RouteTable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a builder has gathered. A server works from a copy that nothing changes. */
public final class ServerSettings {
    public final List<RouteTable> routes = new ArrayList<>();
    public final Map<String, Authenticator> authenticators = new LinkedHashMap<>();
    public final List<Middleware> middleware = new ArrayList<>();
    public final List<BooleanSupplier> readiness = new ArrayList<>();
    public final List<Runnable> shutdownHooks = new ArrayList<>();
    public final Set<String> origins = new HashSet<>();
    public final List<String> crossOriginHeaders = new ArrayList<>();
    public boolean allowsLoopbackOrigins;
    public boolean publishesDocs;

    /** Whether the engine is the application's, whose rules may see a path without its {@code ;parameters}. */
    public boolean isMounted;

    /** Where a container has the application. */
    public String contextPath = "";

    public @Nullable String host;
    public @Nullable Integer port;
    public @Nullable String basePath;
    public RequestLog requestLog = RequestLog.console();
    public @Nullable Function<Refusal, Reply> onRefusal;
    public ResponseValidation responseValidation = ResponseValidation.OFF;
    public int maxBodyBytes = 10 << 20;
    public long maxUploadBytes = 2L << 30;
    public int maxParts = 1000;
    public int maxThreads = 1000;
    public long idleMillis = 30_000;
    public long heartbeatMillis = 15_000;
    public Duration shutdownGrace = Duration.ofSeconds(20);
    public Path tempDirectory = Path.of(System.getProperty("java.io.tmpdir"));

    /** The base of {@code ApiServer.Builder}. It lets a main or an engine read a builder that has no public getters. */
    public abstract static class Holder {
        protected final ServerSettings settings = new ServerSettings();
    }

    public static ServerSettings of(Holder builder) {
        return builder.settings;
    }

    public ServerSettings copy() {
        ServerSettings copy = new ServerSettings();
        copy.routes.addAll(routes);
        copy.authenticators.putAll(authenticators);
        copy.middleware.addAll(middleware);
        copy.readiness.addAll(readiness);
        copy.shutdownHooks.addAll(shutdownHooks);
        copy.origins.addAll(origins);
        copy.crossOriginHeaders.addAll(crossOriginHeaders);
        copy.allowsLoopbackOrigins = allowsLoopbackOrigins;
        copy.publishesDocs = publishesDocs;
        copy.contextPath = contextPath;
        copy.host = host;
        copy.port = port;
        copy.basePath = basePath;
        copy.requestLog = requestLog;
        copy.onRefusal = onRefusal;
        copy.responseValidation = responseValidation;
        copy.maxBodyBytes = maxBodyBytes;
        copy.maxUploadBytes = maxUploadBytes;
        copy.maxParts = maxParts;
        copy.maxThreads = maxThreads;
        copy.idleMillis = idleMillis;
        copy.heartbeatMillis = heartbeatMillis;
        copy.shutdownGrace = shutdownGrace;
        copy.tempDirectory = tempDirectory;
        return copy;
    }

    public String chosenHost() {
        return host != null ? host : environment("SERVER_HOST", "127.0.0.1");
    }

    public int chosenPort() {
        String text = port != null ? port.toString() : environment("SERVER_PORT", "9000");
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
            throw new StartFailure((port != null ? "The port" : "SERVER_PORT") + " must be a number from 0 to 65535,"
                    + " but is " + JsonPaths.quote(text) + ".");
        }
        return Integer.parseInt(text);
    }

    /** For a server inside a container, which has settings of its own for these. */
    public void warnOfEngineSettings() {
        ServerSettings usual = new ServerSettings();
        if (idleMillis != usual.idleMillis
                || maxThreads != usual.maxThreads
                || !shutdownGrace.equals(usual.shutdownGrace)
                || host != null
                || port != null) {
            ErrorLog.warn("In a servlet container, host, port, idleTimeout, maxThreads and shutdownGrace have no"
                    + " effect. Set them on the container.");
        }
    }

    /** Runs them all, whether or not one fails. */
    public void runShutdownHooks() {
        for (Runnable hook : shutdownHooks) {
            try {
                hook.run();
            } catch (Exception e) {
                ErrorLog.report("A shutdown hook failed", e);
            }
        }
    }

    private static String environment(String name, String otherwise) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? otherwise : value.strip();
    }
}
