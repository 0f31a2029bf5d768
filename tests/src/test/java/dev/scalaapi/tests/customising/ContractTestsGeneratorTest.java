package dev.scalaapi.tests.customising;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class ContractTestsGeneratorTest {
    private static final String PASSED = "passed";
    private static final String GET_PET = "GET /pets/{petId}";
    private static final List<Path> JUNIT = Libraries.holding("org.junit.jupiter.api.Test", "org.apiguardian.api.API");
    private static GeneratedProject project;

    @BeforeAll
    static void build() {
        project = Store.with("server = true, client = false, javaFacades = false, generators = \"contract-tests\"")
                .annotatedPackage("com.acme.strict", """
                        spec = "store.yaml", operations = "getPet", javaFacades = false, generators = "contract-tests",
                        generatorOptions = "contract-tests.statuses=success"
                        """)
                .annotatedPackage("com.acme.styles", """
                        spec = "styles.yaml", server = true, client = false, javaFacades = false,
                        generators = "contract-tests", generatorOptions = "contract-tests.statuses=success"
                        """)
                .resource("files.yaml", """
                        openapi: 3.1.0
                        info: {title: Files, version: "1"}
                        paths:
                          /files:
                            post:
                              requestBody:
                                required: true
                                content:
                                  multipart/form-data:
                                    schema:
                                      required: [a, b, c]
                                      properties:
                                        a: {type: string, format: binary, maxLength: 3}
                                        b: {type: array, minItems: 2, items: {contentMediaType: image/png, minLength: 20}}
                                        c: {type: string, format: binary}
                                    encoding: {a: {contentType: "video/*, image/png"}, c: {contentType: "application/*, a/b"}}
                              responses: {"204": {description: Done.}}
                            put:
                              requestBody: {required: true, content: {image/png: {schema: {maxLength: 3}}}}
                              responses: {"204": {description: Done.}}
                        """)
                .annotatedPackage("com.acme.files", """
                        spec = "files.yaml", server = true, client = false, javaFacades = false,
                        generators = "contract-tests", generatorOptions = "contract-tests.statuses=success"
                        """)
                .libraries(JUNIT)
                .build();
    }

    /** Runs generated suites, and gives the outcome of each test that ran by its display name. */
    private static Map<String, String> run(Map<String, String> properties, String... suites)
            throws ClassNotFoundException {
        Map<String, String> outcomes = new TreeMap<>();
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
        for (String suite : suites) {
            request.selectors(DiscoverySelectors.selectClass(
                    project.classLoader().loadClass("com.acme." + suite + "ApiContractTest")));
        }
        properties.forEach(System::setProperty);
        try {
            LauncherFactory.create().execute(request.build(), new TestExecutionListener() {
                @Override
                public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                    if (test.isTest()) {
                        outcomes.put(
                                test.getDisplayName(),
                                result.getThrowable().map(Throwable::toString).orElse(PASSED));
                    }
                }
            });
        } finally {
            properties.keySet().forEach(System::clearProperty);
        }
        return outcomes;
    }

    /** The outcome for getPet against a server with one answer, which notes the credentials that it gets. */
    private static String against(String suite, int status, String contentType, String body, List<String> seen)
            throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            seen.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.getRequestBody().readAllBytes();
            byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", contentType);
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort();
            return run(
                            Map.of("contract.baseUrl", url, "contract.auth.api_key", "a b", "contract.auth.token", "t"),
                            suite)
                    .get(GET_PET);
        } finally {
            server.stop(0);
        }
    }

    private static Map<String, String> againstMock(String packageName, String... suites) throws Throwable {
        ApiServer.Builder mock = (ApiServer.Builder) project.call(packageName + ".server.ApiMain", "mock");
        try (ApiServer server =
                mock.host("127.0.0.1").port(0).requestLog(RequestLog.none()).start()) {
            return run(Map.of("contract.baseUrl", server.baseUrl()), suites);
        }
    }

    @Test
    void passesAgainstTheMock() throws Throwable {
        assertThat(againstMock("com.acme.demo", "demo.contract.Pet", "demo.contract.Order")
                        .values())
                .hasSize(5)
                .containsOnly(PASSED);
    }

    @Test
    void sendsFilesWithinTheirLimits() throws Throwable {
        assertThat(againstMock("com.acme.files", "files.contract.Default").values())
                .hasSize(2)
                .containsOnly(PASSED);
    }

    @Test
    void writesEachStyleAndBodyAsTheServerReadsIt() throws Throwable {
        assertThat(againstMock("com.acme.styles", "styles.contract.Default").values())
                .hasSize(9)
                .containsOnly(PASSED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | application/json | {"id":1,"name":"Rex"}                 | passed
            404 | text/plain       | gone                                  | passed
            500 | text/plain       | oops                                  | the spec declares only [200, 404]
            200 | text/html        | <p>                                   | the content type is "text/html"
            200 | application/json | {"id":1}                              | name
            200 | application/json | {"name":"Rex"}                        | $.id
            200 | application/json | {"id":1,"name":"R"}                   | $.name
            200 | application/json | {"id":1,"name":"Rex","status":"lost"} | $.status
            """)
    void judgesAnAnswer(int status, String contentType, String body, String expected) throws Exception {
        assertThat(against("demo.contract.Pet", status, contentType, body, new ArrayList<>()))
                .contains(expected)
                .startsWith(expected.equals(PASSED) ? PASSED : AssertionError.class.getName());
    }

    @Test
    void canDemandSuccess() throws Exception {
        assertThat(against("strict.contract.Pet", 404, "text/plain", "gone", new ArrayList<>()))
                .contains("a valid request failed");
    }

    @Test
    void sendsEachCredentialOnlyWhereTheSpecAsksForIt() throws Exception {
        List<String> seen = Collections.synchronizedList(new ArrayList<>());
        against("demo.contract.Pet", 404, "text/plain", "gone", seen);
        assertThat(seen)
                .containsExactlyInAnyOrder(
                        "/pets?limit=5 null", "/pets Bearer t", "/pets/7?key=a%20b null", "/pets/7 null");
    }

    @Test
    void callsNothingWithoutABaseUrl() throws ClassNotFoundException {
        assertThat(run(Map.of(), "demo.contract.Pet")).isEmpty();
    }

    @Test
    void saysWhatItNeeds() {
        assertThat(Store.errors(Store.with("generators = \"contract-tests\"")))
                .contains("JUnit is not on the class path");
        assertThat(Store.errors(Store.with("generators = \"contract-tests\", client = false")
                        .libraries(JUNIT)))
                .contains("needs client = true or server = true");
    }
}
