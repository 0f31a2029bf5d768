package dev.scalaapi.tests.codecs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.settings.Edition;
import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.lenient.LenientJson;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

/** Sends values of random shapes from a generated client to a server, in every format. {@code -Dscalaapi.seed} varies them. */
class RandomShapesTest {
    private static final int SHAPES = Integer.getInteger("scalaapi.shapes", 30);
    private static final int VALUES = 8;

    /** Where a value travels, with {@code VALUE} for its schema and {@code BOX} for that of an object around it. */
    private static final Map<String, String> PLACES = new TreeMap<>(Map.of(
            "json", body("application/json"),
            "xml", body("application/xml"),
            "form", body("application/x-www-form-urlencoded"),
            "multipart", body("multipart/form-data"),
            "query", parameter("query", ""),
            "joined", parameter("query", "explode: false, "),
            "deep", "parameters: [{name: v, in: query, required: true, style: deepObject, schema: BOX}]",
            "header", parameter("header", ""),
            "cookie", parameter("cookie", "explode: false, "),
            "path", parameter("path", "")));

    private final AtomicReference<Object> received = new AtomicReference<>();

    private static String body(String mediaType) {
        return "requestBody: {required: true, content: {" + mediaType + ": {schema: BOX}}}";
    }

    private static String parameter(String in, String style) {
        return "parameters: [{name: v, in: " + in + ", required: true, " + style + "schema: VALUE}]";
    }

    @Test
    void everyValueArrivesAsItWasSent() throws ReflectiveOperationException {
        Random random = new Random(Long.getLong("scalaapi.seed", 1));
        GeneratedProject project = UserProject.withSpec("api.yaml", spec(new RandomSchemas(random)))
                .elements("edition = " + Edition.values().length + ", javaFacades = false, distinctTypes = \"*\"")
                .build();
        assertThat(project.warnings()).as("what the build refuses").isEmpty();
        OperationTable table = (OperationTable) project.classLoader()
                .loadClass(UserProject.PACKAGE + ".internal.ShapesOperations$")
                .getField("MODULE$")
                .get(null);
        RouteTable routes = RouteTable.forScala(table);
        table.operationsByName().keySet().forEach(name -> routes.onVoid(name, call -> received.set(call.get(0))));

        try (ApiServer server = ApiServer.builder()
                .serve(routes)
                .requestLog(RequestLog.none())
                .host("127.0.0.1")
                .port(0)
                .start()) {
            Caller caller = new Caller(table, ClientConfig.defaults().withBaseUrl(server.baseUrl()));
            assertThat(table.operationsByName().values())
                    .hasSize(SHAPES * PLACES.size())
                    .flatMap(operation ->
                            firstMishap(caller, operation, random).stream().toList())
                    .isEmpty();
        }
    }

    private Optional<String> firstMishap(Caller caller, Operation operation, Random random) {
        JsonCodec<Object> codec = operation.arguments().get(0).codec();
        RandomJson values =
                operation.id().startsWith("json") ? new RandomJson(random) : RandomJson.unmistakable(random);
        for (int i = 0; i < VALUES; i++) {
            String json = values.of(codec);
            Object sent = Json.read(codec, json);
            assertLenientAgrees(codec, json, sent);
            String described = operation.id() + " " + Json.writeString(codec, sent);
            try {
                caller.call(operation, new Object[] {sent});
            } catch (ApiException refusal) {
                return Optional.of(described + " was refused: " + refusal.bodyText());
            }
            if (!sent.equals(received.get())) {
                return Optional.of(described + " arrived as " + Json.writeString(codec, received.get()));
            }
        }
        return Optional.empty();
    }

    /** A lenient read repairs only JSON that does not decode, so the value stands beside a number in quotes. */
    private static void assertLenientAgrees(JsonCodec<Object> codec, String json, Object strict) {
        Shape pair = new ObjectShape(
                () -> List.of(member("value", codec.shape()), member("count", Shape.Scalar.INT)),
                false,
                slots -> new Tuple2<>(slots[0], slots[1]),
                null);
        byte[] flawed = ("{\"value\":" + json + ",\"count\":\"7\"}").getBytes(UTF_8);

        LenientJson.Result<Object> read = LenientJson.read(pair, flawed, ZoneOffset.UTC, "");

        assertThat(read.value()).as(json).isEqualTo(new Tuple2<>(strict, 7));
        assertThat(read.deviations()).as(json).extracting(Deviation::path).containsExactly("$.count");
    }

    private static Member member(String name, Shape shape) {
        return new Member(name, shape, ObjectShape.Presence.REQUIRED, Direction.NONE, null, null);
    }

    private static String spec(RandomSchemas schemas) {
        List<String> lines = new ArrayList<>(List.of("openapi: 3.1.0", "info: {title: T, version: '1'}", "paths:"));
        for (int i = 0; i < SHAPES; i++) {
            String value = schemas.any(1 + i % 3);
            String box = schemas.declare("{type: object, required: [value], properties: {value: " + value + "}}");
            for (Map.Entry<String, String> place : PLACES.entrySet()) {
                String id = place.getKey() + i;
                lines.add("  '/" + id + (place.getKey().equals("path") ? "/{v}" : "") + "': {post: {operationId: " + id
                        + ", tags: [shapes], "
                        + place.getValue().replace("VALUE", value).replace("BOX", box)
                        + ", responses: {'204': {description: Done}}}}");
            }
        }
        lines.addAll(List.of("components:", "  schemas:"));
        for (int i = 0; i < schemas.models.size(); i++) {
            lines.add("    M" + i + ": " + schemas.models.get(i));
        }
        return String.join("\n", lines);
    }
}
