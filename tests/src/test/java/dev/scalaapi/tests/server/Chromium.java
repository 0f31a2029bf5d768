package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.json4s.JObject;
import org.json4s.JValue;

/** A headless browser that can reach nothing but loopback, driven by the {@code chromedriver} on the path. */
final class Chromium implements AutoCloseable {
    /** Gives scripts {@code find(selector)}, which waits for the element. */
    private static final String PRELUDE = """
            const find = async (selector) => {
              while (!document.querySelector(selector)) await new Promise((go) => setTimeout(go, 50));
              return document.querySelector(selector);
            };
            """;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private String url = "";

    Chromium() throws IOException, InterruptedException {
        Path folder = Folders.fresh();
        Path log = folder.resolve("driver.log");
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            url = "http://127.0.0.1:" + awaitPort(log) + "/session";
            String flags = flags(folder).stream().map(Chromium::quoted).collect(Collectors.joining(","));
            JValue session = send("POST", "", """
                    {"capabilities": {"alwaysMatch": {"timeouts": {"script": 60000}, "goog:chromeOptions": {"args": [%s]}}}}
                    """.formatted(flags));
            url += "/" + Trees.textOf(Trees.members((JObject) session).get("sessionId"));
        } catch (Throwable e) {
            close();
            throw e;
        }
    }

    private static List<String> flags(Path folder) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=900,1500",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    private String awaitPort(Path log) throws InterruptedException {
        while (true) {
            Matcher port = Pattern.compile("successfully on port (\\d+)\\.").matcher(Folders.read(log));
            if (port.find()) {
                return port.group(1);
            }
            assertThat(driver.isAlive()).as(Folders.read(log)).isTrue();
            Thread.sleep(50);
        }
    }

    void open(String page) throws IOException, InterruptedException {
        send("POST", "/url", "{\"url\":" + quoted(page) + "}");
    }

    /** Runs the body of an async function in the page, and gives the text that it returns. */
    String run(String script) throws IOException, InterruptedException {
        String whole = PRELUDE + "return (async () => {" + script + "})();";
        return Trees.textOf(send("POST", "/execute/sync", "{\"args\":[],\"script\":" + quoted(whole) + "}"));
    }

    byte[] screenshot() throws IOException, InterruptedException {
        return Base64.getDecoder().decode(Trees.textOf(send("GET", "/screenshot", "")));
    }

    private JValue send(String method, String path, String json) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response::body).isEqualTo(200);
        return Trees.members((JObject) TreeCodec.parse(response.body())).get("value");
    }

    private static String quoted(String text) {
        return Json.writeString(Scalar.STRING, text);
    }

    @Override
    public void close() {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
    }
}
