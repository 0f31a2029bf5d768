package dev.scalaapi.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.SpringBootVersion;

/** A Boot application on Tomcat, in a JVM of its own that has no Jetty and no spring-test. */
@Timeout(60)
class BootApplicationTest {
    private static final Path SOURCES = Path.of("../spring-boot/src/test/resources/shop");
    private static final Path LOG = Folders.fresh().resolve("shop.log");
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final String FORM = "application/x-www-form-urlencoded";

    private static Process shop;
    private static String baseUrl;

    @BeforeAll
    @Timeout(600)
    static void start() throws IOException, InterruptedException {
        List<Path> spring = Libraries.ofTest().stream()
                .filter(path -> path.endsWith("spring-boot/target/classes")
                        || path.getFileName()
                                .toString()
                                .matches(".*(spring(?!-test)|tomcat|jackson|micrometer|log|jakarta.annotation).*"))
                // The processor brings Jackson 2, which a Boot 4 application lacks.
                .filter(path -> SpringBootVersion.getVersion().startsWith("3")
                        || !path.getFileName().toString().matches("jackson-(?!annotations).*-2\\..*"))
                .filter(path -> !path.getFileName().toString().contains("oauth2"))
                .toList();
        GeneratedProject project = UserProject.withSpec("shop.yaml", source("shop.yaml"))
                .elements("server = true")
                .withoutLibraries(Libraries.jetty())
                .libraries(spring)
                .libraries(Libraries.holding("org.slf4j.Logger"))
                .java("com.acme.demo.Shop", source("Shop.java.txt"))
                .java("com.acme.demo.Pets", source("Pets.java.txt"))
                .scala("Photos", source("Photos.scala"))
                .build();
        shop = project.process("com.acme.demo.Shop", "--server.address=127.0.0.1", "--server.port=0")
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        baseUrl = "http://127.0.0.1:" + awaitLine("Port (\\d+)\\.").group(1);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        shop.destroy();
        shop.waitFor();
        assertThat(Folders.read(LOG))
                .contains("Tomcat started")
                .containsOnlyOnce("Goodbye")
                .doesNotContain("ERROR");
    }

    @Test
    void servesServiceBeansBesideControllers() throws Exception {
        assertThat(send("GET", "/v1/pets/7", "")).isEqualTo("200 {\"id\":7,\"pet_name\":\"Rex\"}");
        assertThat(send("GET", "/v1/pets/8", "")).isEqualTo("404 ");
        assertThat(send("GET", "/v1/pets/x", "")).startsWith("400").contains("path id: expected an integer");
        assertThat(send("GET", "/v1/hello", "")).isEqualTo("200 hello");
        assertThat(send("GET", "/_ready", "")).startsWith("200");
        awaitLine("Observed http get /pets/\\{id}");
    }

    @Test
    void aControllerTakesAndGivesAFacadeInTheJsonOfTheSpec() throws Exception {
        String pet = "{\"id\":1,\"pet_name\":\"Tom\"}";

        assertThat(send("POST", "/echo", pet, "Content-Type", "application/json"))
                .isEqualTo("200 " + pet);
        assertThat(send("POST", "/echo", "{}", "Content-Type", "application/json"))
                .startsWith("400");
    }

    @Test
    void aControllerMayServeAnotherMethodOfAPath() throws Exception {
        assertThat(send("DELETE", "/v1/pets/7", "")).isEqualTo("200 dropped");
        assertThat(send("DELETE", "/v1/pets/8", "")).startsWith("405").contains("This path takes GET, HEAD, PUT");
    }

    @Test
    void springSecurityAndSpringsExceptionsApplyToAForm() throws Exception {
        assertThat(rename("KEEPER", "Tom+%26+Jo")).isEqualTo("200 {\"id\":7,\"pet_name\":\"Tom & Jo\"}");
        assertThat(rename("KEEPER", "T")).startsWith("400").contains("form name");
        assertThat(rename("KEEPER", "Rex")).startsWith("409").contains("The name is taken.");
        assertThat(rename("VISITOR", "Tom")).startsWith("403");
        assertThat(send("PUT", "/v1/pets/7", "name=Tom", "Content-Type", FORM)).startsWith("401");
    }

    @Test
    void runsOnlyTheOperationThatSpringSecurityChecked() throws Exception {
        String login = "Basic " + Base64.getEncoder().encodeToString("KEEPER:secret".getBytes(StandardCharsets.UTF_8));

        assertThat(send("GET", "/v1/jobs/7", "")).startsWith("401");
        assertThat(send("GET", "/v1/jobs/a%3Ab", "", "Authorization", login)).isEqualTo("200 job a:b");
        assertThat(send("GET", "/v1/jobs/a%3Ab:export", "")).isEqualTo("200 export a:b");
        assertThat(send("GET", "/v1/jobs/7%3Aexport", "")).startsWith("400").contains("The path is ambiguous");
        assertThat(send("GET", "/v1/jobs/7:%65xport", "")).startsWith("400").contains("The path is ambiguous");
    }

    @Test
    void aScalaBeanAnswersLaterAndUploadsHaveOurLimitNotBoots() throws Exception {
        assertThat(upload(3 << 20)).isEqualTo("200 " + (3 << 20));
        assertThat(upload(6 << 20)).startsWith("413");
    }

    @Test
    void servesRoutesBeansPreflightsAndTheSpec() throws Exception {
        assertThat(send("POST", "/webhooks", "{}", "Content-Type", "application/json"))
                .startsWith("401");
        assertThat(send(
                        "OPTIONS",
                        "/v1/pets/7",
                        "",
                        "Origin",
                        "https://app.example.com",
                        "Access-Control-Request-Method",
                        "PUT"))
                .isEqualTo("204 ");
        assertThat(send("GET", "/_openapi.json", "")).startsWith("200 {\"openapi\":\"3.1.0\"");
    }

    @Test
    void theDocsShowThisApplication() {
        assertThat(DocSnippets.missingFrom(
                        Path.of("../../docs/spring-boot.md"),
                        source("Shop.java.txt") + source("Pets.java.txt") + source("../twins/Twins.java.txt")))
                .isEmpty();
    }

    private static String rename(String role, String name) throws Exception {
        String login = Base64.getEncoder().encodeToString((role + ":secret").getBytes(StandardCharsets.UTF_8));
        return send("PUT", "/v1/pets/7", "name=" + name, "Content-Type", FORM, "Authorization", "Basic " + login);
    }

    private static String upload(int size) throws Exception {
        String body = "--b\r\nContent-Disposition: form-data; name=file; filename=a.png\r\n\r\n" + "x".repeat(size)
                + "\r\n--b--";
        return send("POST", "/v1/photos", body, "Content-Type", "multipart/form-data; boundary=b");
    }

    private static String send(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(baseUrl + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        HttpResponse<String> response = HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
        return response.statusCode() + " " + response.body();
    }

    private static Matcher awaitLine(String regex) throws InterruptedException {
        while (true) {
            Matcher found = Pattern.compile(regex).matcher(Folders.read(LOG));
            if (found.find()) {
                return found;
            }
            assertThat(shop.isAlive()).as(Folders.read(LOG)).isTrue();
            Thread.sleep(50);
        }
    }

    private static String source(String name) {
        return Folders.read(SOURCES.resolve(name));
    }
}
