package dev.scalaapi.tests.codecs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.Logging;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.internal.http.values.HeaderModels;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.lenient.LenientJson;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.net.URI;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import scala.Option;

/** All that can be seen of a project's client, mock and codecs with random values, right and wrong ones. */
final class Transcript {
    private static final Pattern JSON_SCALAR = Pattern.compile("(?<=: |\\[|, |^)(\"[^\"\\\\]*\"|[-.\\w]+)(?! :)");
    private static final List<String> MISFITS = List.of(
            "null", "\"\"", "\"7\"", "0", "true", "[]", "\"2020-01-02T00:00:00\"", "\"" + "a".repeat(32) + "\"");

    private final List<String> lines = Collections.synchronizedList(new ArrayList<>());
    private final Random random = new Random(1);
    private volatile boolean garbles;

    private Transcript() {}

    /** {@code tables} are the simple names of the tags' {@link OperationTable}s. */
    static List<String> of(GeneratedProject project, List<String> tables, int rounds)
            throws ReflectiveOperationException {
        Transcript all = new Transcript();
        Class<?> main = project.classLoader().loadClass(UserProject.PACKAGE + ".server.ApiMain");
        try (ApiServer mock = ((ApiServer.Builder) main.getMethod("mock").invoke(null))
                .host("127.0.0.1")
                .port(0)
                .requestLog(RequestLog.none())
                .start()) {
            ClientConfig config = ClientConfig.defaults()
                    .withBaseUrlForAll(mock.baseUrl())
                    .withMaxRedirects(0)
                    .withLogging(Logging.BODIES, all.lines::add)
                    .withRequestHook(all::sent);
            for (String name : tables) {
                OperationTable table = (OperationTable) project.classLoader()
                        .loadClass(UserProject.PACKAGE + ".internal." + name + "$")
                        .getField("MODULE$")
                        .get(null);
                Caller caller = new Caller(table, config);
                for (Operation operation : new TreeMap<>(table.operationsByName()).values()) {
                    for (int round = 0; round < rounds; round++) {
                        all.garbles = round % 4 == 3;
                        all.note(() -> all.call(caller, operation));
                    }
                }
            }
        }
        return all.lines.stream()
                .map(line ->
                        line.replaceAll("127.0.0.1:\\d+|#\\d+\\.| in \\d+ ms|(?i:date): [^\n]*GMT|[0-9a-f]{32}", ""))
                .toList();
    }

    /** Garbled, the request has letters for some digits, which a server may refuse. */
    private ClientRequest sent(ClientRequest request) {
        String body =
                request.body().map(each -> new String(each.bytes(), ISO_8859_1)).orElse(null);
        lines.add(request.uri() + " " + body);
        if (!garbles || request.headers().first("Content-Type").orElse("").startsWith("multipart")) {
            return request;
        }
        URI uri = request.uri();
        ClientRequest garbled = uri.getRawQuery() == null
                ? request
                : request.withUri(
                        uri.resolve(uri.getRawPath() + "?" + uri.getRawQuery().replaceAll("=\\d", "=x")));
        return body == null
                ? garbled
                : garbled.withBody(Binary.of(body.replace('7', 'x').getBytes(ISO_8859_1)));
    }

    private String call(Caller caller, Operation operation) {
        List<Object> arguments = new ArrayList<>();
        for (Argument argument : operation.arguments()) {
            JsonCodec<Object> codec = argument.codec();
            String json = (random.nextBoolean() ? new RandomJson(random) : RandomJson.unmistakable(random)).of(codec);
            readMisfit(codec, json);
            Object value = argument.isRequired() || random.nextBoolean() ? Json.read(codec, json) : null;
            arguments.add(argument.isRequired() ? value : Option.apply(value));
        }
        CallResult result = caller.call(operation, arguments.toArray());
        if (operation.responseHeaders() != null) {
            lines.add(Json.writeString(
                    operation.responseHeaders(), HeaderModels.read(operation.responseHeaders(), result.headers())));
        }
        if (result.value() instanceof ItemStream<?> items) {
            items.foreach(item -> lines.add(item.toString()));
            return "";
        }
        return result.value() == null || result.codec() == null ? "" : Json.writeString(result.codec(), result.value());
    }

    /** Reads the JSON with one of its scalars replaced, strictly and leniently. */
    private void readMisfit(JsonCodec<Object> codec, String json) {
        List<MatchResult> places = JSON_SCALAR.matcher(json).results().toList();
        if (!places.isEmpty()) {
            MatchResult place = places.get(random.nextInt(places.size()));
            String flawed = json.substring(0, place.start())
                    + MISFITS.get(random.nextInt(MISFITS.size()))
                    + json.substring(place.end());
            note(() -> Json.validate(codec, Json.read(codec, flawed), Direction.NONE));
            note(() -> {
                var read = LenientJson.read(codec, flawed.getBytes(UTF_8), ZoneOffset.UTC, "");
                return Json.writeString(codec, read.value()) + read.deviations();
            });
        }
    }

    private void note(Supplier<Object> outcome) {
        try {
            lines.add(outcome.get().toString());
        } catch (RuntimeException e) {
            lines.add(e.toString());
        }
    }
}
