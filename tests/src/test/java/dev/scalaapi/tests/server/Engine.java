package dev.scalaapi.tests.server;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The two ways to serve, against which the same tests run. */
enum Engine {
    JETTY,
    TOMCAT;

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
        TomcatServer tomcat = TomcatServer.serving(builder, Folders.fresh());
        return new Started(tomcat.port(), tomcat::close);
    }

    /** The command that serves all of {@link WireProject} in a JVM of its own. Tomcat's has no Jetty. */
    ProcessBuilder process() {
        return process(WireProject.BUILT);
    }

    ProcessBuilder process(GeneratedProject project) {
        if (this == JETTY) {
            return project.process(MAIN);
        }
        ProcessBuilder command = project.process(
                TomcatServer.class.getName(), MAIN, Folders.fresh().toString());
        List<Path> classPath = new ArrayList<>(project.classPath());
        classPath.removeAll(Libraries.jetty());
        classPath.addAll(Libraries.holding(
                TomcatServer.class.getName(), "org.apache.catalina.Context", "jakarta.annotation.Resource"));
        command.command().set(command.command().indexOf("-cp") + 1, Libraries.join(classPath));
        return command;
    }
}
