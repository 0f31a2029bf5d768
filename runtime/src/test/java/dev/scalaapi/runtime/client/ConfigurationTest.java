package dev.scalaapi.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.BaseUrl;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConfigurationTest extends WireTest {
    private static final ApiInfo API = Mode.API.servedAt(
            BaseUrl.of("https://{region}.example.test/v{major}/")
                    .variable("region", "eu")
                    .variable("major", "1"),
            BaseUrl.of("http://sandbox.example.test"),
            BaseUrl.of("/relative"));

    private final ClientConfig defaults = ClientConfig.defaults();

    @Test
    void theBaseUrlComesFromTheSpecUnlessItIsGiven() {
        Operation elsewhere = operation("GET", "/up")
                .servedAt(BaseUrl.of("//files.example.test"))
                .responses();

        assertThat(urlOf(defaults, GET_NUMBER)).isEqualTo("https://eu.example.test/v1/number");
        assertThat(urlOf(defaults.withServerVariable("region", "us"), GET_NUMBER))
                .isEqualTo("https://us.example.test/v1/number");
        assertThat(urlOf(defaults.withServer(1), GET_NUMBER)).isEqualTo("http://sandbox.example.test/number");
        assertThat(urlOf(defaults, elsewhere)).isEqualTo("https://files.example.test/up");
        assertThat(urlOf(defaults.withBaseUrl("http://localhost:1/a"), elsewhere))
                .isEqualTo("https://files.example.test/up");
        assertThat(urlOf(defaults.withBaseUrlForAll("http://localhost:1/a/?sig=x"), elsewhere))
                .isEqualTo("http://localhost:1/a/up?sig=x");
    }

    @Test
    void aClientThatCouldReachNoServerIsNotMade() {
        assertThatThrownBy(() -> Mode.caller(Mode.API, defaults)).hasMessageContaining("give the client a base URL");
        assertThatThrownBy(() -> Mode.caller(API, defaults.withServer(2)))
                .hasMessageContaining("\"/relative\" names no host");
        assertThatThrownBy(() -> Mode.caller(API, defaults.withServer(3))).hasMessageContaining("no server at index 3");
        assertThatThrownBy(() -> Mode.caller(API, defaults.withServerVariable("zone", "a")))
                .hasMessageEndingWith("no variable called zone; they have [region, major]");
        assertThatThrownBy(() -> Mode.caller(API, defaults.withBaseUrl("localhost:8080")))
                .hasMessageContaining("must start with http://");
        assertThatThrownBy(() -> Mode.caller(API, defaults.withBaseUrl("http://ann:hush@localhost")))
                .hasMessage("the base URL cannot hold a user name; use Credentials.basic");
    }

    @Test
    void clientsShareConnections() {
        server.answers(WireServer.json(200, "1"));

        for (Mode mode : List.of(Mode.BLOCKING, Mode.ASYNC, Mode.BLOCKING)) {
            mode.call(config.withUserAgent("mine/2"), GET_NUMBER);
        }

        assertThat(server.connections).hasSize(1);
        assertThat(server.last().header("User-Agent")).isEqualTo("mine/2");
    }

    @Test
    void oneClientServesManyThreads() {
        Operation echo = operation("GET", "/{n}", Argument.path("n", TestCodecs.INT))
                .responses(Response.success("200").json(TestCodecs.INT));
        server.answers((request, socket) ->
                WireServer.json(200, request.target().substring(1)).send(request, socket));
        Caller caller = Mode.caller(Mode.API, config);

        var calls = IntStream.range(0, 32)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> caller.call(echo, new Object[] {n}).value(), task -> new Thread(task).start()))
                .toList();

        assertThat(calls.stream().map(CompletableFuture::join).toList())
                .isEqualTo(IntStream.range(0, 32).boxed().toList());
    }

    private static String urlOf(ClientConfig with, Operation operation) {
        List<String> urls = new ArrayList<>();
        Transport recording = (request, limits) -> {
            urls.add(request.uri().toString());
            return CompletableFuture.completedFuture(ClientResponse.of(200, Headers.empty(), Binary.utf8("1")));
        };
        Mode.BLOCKING.call(API, with.withTransport(recording), operation);
        return urls.get(0);
    }
}
