package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.IOException;
import java.util.List;
import org.json4s.JValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** The base of tests that call a {@link WireServer}. */
@Timeout(60)
abstract class WireTest {
    static final Operation GET_NUMBER = Operation.of("getNumber", "GET", "/number")
            .responses(Response.success("200").json(TestCodecs.INT));

    final WireServer server = new WireServer();
    final ClientConfig config = ClientConfig.defaults().withBaseUrl(server.url());

    @AfterEach
    final void stopServer() throws IOException {
        server.close();
    }

    static Operation.Builder operation(String method, String path, Argument... arguments) {
        return Operation.of("op", method, path).arguments(arguments);
    }

    static JValue tree(String json) {
        return Json.read(TestCodecs.ANY, json);
    }

    static Object listOf(Object... items) {
        return scala.jdk.javaapi.CollectionConverters.asScala(List.of(items)).toList();
    }

    final WireServer.Request send(Operation.Builder operation, Object... arguments) {
        Mode.BLOCKING.call(config, operation.responses(), arguments);
        return server.last();
    }
}
