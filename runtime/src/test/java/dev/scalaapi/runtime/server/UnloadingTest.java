package dev.scalaapi.runtime.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

/** sbt and application servers load an application again and again, on threads that outlive it. */
class UnloadingTest {
    /** Runs inside the loader that is to go. */
    public static final class Application implements Callable<String> {
        @Override
        public String call() {
            ApiInfo api = ApiInfo.of("Test", "test/1");
            Operation echo = Operation.of("echo", "POST", "/")
                    .arguments(Argument.body(TestCodecs.STRING).required())
                    .requiresBody(Format.JSON, "application/json")
                    .responses(Response.success("200").json(TestCodecs.STRING));
            RouteTable routes = RouteTable.forScala(Tables.of(api, echo));
            routes.on("echo", call -> call.get(0));
            try (ApiServer server =
                    ApiServer.builder().serve(routes).host("127.0.0.1").port(0).start()) {
                Caller caller =
                        new Caller(Tables.of(api, echo), ClientConfig.defaults().withBaseUrl(server.baseUrl()));
                caller.callAsync(echo, () -> new Object[] {"later"}, outcome -> "")
                        .join();
                caller.call(echo, new Object[] {"now"});
            }
            return Json.writeString(TestCodecs.STRING, "done");
        }
    }

    @Test
    void theClassLoaderGoesAfterAClientWasUsedAndAServerClosed() throws Exception {
        WeakReference<ClassLoader> loader = runApplication();

        for (int i = 0; i < 120 && loader.get() != null; i++) {
            Thread.sleep(500);
            System.gc();
        }

        assertThat(loader.get()).isNull();
    }

    private static WeakReference<ClassLoader> runApplication() throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(new File(entry).toURI().toURL());
        }
        URLClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            Object application = loader.loadClass(Application.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThat(((Callable<?>) application).call()).isEqualTo("\"done\"");
        } finally {
            thread.setContextClassLoader(own);
        }
        return new WeakReference<>(loader);
    }
}
