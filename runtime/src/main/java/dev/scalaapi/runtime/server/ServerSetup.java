package dev.scalaapi.runtime.server;

/**
 * Configures the server that a generated main starts. For the annotated package {@code p}, the main uses the class or
 * Scala object {@code p.ServerSetupImpl}, those listed for the {@link java.util.ServiceLoader}, and every service that
 * implements this interface too. A mock uses none.
 */
@FunctionalInterface
public interface ServerSetup {
    void configure(ApiServer.Builder server) throws Exception;
}
