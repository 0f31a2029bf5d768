package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.internal.server.jetty.JettyHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;

/** Mounts services in a Jetty of your own. */
public final class JettyHandlers {
    private JettyHandlers() {}

    /**
     * A handler for what the builder serves. It leaves paths that it does not know to the next handler. The address,
     * threads, idle timeout and graceful stop are then Jetty's to configure; the shutdown hooks run when it stops.
     */
    public static Handler of(ApiServer.Builder builder) {
        return JettyHandler.mounted(builder.handler());
    }

    /** Set it on the {@code HttpConfiguration}, or Jetty refuses path values that hold an escaped slash or percent. */
    public static UriCompliance uriCompliance() {
        return JettyHandler.URI_COMPLIANCE;
    }
}
