package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.JettyHandlers;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.server.ServletFilters;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.Style;
import dev.scalaapi.tests.harness.Folders;
import jakarta.servlet.HttpConstraintElement;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletSecurityElement;
import jakarta.servlet.annotation.ServletSecurity.EmptyRoleSemantic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.util.Callback;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The router never sees another path than a guard in front of it. The containers forbid {@code /v1/admin/*}. */
class GuardedPathsTest {
    private static ApiServer alone;
    private static TomcatServer tomcat;
    private static Server jetty;
    private static ServerConnector connector;

    @BeforeAll
    static void start() throws Exception {
        alone = shop().host("127.0.0.1").port(0).start();
        tomcat = new TomcatServer(Folders.fresh(), "/shop", Map.of(), context -> {
            ServletRegistration.Dynamic admin = context.addServlet("admin", new TomcatServer.OwnServlet());
            admin.addMapping("/v1/admin/*");
            admin.setServletSecurity(new ServletSecurityElement(new HttpConstraintElement(EmptyRoleSemantic.DENY)));
            ServletFilters.register(context, shop());
        });
        jetty = new Server();
        HttpConnectionFactory http1 = new HttpConnectionFactory();
        http1.getHttpConfiguration().setUriCompliance(JettyHandlers.uriCompliance());
        connector = new ServerConnector(jetty, http1);
        connector.setHost("127.0.0.1");
        jetty.addConnector(connector);
        jetty.setHandler(new Handler.Sequence(guarded("/shop"), guarded("/v1")));
        jetty.start();
    }

    @AfterAll
    static void stop() throws Exception {
        alone.close();
        tomcat.close();
        jetty.stop();
    }

    /** Each is what every engine answers: the operation and its value, or else the status. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /jobs/7                      | getJob 7
            /jobs/7:export               | exportJob 7
            /jobs/a%3Ab                  | getJob a:b
            /jobs/a%3Ab:export           | exportJob a:b
            /jobs/a%2Fb                  | getJob a/b
            /jobs/a%5Cb                  | getJob a\\b
            /jobs/a%3Bb                  | getJob a;b
            /jobs/..%3B                  | getJob ..;
            /jobs/%252E%252E             | getJob %2E%2E
            /jobs/7%253Aexport           | getJob 7%3Aexport
            /jobs/%37                    | getJob 7
            /jobs/...                    | getJob ...
            /jobs/%40mine                | myJobs
            /files/a//b/.c               | getFile a//b/.c
            /links/http://a/b;c          | getLink http://a/b;c
            /cars/;id=7                  | getCar 7
            /jobs/7%3Aexport             | 400
            /jobs/7%3aexport             | 400
            /jobs/7:%65xport             | 400
            /jobs/7:export;x             | 400
            /jobs/7;x:export             | 400
            /jobs/7;x                    | 400
            /jobs/@mine;x                | 400
            /jobs/7%2Flog                | 400
            /jobs/7%5Clog                | 400
            /j%6Fbs/7                    | 400
            /jobs/;/log                  | 400
            /files/a//raw/               | getFile a//raw/
            /files//index                | 400
            /files/a/./b                 | 400
            /files/a/%2e%2E/b            | 400
            /files/a%2F..%2Fb            | 400
            /files/a%5C..%5Cb            | 400
            /links/a/..;x/b              | 400
            /admin/..;/report            | 400
            /admin/%2e%2e;x/report       | 400
            /admin/../report             | 400
            /admin/files/..;/..;/x       | 400
            """)
    void servesWhatHasOneMeaningAndRefusesTheRest(String path, String expected) throws IOException {
        assertThat(answer(alone.port(), "/v1" + path)).as("Jetty").isEqualTo(expected);
        assertThat(answer(tomcat.port(), "/shop/v1" + path)).as("Tomcat").isEqualTo(expected);
        assertThat(answer(connector.getLocalPort(), "/shop/v1" + path))
                .as("mounted")
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"/v1/jobs;id=7, findJobs 7", "/v1/links/;a, getLink ;a"})
    void aDeclaredSemicolonIsRefusedOnlyWhereAContainerWouldCheckAnotherPath(String path, String served)
            throws IOException {
        assertThat(answer(alone.port(), path)).isEqualTo(served);
        assertThat(answer(tomcat.port(), "/shop" + path)).isEqualTo("400");
        assertThat(answer(connector.getLocalPort(), "/shop" + path)).isEqualTo("400");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /shop/v1/jobs/7;jsessionid=A1.node        | getJob 7
            /shop/v1/jobs/7:export;jsessionid=A1      | exportJob 7
            /shop/v1/links/a;b;jsessionid=A1          | getLink a;b
            /shop/v1/cars/;id=7;jsessionid=A1         | getCar 7
            /shop;jsessionid=A1/v1/jobs/7             | getJob 7
            /shop/v1/jobs/7%3Bjsessionid=A1           | getJob 7;jsessionid=A1
            /shop/v1/jobs/7;jsessionid=A1:export      | 400
            /shop/v1/jobs/7;x;jsessionid=A1           | 400
            /shop/v1/files/;jsessionid=A1/index       | 400
            /shop/v1/admin/..;jsessionid=A1/report    | 400
            /shop/v1/admin;jsessionid=A1/a/report     | 403
            """)
    void aSessionIdIsNoPartOfThePathInAServletContainer(String path, String expected) throws IOException {
        assertThat(answer(tomcat.port(), path)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"/other;jsessionid=1", "/v1/other/..;/page", "/v1//other", "/v1/%6Fther/a%2Fb"})
    void leavesOtherPathsToTheApplication(String path) throws IOException {
        assertThat(answer(tomcat.port(), "/shop" + path)).isEqualTo(TomcatServer.OWN_PAGE);
    }

    @Test
    void aContextPathInAnotherSpellingIsNotTakenForPartOfOurs() throws IOException {
        assertThat(answer(connector.getLocalPort(), "/v1/v1/jobs/7")).isEqualTo("getJob 7");
        assertThat(answer(connector.getLocalPort(), "/v%31/admin/a/report")).isEqualTo("404");
    }

    @Test
    void noSpellingReachesAGuardedHandler() throws IOException {
        assertThat(answer(alone.port(), "/v1/admin/a/report")).isEqualTo("report a");
        assertThat(answer(tomcat.port(), "/shop/v1/admin/a/report")).isEqualTo("403");
        assertThat(answer(connector.getLocalPort(), "/shop/v1/admin/a/report")).isEqualTo("403");
        List<String> noise =
                List.of(";", ";x", "/", "/.", "/..", "/..;", "/%2e%2E", "%2F..", "%5C..", "/.;", "/;", ";jsessionid=1");
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            List<String> pieces = new ArrayList<>(List.of("/shop", "/v1", "/admin"));
            pieces.addAll(random.nextBoolean() ? List.of("/report") : List.of("/files", "/a"));
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                pieces.add(1 + random.nextInt(pieces.size()), noise.get(random.nextInt(noise.size())));
            }
            String path = String.join("", pieces);
            assertThat(List.of(answer(tomcat.port(), path), answer(connector.getLocalPort(), path)))
                    .as(path)
                    .noneMatch(answer -> answer.startsWith("report") || answer.startsWith("adminFile"));
        }
    }

    private static String answer(int port, String path) throws IOException {
        RawHttp.Answer answer = new RawHttp(port).send("GET " + path);
        return answer.status() == 200 ? answer.body() : String.valueOf(answer.status());
    }

    /** The guard looks at the path that Jetty's own security handler does. */
    private static Handler guarded(String contextPath) {
        Handler guard = new Handler.Wrapper(JettyHandlers.of(shop())) {
            @Override
            public boolean handle(Request request, org.eclipse.jetty.server.Response response, Callback callback)
                    throws Exception {
                if (Request.getPathInContext(request).startsWith("/v1/admin/")) {
                    org.eclipse.jetty.server.Response.writeError(request, response, callback, 403);
                    return true;
                }
                return super.handle(request, response, callback);
            }
        };
        return new ContextHandler(guard, contextPath);
    }

    private static ApiServer.Builder shop() {
        Argument id = Argument.path("id", JsonCodec.of(Scalar.STRING));
        Argument key = Argument.path("key+", JsonCodec.of(Scalar.STRING));
        Operation[] operations = {
            get("report", "/admin/{id}/report", id),
            get("adminFile", "/admin/files/{key+}", key),
            get("listJobs", "/jobs"),
            get("findJobs", "/jobs{id}", id.joined(Style.MATRIX)),
            get("myJobs", "/jobs/@mine"),
            get("getJob", "/jobs/{id}", id),
            get("exportJob", "/jobs/{id}:export", id),
            get("getLog", "/jobs/{id}/log", id),
            get("getIndex", "/files/index"),
            get("getFile", "/files/{key+}", key),
            get("getLink", "/links/{id}", id.allowReserved()),
            get("getCar", "/cars/{id}", id.joined(Style.MATRIX))
        };
        RouteTable routes = RouteTable.forScala(new OperationTable(ApiInfo.of("Shop", "shop/1"), "shop") {
            @Override
            protected Operation[] declaredOperations() {
                return operations;
            }
        });
        for (Operation each : operations) {
            routes.on(each.id(), call -> each.id() + (each.arguments().isEmpty() ? "" : " " + call.<String>get(0)));
        }
        return ApiServer.builder().serve(routes).basePath("/v1").requestLog(RequestLog.none());
    }

    private static Operation get(String name, String path, Argument... arguments) {
        return Operation.of(name, "GET", path)
                .arguments(arguments)
                .responses(Response.success("200").body(Format.TEXT, "text/plain", JsonCodec.of(Scalar.STRING)));
    }
}
