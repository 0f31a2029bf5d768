package dev.scalaapi.runtime.server;

import static io.opentelemetry.api.common.AttributeKey.longKey;
import static io.opentelemetry.api.common.AttributeKey.stringKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.RouteTable;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.sdk.testing.junit5.OpenTelemetryExtension;
import io.opentelemetry.sdk.trace.data.SpanData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The recipe of docs/telemetry.md, against OpenTelemetry's SDK. */
@Timeout(60)
class TelemetryTest {
    @RegisterExtension
    static final OpenTelemetryExtension SDK = OpenTelemetryExtension.create();

    private static final Operation GET_PET = Operation.of("getPet", "GET", "/pets/{id}")
            .arguments(Argument.path("id", TestCodecs.STRING))
            .responses();
    private static final OperationTable PETS = Tables.of(ApiInfo.of("Pets", "test/1"), GET_PET);

    private final OpenTelemetry openTelemetry = SDK.getOpenTelemetry();
    private ApiServer server;
    private Caller client;

    @BeforeEach
    void start() {
        RouteTable routes = RouteTable.forScala(PETS);
        routes.onVoid("getPet", call -> getPet(call.get(0), call.context()));
        ApiServer.Builder builder =
                ApiServer.builder().serve(routes).host("127.0.0.1").port(0);

        Telemetry telemetry = new Telemetry(openTelemetry);
        ClientConfig config = ClientConfig.defaults().withTransport(telemetry.client(Transport.shared()));
        builder.middleware(telemetry.server());

        server = builder.requestLog(RequestLog.none()).start();
        client = new Caller(PETS, config.withBaseUrl(server.baseUrl()));
    }

    private void getPet(String id, RequestContext context) {
        if (id.equals("crash")) {
            throw new IllegalStateException("on purpose");
        }
        Context trace = (Context) context.attribute("trace").orElseThrow();
        openTelemetry
                .getTracer("pets")
                .spanBuilder("query")
                .setParent(trace)
                .startSpan()
                .end();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void oneTraceRunsFromTheCallerToTheHandler() throws InterruptedException {
        Span checkout = openTelemetry.getTracer("shop").spanBuilder("checkout").startSpan();
        try (Scope ignored = checkout.makeCurrent()) {
            client.call(GET_PET, new Object[] {"7"});
        }
        checkout.end();

        List<SpanData> spans = awaitSpans(4);
        assertThat(spans)
                .map(span -> span.getKind() + " " + span.getName())
                .containsExactly("INTERNAL checkout", "CLIENT getPet", "SERVER getPet", "INTERNAL query");
        for (int i = 1; i < spans.size(); i++) {
            assertThat(spans.get(i).getParentSpanId())
                    .isEqualTo(spans.get(i - 1).getSpanId());
        }
        assertThat(spans.get(2).getAttributes().get(stringKey("http.route"))).isEqualTo("/pets/{id}");
        assertThat(SDK.getMetrics())
                .filteredOn(metric -> metric.getName().startsWith("http."))
                .flatMap(metric -> metric.getHistogramData().getPoints().stream()
                        .map(point ->
                                metric.getName() + " " + point.getAttributes().get(stringKey("operation.id")) + " "
                                        + point.getAttributes().get(longKey("http.response.status_code")))
                        .toList())
                .containsExactlyInAnyOrder(
                        "http.client.request.duration getPet 200", "http.server.request.duration getPet 200");
    }

    @Test
    void aCrashMarksBothSpans() throws InterruptedException {
        assertThatThrownBy(() -> client.call(GET_PET, new Object[] {"crash"})).isInstanceOf(ApiException.class);

        List<SpanData> spans = awaitSpans(2);
        assertThat(spans).allMatch(span -> span.getStatus().getStatusCode() == StatusCode.ERROR);
        assertThat(spans.get(1).getAttributes().get(stringKey("error.type"))).endsWith("IllegalStateException");
    }

    @Test
    void theDocsShowThisCode() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/scalaapi/runtime/server/TelemetryTest.java"));

        assertThat(Pattern.compile("(?s)```java(.*?)```")
                        .matcher(Files.readString(Path.of("../docs/telemetry.md")))
                        .results())
                .isNotEmpty()
                .allMatch(block ->
                        source.replaceAll("\\s", "").contains(block.group(1).replaceAll("\\s", "")));
    }

    /** The outermost first. A span ends on the thread that completes the call, perhaps after the caller goes on. */
    private static List<SpanData> awaitSpans(int count) throws InterruptedException {
        while (SDK.getSpans().size() < count) {
            Thread.sleep(10);
        }
        List<String> order = List.of("checkout", "CLIENT", "SERVER", "query");
        return SDK.getSpans().stream()
                .sorted(Comparator.comparing(span -> Math.max(
                        order.indexOf(span.getName()),
                        order.indexOf(span.getKind().name()))))
                .toList();
    }
}
