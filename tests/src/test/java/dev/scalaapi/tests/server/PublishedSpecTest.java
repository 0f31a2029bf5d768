package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PublishedSpecTest {
    @Test
    void theMockServesOneDocumentFromAllFiles() throws Throwable {
        try (ApiServer mock = PetsProject.mock().start()) {
            RawHttp.Answer answer = new RawHttp(mock.port()).send("GET /_openapi.json");

            assertThat(answer.head()).contains("Content-Type: application/json");
            assertThat(answer.body())
                    .contains(
                            "Pet shelter",
                            "\"listVisits\"",
                            "{\"$ref\":\"#/components/schemas/Pet\"}",
                            "\"Pet\":{\"type\"",
                            "$price")
                    .doesNotContain(".yaml");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRealServerPublishesOnlyWhenAsked(Engine engine) throws Throwable {
        try (Engine.Started silent = engine.start(WireProject.server());
                Engine.Started open = engine.start(WireProject.server().publishDocs())) {
            RawHttp http = new RawHttp(open.port());

            assertThat(new RawHttp(silent.port()).send("GET /_openapi.json").body())
                    .doesNotContain("placeOrder");
            assertThat(new RawHttp(silent.port()).send("GET /_docs/").body()).doesNotContain("swagger");
            assertThat(http.send("GET /_openapi.json").body()).contains("placeOrder");
            assertThat(http.send("GET /_docs").head()).contains(" 302 ", "Location: _docs/");
            assertThat(http.send("GET /_docs/").head()).contains(" 200 ", "default-src 'self'");
            assertThat(http.send("GET /_docs/swagger-ui-bundle.js").head()).contains(" 200 ", "text/javascript");
            assertThat(http.send("GET /_docs/swagger-initializer.js").status()).isEqualTo(404);
        }
    }

    @Test
    void aClientAloneEmbedsNothing() {
        assertThat(UserProject.withSpec("wire.yaml", WireProject.resource("wire.yaml"))
                        .elements("javaFacades = false")
                        .generate()
                        .files()
                        .keySet())
                .isNotEmpty()
                .noneMatch(path -> path.contains("OpenApiDocument"));
    }
}
