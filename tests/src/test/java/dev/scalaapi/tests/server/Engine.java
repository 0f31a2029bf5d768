package dev.scalaapi.tests.server;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.tests.build.Stack;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The ways to serve, against which the same tests run. */
enum Engine {
    JETTY,
    TOMCAT,
    HTTP4S,
    PEKKO,
    ZIO;

    /** Runs the builds for Scala 3 of the stacks that have both. */
    private static final boolean ON_SCALA_3 = Boolean.getBoolean("scalaapi.stacksOnScala3");

    private static final String MAIN = "com.acme.demo.server.ApiMain";

    record Started(int port, Runnable stop) implements AutoCloseable {
        String baseUrl() {
            return "http://127.0.0.1:" + port + "/v1";
        }

        @Override
        public void close() {
            stop.run();
        }
    }

    Started start(ApiServer.Builder builder) {
        if (this == JETTY) {
            ApiServer server = builder.start();
            return new Started(server.port(), server::close);
        }
        if (this == TOMCAT) {
            TomcatServer tomcat = TomcatServer.serving(builder, Folders.fresh());
            return new Started(tomcat.port(), tomcat::close);
        }
        try {
            return StackServer.start(stack().load("TestServer"), builder);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name(), e);
        }
    }

    /** Whether it refuses a malformed query before we see it, in words of its own. */
    boolean parsesQuery() {
        return this != JETTY && this != TOMCAT;
    }

    /** Whether we see a URL only decoded, so that an escaped separator in the item of a list is a separator. */
    boolean decodesUrl() {
        return this == ZIO;
    }

    /** Whether it says {@code 100 Continue} before we see the request. */
    boolean continuesAtOnce() {
        return this == ZIO;
    }

    /** Whether it leaves the connection open after a request that is no HTTP. */
    boolean waitsAfterMalformedHttp() {
        return this == ZIO;
    }

    private Stack stack() {
        return Stack.valueOf(ON_SCALA_3 || this == ZIO ? name() + "_3" : name());
    }

    /** The command that serves all of {@link WireProject} in a JVM of its own. Only Jetty's has Jetty. */
    ProcessBuilder process() {
        return process(WireProject.BUILT);
    }

    ProcessBuilder process(GeneratedProject project) {
        if (this == JETTY) {
            return project.process(MAIN);
        }
        ProcessBuilder command = this == TOMCAT
                ? project.process(
                        TomcatServer.class.getName(), MAIN, Folders.fresh().toString())
                : project.process(StackServer.class.getName(), MAIN, stack().qualified("TestServer"));
        List<Path> classPath = new ArrayList<>(project.classPath());
        classPath.removeAll(Libraries.jetty());
        classPath.addAll(Libraries.holding(Engine.class.getName()));
        classPath.addAll(
                this == TOMCAT
                        ? Libraries.holding("org.apache.catalina.Context", "jakarta.annotation.Resource")
                        : stack().classPath());
        command.command().set(command.command().indexOf("-cp") + 1, Libraries.join(classPath));
        return command;
    }
}
