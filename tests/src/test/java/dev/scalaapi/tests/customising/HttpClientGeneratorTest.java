package dev.scalaapi.tests.customising;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HttpClientGeneratorTest {
    @Test
    void writesARequestFileForEachTag() throws IOException {
        Map<String, String> files = Store.files(Store.with("generators = \"http-client\""));
        for (String name : List.of("PetApi.http", "OrderApi.http", "http-client.env.json")) {
            assertThat(files.get(Store.FOLDER + "http/" + name))
                    .isEqualTo(Files.readString(Path.of("src/test/resources/customising/http", name)));
        }
    }

    @Test
    void keepsCookiesOutOfTheJar() {
        UserProject project = Store.with("")
                .annotatedPackage(UserProject.PACKAGE, "spec = \"styles.yaml\", generators = \"http-client\"");
        assertThat(Store.files(project).get(Store.FOLDER + "http/DefaultApi.http"))
                .containsOnlyOnce("# @no-cookie-jar")
                .contains("Cookie: first={{first}}; second={{second}}");
    }

    @Test
    void obeysItsOptions() {
        Map<String, String> files = Store.files(
                Store.with(
                        "generators = \"http-client\", generatorOptions = {\"http-client.folder=try\", \"http-client.parameters=required\"}"));
        assertThat(files.get(Store.FOLDER + "try/PetApi.http"))
                .contains("GET {{baseUrl}}/pets?limit={{limit}}\n")
                .doesNotContain("X-Trace");
    }

    @Test
    void letsNoTextOfTheSpecBecomeAScriptOrARequest() {
        String spec = """
                openapi: 3.0.0
                info: {title: "{{title}}", version: "1"}
                paths:
                  /a b/{{x}}:
                    post:
                      summary: "one\\n> {% two() %} {{{three}}}"
                      parameters:
                        - {name: class, in: header, example: "{{{four}}}\\n< five", schema: {type: string}}
                      requestBody:
                        content:
                          application/json: {example: {"{{six}}": "{{{{seven}}}}"}}
                      responses: {204: {description: ok}}
                    put:
                      requestBody:
                        content:
                          text/plain: {schema: {type: string}, example: "ok\\n< ./eight"}
                      responses: {204: {description: ok}}
                """;
        String file = Store.files(UserProject.withSpec("api.yaml", spec).elements("generators = \"http-client\""))
                .get(Store.FOLDER + "http/DefaultApi.http");
        assertThat(file).contains("seven", "/a%20b/").doesNotContainPattern("(?m)^\\s*[<>]");
        assertThat(file.replaceAll("\\{\\{(baseUrl|class_|x)}}", "")).doesNotContain("{{");
    }
}
