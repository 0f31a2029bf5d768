package dev.scalaapi.camel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import java.util.Map;
import org.apache.camel.CamelContext;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.Route;
import org.apache.camel.RoutesBuilder;
import org.apache.camel.http.base.HttpOperationFailedException;
import org.apache.camel.impl.DefaultCamelContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The mock validates requests, so a route that writes one wrongly gets a 400 or a 404. */
class CamelGeneratorTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: Pets, version: "1"}
            servers: [{url: /v1}]
            paths:
              /pets/{name}:
                get:
                  tags: [pet]
                  operationId: getPet
                  summary: Find a {{pet}}
                  parameters:
                    - {name: name, in: path, required: true, schema: {type: string, enum: ["a/b c+%"]}}
                    - {name: tag, in: query, required: true, schema: {type: array, minItems: 2, items: {enum: ["x&y", "1+1"]}}}
                    - {name: ids, in: query, required: true, explode: false, schema: {type: array, minItems: 2, items: {type: integer}}}
                    - {name: X-Trace, in: header, required: true, schema: {type: string}}
                  responses:
                    200: &pet
                      description: The pet.
                      content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}
              /pets:
                post:
                  tags: [pet]
                  operationId: addPet
                  parameters: [{name: session, in: cookie, schema: {type: string}}]
                  requestBody: &body
                    required: true
                    content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}
                  responses: {201: *pet}
                delete: {tags: [pet], operationId: removePet, requestBody: *body, responses: {200: *pet}}
            components:
              schemas:
                Pet: {required: [name], properties: {name: {type: string, example: Rex}}}
            """;
    private static final String REX = "{\"name\":\"Rex\"}";

    private static GeneratedProject project;
    private static ApiServer server;
    private static CamelContext camel;
    private static ProducerTemplate producer;

    @BeforeAll
    static void start() throws Throwable {
        project = UserProject.withSpec("pets.yaml", SPEC)
                .elements(
                        "server = true, client = false, javaFacades = false, generators = \"camel\", generatorOptions = \"camel.prefix=pets.\"")
                .libraries(Libraries.ofTest())
                .build();
        server = ((ApiServer.Builder) project.call("com.acme.demo.server.ApiMain", "mock"))
                .host("127.0.0.1")
                .port(0)
                .requestLog(RequestLog.none())
                .start();
        camel = new DefaultCamelContext();
        camel.addRoutes(project.classLoader()
                .loadClass("com.acme.demo.camel.PetApiRoutes")
                .asSubclass(RoutesBuilder.class)
                .getConstructor(String.class)
                .newInstance(server.baseUrl()));
        camel.start();
        producer = camel.createProducerTemplate();
    }

    @AfterAll
    static void stop() throws Exception {
        camel.close();
        server.close();
    }

    @Test
    void hasARouteForEachOperation() {
        assertThat(camel.getRoutes())
                .extracting(Route::getId)
                .containsExactlyInAnyOrder("pets.getPet", "pets.addPet", "pets.removePet");
    }

    @Test
    void takesParametersFromHeaders() {
        Map<String, Object> headers =
                Map.of("name", "a/b c+%", "tag", List.of("x&y", "1+1"), "ids", List.of(1, 2), "X-Trace", "t");
        assertThat(producer.requestBodyAndHeaders("direct:pets.getPet", null, headers, String.class))
                .isEqualTo("{\"name\":\"a/b c+%\"}");
    }

    @Test
    void sendsTheBody() {
        assertThat(producer.requestBody("direct:pets.addPet", REX, String.class))
                .isEqualTo(REX);
        assertThat(producer.requestBody("direct:pets.removePet", REX, String.class))
                .isEqualTo(REX);
    }

    @Test
    void failsTheExchangeOnABadRequest() {
        assertThatThrownBy(() -> producer.requestBody("direct:pets.addPet", "{}"))
                .cause()
                .isInstanceOfSatisfying(
                        HttpOperationFailedException.class,
                        e -> assertThat(e.getStatusCode()).isEqualTo(400));
        assertThatThrownBy(() -> producer.requestBodyAndHeader("direct:pets.getPet", null, "name", ".."))
                .hasRootCauseMessage("the header \"name\" must hold a value for the path /pets/{name}");
    }

    @Test
    void warnsOfWhatItDoesNotWrite() {
        assertThat(project.warnings())
                .anyMatch(warning -> warning.contains("the Camel route does not write this parameter"));
    }
}
