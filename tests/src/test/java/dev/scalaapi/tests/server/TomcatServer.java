package dev.scalaapi.tests.server;

import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.ServletFilters;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;

/** A Tomcat on loopback, with a servlet of the application's own that is also its error page. */
final class TomcatServer implements AutoCloseable {
    static final String OWN_PAGE = "the application's own page";

    private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

    private final Tomcat tomcat = new Tomcat();

    TomcatServer(Path folder, String contextPath, Map<String, String> options, Consumer<ServletContext> setup) {
        TOMCAT_LOG.setLevel(Level.SEVERE);
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        Connector connector = tomcat.getConnector();
        connector.setProperty("address", "127.0.0.1");
        options.forEach(connector::setProperty);
        // As docs/spring-boot.md lists them.
        connector.setEncodedSolidusHandling("passthrough");
        connector.setEncodedReverseSolidusHandling("passthrough");
        connector.setProperty("relaxedQueryChars", "[]|");
        connector.setProperty("continueResponseTiming", "onRead");

        Context context = tomcat.addContext(contextPath, null);
        Wrapper own = Tomcat.addServlet(context, "own", new OwnServlet());
        own.setAsyncSupported(true);
        own.setMultipartConfigElement(new MultipartConfigElement(""));
        own.addMapping("/");
        ErrorPage errorPage = new ErrorPage();
        errorPage.setLocation("/error");
        context.addErrorPage(errorPage);
        context.addServletContainerInitializer((classes, servletContext) -> setup.accept(servletContext), null);
        try {
            tomcat.start();
        } catch (LifecycleException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives Tomcat the limits that are a container's to keep. */
    static TomcatServer serving(ApiServer.Builder builder, Path folder) {
        ServerSettings settings = ServerSettings.of(builder);
        Map<String, String> options = Map.of(
                "connectionTimeout", String.valueOf(settings.idleMillis),
                "maxThreads", String.valueOf(settings.maxThreads),
                "acceptCount", "1024");
        return new TomcatServer(folder, "", options, context -> ServletFilters.register(context, builder));
    }

    /** Takes the name of a generated main, and a folder for Tomcat. */
    public static void main(String[] args) throws ReflectiveOperationException {
        Object builder = Class.forName(args[0]).getMethod("server").invoke(null);
        TomcatServer server = serving((ApiServer.Builder) builder, Path.of(args[1]));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        System.out.println("Listening on http://127.0.0.1:" + server.port());
        server.tomcat.getServer().await();
    }

    int port() {
        return tomcat.getConnector().getLocalPort();
    }

    @Override
    public void close() {
        try {
            tomcat.stop();
            tomcat.destroy();
        } catch (LifecycleException e) {
            throw new IllegalStateException(e);
        }
    }

    static final class OwnServlet extends HttpServlet {
        private static final long serialVersionUID = 1L;

        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getOutputStream().print(OWN_PAGE);
        }
    }
}
