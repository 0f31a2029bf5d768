package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.JettyHandlers;
import dev.scalaapi.runtime.server.ServletFilters;
import dev.scalaapi.tests.harness.Folders;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Services inside a server that the application already has. */
class MountingTest {
    @Test
    void mountsInAJettyOfOnesOwn() throws Throwable {
        AtomicBoolean hookRan = new AtomicBoolean();
        Server jetty = new Server();
        HttpConnectionFactory http1 = new HttpConnectionFactory();
        http1.getHttpConfiguration().setUriCompliance(JettyHandlers.uriCompliance());
        ServerConnector connector = new ServerConnector(jetty, http1);
        connector.setHost("127.0.0.1");
        jetty.addConnector(connector);
        ApiServer.Builder builder = WireProject.server().basePath("/").onShutdown(() -> hookRan.set(true));
        jetty.setHandler(new ContextHandler(JettyHandlers.of(builder), "/shop"));
        jetty.start();
        try {
            RawHttp http = new RawHttp(connector.getLocalPort());
            assertThat(http.send("GET /shop/anyone").body()).isEqualTo("\"nobody\"");
            assertThat(http.send("DELETE /shop/orders/a%2Fb").head()).contains("X-Operation: dropOrder");
            assertThat(http.send("GET /shop/other").head()).contains(" 404 ").doesNotContain("problem+json");
        } finally {
            jetty.stop();
        }
        assertThat(hookRan).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void mountsInAServletContainerBehindItsFilters(boolean filtersAreAsync) throws Throwable {
        AtomicBoolean hookRan = new AtomicBoolean();
        ThreadLocal<String> tenant = new ThreadLocal<>();
        ApiServer.Builder builder = WireProject.server()
                .basePath("/")
                .middleware((context, next) ->
                        next.proceed().thenApply(reply -> reply.withHeader("X-Tenant", String.valueOf(tenant.get()))))
                .onShutdown(() -> hookRan.set(true));
        Filter own = (request, response, chain) -> {
            // Makes the container consume a form.
            tenant.set(request.getParameter("tenant"));
            try {
                chain.doFilter(request, response);
            } finally {
                tenant.remove();
            }
        };

        try (TomcatServer tomcat = new TomcatServer(Folders.fresh(), "/shop", Map.of(), context -> {
            FilterRegistration.Dynamic registration = context.addFilter("own", own);
            registration.setAsyncSupported(filtersAreAsync);
            registration.addMappingForUrlPatterns(null, true, "/*");
            ServletFilters.register(context, builder);
        })) {
            RawHttp http = new RawHttp(tomcat.port());
            assertThat(http.send("GET /shop/other").body()).isEqualTo(TomcatServer.OWN_PAGE);
            assertThat(http.send("GET /shop/slow?millis=100").body()).isEqualTo("100");

            String form = "Content-Type: application/x-www-form-urlencoded";
            assertThat(http.post("/shop/form?tenant=t&name=query", "name=a+%26&words=1&words=2", form)
                            .head())
                    .contains("X-Tenant: t");
            assertThat(lastSeen()).isEqualTo("a & Some(List(1, 2)) None");

            String parts = """
                    --b
                    Content-Disposition: form-data; name=title

                    Trip
                    --b
                    Content-Disposition: form-data; name=scans; filename=a.png
                    Content-Type: image/png

                    one
                    --b--""".replace("\n", "\r\n");
            http.post("/shop/album", parts, "Content-Type: multipart/form-data; boundary=b");
            assertThat(lastSeen()).isEqualTo("Trip List(a.png image/png one) None");
        }
        assertThat(hookRan).isTrue();
    }

    @Test
    void warnsOfASettingThatIsTheContainers() throws Throwable {
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        StreamHandler handler = new StreamHandler(logged, new SimpleFormatter());
        Logger log = Logger.getLogger("dev.scalaapi.server");
        log.addHandler(handler);
        try {
            Engine.TOMCAT.start(ApiServer.builder().maxThreads(5)).close();
        } finally {
            log.removeHandler(handler);
            handler.close();
        }
        assertThat(logged.toString(StandardCharsets.UTF_8)).contains("maxThreads", "Set them on the container");
    }

    private static Object lastSeen() throws Throwable {
        return WireProject.BUILT.call("com.acme.demo.Probe", "lastSeen");
    }
}
