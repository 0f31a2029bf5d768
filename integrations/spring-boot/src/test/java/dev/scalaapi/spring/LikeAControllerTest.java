package dev.scalaapi.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.util.DigestUtils;

/** The same requests go to a service, under {@code /v1}, and to a controller, under {@code /mvc}. */
@Timeout(60)
class LikeAControllerTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

    private static ConfigurableApplicationContext application;
    private static Script script;

    @BeforeAll
    @Timeout(600)
    static void start() throws ClassNotFoundException {
        application = TwinApplication.start("base=/v1");
        script = application.getBean(Script.class);
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @Test
    void runsOnTheBootThatThePomNames() {
        assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("spring-boot.version"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void aLateAnswerHasTheEtagOfItsBody(String base) throws Exception {
        HttpResponse<String> first = later(to(base + "/count"), count -> count.complete(1));
        String etag = first.headers().firstValue("ETag").orElseThrow();

        assertThat(etag).contains(DigestUtils.md5DigestAsHex(bytesOf("1")));
        assertThat(text(first)).isEqualTo("200 1");
        assertThat(text(later(to(base + "/count", "If-None-Match", etag), count -> count.complete(1))))
                .isEqualTo("304 ");
        assertThat(text(later(to(base + "/count", "If-None-Match", etag), count -> count.complete(2))))
                .isEqualTo("200 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void eventsArriveOneByOneBehindTheEtagFilter(String base) throws Exception {
        script.ticks.add("first");
        HttpResponse<Stream<String>> response = HTTP.send(to(base + "/ticks").build(), BodyHandlers.ofLines());
        Iterator<String> events =
                response.body().filter(line -> line.startsWith("data")).iterator();

        assertThat(events.next()).endsWith("first");
        script.ticks.add("second");
        assertThat(events.next()).endsWith("second");
        script.ticks.add(Script.END);
        assertThat(events.hasNext()).isFalse();
        assertThat(response.headers().firstValue("ETag")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void aDownloadArrivesWhole(String base) throws Exception {
        assertThat(bytesOf(send(to(base + "/download")).body())).isEqualTo(Script.download());
    }

    @ParameterizedTest
    @CsvSource({"POST, X-Nothing", "POST, X-Read", "POST, X-Read-First", "PUT, X-Nothing", "PUT, X-Read"})
    void aFormKeepsItsListWhoeverReadIt(String method, String reader) throws Exception {
        for (String base : new String[] {"/v1", "/mvc"}) {
            assertThat(text(send(form(method, base + "/form", "name=a+%26+%2B&tags=x,y,z", reader, "name"))))
                    .isEqualTo("200 a & +[x, y, z]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void aFilterSeesTheFieldsOfAFormAfterThoseOfTheQuery(String base) throws Exception {
        HttpResponse<String> response = send(form("POST", base + "/form?x=1", "x=a+b&name=n&tags=t&x", "X-Read", "x"));

        assertThat(response.headers().firstValue("X-Seen")).contains("[1, a b, ]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT"})
    void aSignatureIsJudgedOnTheBytesThatWereSent(String method) throws Exception {
        String body = "tags=x%2cy,z&name=a%20b";
        HttpRequest.Builder request = form(method, "/v1/signed/form", body, "X-Read", "name");

        assertThat(text(send(signed(request, body)))).isEqualTo("200 a b[x,y, z]");
        assertThat(text(send(signed(request, "tags=x,y,z&name=a+b")))).startsWith("401");
        request.method(method, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytesOf(body))));
        assertThat(text(send(signed(request, body)))).isEqualTo("200 a b[x,y, z]");
    }

    @Test
    void aSignatureIsNeverJudgedOnARebuiltBody() throws Exception {
        // The rebuilt form has the bytes that are signed here.
        HttpRequest.Builder form = form("POST", "/v1/signed/form", "name=%61&tags=x", "X-Read-First", "name");
        assertThat(text(send(signed(form, "name=a&tags=x")))).startsWith("500");

        String parts = "--b\r\nContent-Disposition: form-data; name=title\r\n\r\nTrip\r\n"
                + "--b\r\nContent-Disposition: form-data; name=scan; filename=a.png\r\n\r\none\r\n--b--";
        HttpRequest.Builder album = to("/v1/signed/album", "Content-Type", "multipart/form-data; boundary=b")
                .POST(BodyPublishers.ofString(parts));
        assertThat(text(send(signed(album, parts)))).isEqualTo("200 Trip");
        assertThat(text(send(album.header("X-Read", "title")))).startsWith("500");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void aPreflightNeedsNoLogin(String base) throws Exception {
        HttpResponse<String> allowed = send(preflight(base + "/private/orders", TwinController.PAGE));
        assertThat(allowed.statusCode()).isBetween(200, 204);
        assertThat(allowed.headers().allValues(ALLOW_ORIGIN)).containsExactly(TwinController.PAGE);
        assertThat(allowed.headers().firstValue("Access-Control-Allow-Headers").orElseThrow())
                .containsIgnoringCase("authorization");

        HttpResponse<String> refused = send(preflight(base + "/private/orders", "https://other.example.com"));
        assertThat(refused.headers().allValues(ALLOW_ORIGIN)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void aPageCanReadTheRefusalOfSpringSecurity(String base) throws Exception {
        HttpResponse<String> response = send(to(base + "/private/orders", "Origin", TwinController.PAGE));

        assertThat(response.statusCode()).isEqualTo(401);
        assertThat(response.headers().allValues(ALLOW_ORIGIN)).containsExactly(TwinController.PAGE);
    }

    @Test
    void theBuilderOpensNoControllerToAPage() throws Exception {
        String path = "/v1/pets/findByStatus";

        assertThat(send(to(path, "Origin", TwinController.PAGE)).headers().allValues(ALLOW_ORIGIN))
                .isEmpty();
        assertThat(send(preflight(path, TwinController.PAGE)).headers().allValues(ALLOW_ORIGIN))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {TwinFilters.PAGE_OF_BOTH, TwinFilters.PAGE_OF_SPRING})
    void corsHeadersComeOnce(String page) throws Exception {
        for (String base : new String[] {"/v1", "/mvc"}) {
            for (HttpRequest.Builder request : new HttpRequest.Builder[] {
                to(base + "/search?q=a", "Origin", page), preflight(base + "/search", page)
            }) {
                HttpResponse<String> response = send(request);

                assertThat(response.statusCode()).isBetween(200, 204);
                assertThat(response.headers().allValues(ALLOW_ORIGIN)).containsExactly(page);
                assertThat(response.headers().allValues("Access-Control-Allow-Credentials"))
                        .containsExactly("true");
                assertThat(response.headers().allValues("Vary")).containsOnlyOnce("Origin");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void anAnonymousCallerIsAskedToLogIn(String base) throws Exception {
        HttpResponse<String> atOnce = send(to(base + "/secret"));
        HttpResponse<String> later =
                later(to(base + "/count"), count -> count.completeExceptionally(new AccessDeniedException("no")));

        assertThat(Stream.of(atOnce, later)).allSatisfy(response -> {
            assertThat(response.statusCode()).isEqualTo(401);
            assertThat(response.headers().firstValue("WWW-Authenticate").orElseThrow())
                    .startsWith("Bearer");
        });
        assertThat(text(send(to(base + "/secret", "Authorization", token("other")))))
                .startsWith("403");
        assertThat(text(send(to(base + "/secret", "Authorization", token("secret")))))
                .isEqualTo("200 secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void theScopesOfATokenCount(String base) throws Exception {
        String orders = base + "/private/orders";

        assertThat(text(send(to(orders, "Authorization", token("a orders:read")))))
                .isEqualTo("200 ann");
        assertThat(text(send(to(orders, "Authorization", token("a"))))).startsWith("403");
        assertThat(text(send(to(orders, "Authorization", token("orders:read") + "x"))))
                .startsWith("401");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /pets/7                          | pet 7
            /pets/findByStatus               | more specific
            /pets/by-name                    | more specific
            /pets/sorted?by=name             | sorted
            /pets/sorted                     | pet sorted
            /cars/7                          | less specific
            /files/a/b/c                     | file /a/b/c
            /files/a/b/index                 | index
            /search?q=a                      | [a]
            /pets/7;jsessionid=A1.node       | pet 7
            /pets;jsessionid=A1/7            | pet 7
            /pets/findByStatus;jsessionid=A1 | more specific
            /files/a/b/c;jsessionid=A1       | file /a/b/c
            /search;jsessionid=A1?q=a        | [a]
            """)
    void theMostSpecificPathWinsAndHasNoSessionId(String path, String expected) throws Exception {
        assertThat(text(send(to("/mvc" + path)))).isEqualTo("200 " + expected);
        assertThat(text(send(to("/v1" + path)))).isEqualTo("200 " + expected);
    }

    @Test
    void aContextPathThatIsTheBasePathIsNotDoubled() throws Exception {
        try (ConfigurableApplicationContext mounted =
                TwinApplication.start("base=", "server.servlet.context-path=/v1")) {
            assertThat(text(send(to(mounted, "/v1/pets/7")))).isEqualTo("200 pet 7");
            assertThat(text(send(to(mounted, "/v1/mvc/pets/7")))).isEqualTo("200 pet 7");
            assertThat(text(send(to(mounted, "/v1/pets/findByStatus")))).isEqualTo("200 more specific");
            assertThat(text(send(to(mounted, "/v1/private/orders")))).startsWith("401");
            assertThat(text(send(to(mounted, "/v1/_ready")))).startsWith("200");
            assertThat(text(send(to(mounted, "/v1/v1/pets/7")))).startsWith("404");
        }
    }

    /** Ends the handler's future only once the request's thread has left. */
    private static HttpResponse<String> later(HttpRequest.Builder request, Consumer<CompletableFuture<Integer>> end)
            throws Exception {
        script.suspensions.clear();
        CompletableFuture<HttpResponse<String>> response = HTTP.sendAsync(request.build(), BodyHandlers.ofString());
        CompletableFuture<Integer> count = script.counts.take();
        script.suspensions.take();
        end.accept(count);
        return response.get();
    }

    private static String token(String scopes) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.HS256),
                new JWTClaimsSet.Builder().subject("ann").claim("scope", scopes).build());
        token.sign(new MACSigner(TwinFilters.KEY));
        return "Bearer " + token.serialize();
    }

    private static HttpRequest.Builder preflight(String path, String page) {
        return to(path, "Origin", page, "Access-Control-Request-Method", "GET")
                .header("Access-Control-Request-Headers", "authorization")
                .method("OPTIONS", BodyPublishers.noBody());
    }

    private static HttpRequest.Builder form(String method, String path, String body, String... headers) {
        return to(path, headers).header("Content-Type", FORM).method(method, BodyPublishers.ofString(body));
    }

    private static HttpRequest.Builder signed(HttpRequest.Builder request, String body) {
        return request.setHeader("X-Signature", TwinController.SIGNATURE.sign(bytesOf(body)));
    }

    private static HttpRequest.Builder to(String path, String... headers) {
        return headers.length == 0
                ? to(application, path)
                : to(application, path).headers(headers);
    }

    private static HttpRequest.Builder to(ConfigurableApplicationContext running, String path) {
        String port = running.getEnvironment().getProperty("local.server.port");
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HTTP.send(request.build(), BodyHandlers.ofString());
    }

    private static String text(HttpResponse<String> response) {
        return response.statusCode() + " " + response.body();
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
