package dev.scalaapi.tests.server;

import com.sun.net.httpserver.HttpServer;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A spec in several files, whose mock the tests of answers and browsers share. */
final class PetsProject {
    /** The paths that were asked of {@link #ELSEWHERE}. */
    static final List<String> ASKED_ELSEWHERE = new CopyOnWriteArrayList<>();

    /** The origin of the spec's server, which has an empty page at every path. */
    static final String ELSEWHERE = startElsewhere();

    static final GeneratedProject BUILT = UserProject.withSpec(
                    "pets.yaml", WireProject.resource("pets/pets.yaml").replace("ELSEWHERE", ELSEWHERE))
            .resource("pet.yaml", WireProject.resource("pets/pet.yaml"))
            .resource("visits.yaml", WireProject.resource("pets/visits.yaml"))
            .resource("overlay.yaml", WireProject.resource("pets/overlay.yaml"))
            .elements(
                    "overlays = \"overlay.yaml\", sections = \"visits.yaml\", server = true, client = false, javaFacades = false")
            .build();

    private PetsProject() {}

    static ApiServer.Builder mock() throws Throwable {
        ApiServer.Builder mock = (ApiServer.Builder) BUILT.call(WireProject.ALL_TAGS, "mock");
        return mock.host("127.0.0.1").port(0).requestLog(RequestLog.none());
    }

    private static String startElsewhere() {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext("/", exchange -> {
                ASKED_ELSEWHERE.add(exchange.getRequestURI().getPath());
                exchange.getResponseHeaders().add("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, -1);
                exchange.close();
            });
            server.start();
            return "http://127.0.0.1:" + server.getAddress().getPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
