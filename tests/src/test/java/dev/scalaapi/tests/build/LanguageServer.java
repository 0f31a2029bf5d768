package dev.scalaapi.tests.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.tests.harness.Folders;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Eclipse's Java language server, with the builders of Eclipse and VS Code, on one project. It has no network. */
final class LanguageServer implements AutoCloseable {
    private static final Path HOME = Path.of(System.getProperty("scalaapi.tools"), "libexec/jdtls");
    private static final int PATIENCE_SECONDS = 400;
    private static final String INITIALIZE = """
            {"processId": %d, "rootUri": %s, "capabilities": {}, "initializationOptions": {"settings": {"java": {
              "import": {"gradle": {"enabled": false}, "maven": {"offline": {"enabled": true}}},
              "telemetry": {"enabled": false},
              "configuration": {"maven": {"userSettings": %s}, "runtimes": [{"name": "JavaSE-%d", "path": %s}]}}}}}""";

    private final Path project;
    private final Path workspace = Folders.fresh();
    private final Process process;
    private final Map<String, List<JsonValue>> markers = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<JsonValue>> answers = new ConcurrentHashMap<>();
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private Map<Path, Long> known = new HashMap<>();

    LanguageServer(Path project) throws IOException {
        this.project = project;
        Path config = workspace.resolve("config");
        Files.copy(
                HOME.resolve("config_linux/config.ini"), Folders.create(config).resolve("config.ini"));
        // With a hosts file of its own, the JVM resolves no other name. The server would look up Gradle's versions.
        Path hosts = Files.writeString(workspace.resolve("hosts"), "127.0.0.1 localhost\n");
        Path launcher = Folders.files(HOME.resolve("plugins"), ".jar").stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow();
        ProcessBuilder command = new ProcessBuilder(
                Tools.newestJdk().resolve("bin/java").toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Djdk.net.hosts.file=" + hosts,
                "-Declipse.application=org.eclipse.jdt.ls.core.id1",
                "-Declipse.product=org.eclipse.jdt.ls.core.product",
                "-Dosgi.bundles.defaultStartLevel=4",
                "-Djdk.xml.maxGeneralEntitySizeLimit=0",
                "-Djdk.xml.totalEntitySizeLimit=0",
                "--add-modules=ALL-SYSTEM",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-jar",
                launcher.toString(),
                "-configuration",
                config.toString(),
                "-data",
                workspace.resolve("data").toString());
        command.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        process =
                command.redirectError(workspace.resolve("errors.log").toFile()).start();
        Thread listener = new Thread(this::listen, "language-server");
        listener.setDaemon(true);
        listener.start();
    }

    void importProject(Path localRepository) throws Exception {
        Path settings = Files.writeString(
                workspace.resolve("settings.xml"),
                "<settings><localRepository>" + localRepository + "</localRepository></settings>");
        call(
                "initialize",
                INITIALIZE.formatted(
                        ProcessHandle.current().pid(),
                        quoted(project.toUri()),
                        quoted(settings),
                        Runtime.version().feature(),
                        quoted(Tools.THIS_JDK)));
        send("\"method\": \"initialized\", \"params\": {}");
        ready.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        build();
        known = sourceTimes();
    }

    /** Reports the files that changed and builds, until the condition holds. An editor's file watcher does the same. */
    void buildUntil(String what, BooleanSupplier condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS / 2);
        while (System.nanoTime() < deadline) {
            boolean isQuiet = !reportChanges();
            build();
            if (isQuiet && condition.getAsBoolean()) {
                return;
            }
            Thread.sleep(300);
        }
        throw new AssertionError(what + " did not come about. The markers are " + markers + "; see " + workspace);
    }

    List<String> errors() {
        return messages("1");
    }

    List<String> warnings() {
        return messages("2");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private void build() throws Exception {
        call("java/buildWorkspace", "false");
    }

    private boolean reportChanges() throws IOException {
        Map<Path, Long> now = sourceTimes();
        Map<Path, Integer> changes = new HashMap<>();
        known.keySet().stream().filter(file -> !now.containsKey(file)).forEach(file -> changes.put(file, 3));
        now.forEach((file, time) -> {
            if (!time.equals(known.get(file))) {
                changes.put(file, known.containsKey(file) ? 2 : 1);
            }
        });
        known = now;
        for (Map.Entry<Path, Integer> change : changes.entrySet()) {
            send(
                    "\"method\": \"workspace/didChangeWatchedFiles\", \"params\": {\"changes\": [{\"uri\": %s, \"type\": %d}]}"
                            .formatted(quoted(change.getKey().toUri()), change.getValue()));
        }
        return !changes.isEmpty();
    }

    private Map<Path, Long> sourceTimes() {
        Map<Path, Long> times = new HashMap<>();
        for (String folder : List.of("src", "target/eclipse/generated-sources")) {
            Folders.files(project.resolve(folder), folder.equals("src") ? "" : ".java")
                    .forEach(file -> times.put(file, file.toFile().lastModified()));
        }
        return times;
    }

    private List<String> messages(String severity) {
        return markers.values().stream()
                .flatMap(List::stream)
                .filter(marker -> member(marker, "severity").toString().equals(severity))
                .map(marker -> text(member(marker, "message")))
                .toList();
    }

    private void call(String method, String parameters) throws Exception {
        String id = "call" + answers.size();
        CompletableFuture<JsonValue> answer = new CompletableFuture<>();
        answers.put(id, answer);
        send("\"id\": \"%s\", \"method\": \"%s\", \"params\": %s".formatted(id, method, parameters));
        answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private synchronized void send(String members) throws IOException {
        byte[] body = ("{\"jsonrpc\": \"2.0\", " + members + "}").getBytes(UTF_8);
        process.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        process.getOutputStream().write(body);
        process.getOutputStream().flush();
    }

    private void listen() {
        try (InputStream in = new BufferedInputStream(process.getInputStream())) {
            while (true) {
                String line = readLine(in);
                if (line.startsWith("Content-Length:")) {
                    readLine(in);
                    int length = Integer.parseInt(
                            line.substring(line.indexOf(':') + 1).strip());
                    receive(JsonValue.parse(new String(in.readNBytes(length), UTF_8)));
                }
            }
        } catch (IOException ended) {
            ready.completeExceptionally(ended);
            answers.values().forEach(answer -> answer.completeExceptionally(ended));
        }
    }

    private void receive(JsonValue message) throws IOException {
        Map<String, JsonValue> members = ((JsonValue.JsonObject) message).members();
        if (!members.containsKey("method")) {
            answers.get(text(member(message, "id"))).complete(message);
        } else if (members.containsKey("id")) {
            send("\"id\": " + members.get("id") + ", \"result\": null");
        } else if (text(members.get("method")).equals("textDocument/publishDiagnostics")) {
            JsonValue published = members.get("params");
            markers.put(
                    text(member(published, "uri")), ((JsonValue.JsonArray) member(published, "diagnostics")).items());
        } else if (text(members.get("method")).equals("language/status")
                && text(member(members.get("params"), "type")).equals("ServiceReady")) {
            ready.complete(true);
        }
    }

    private static String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException("the language server has ended");
            }
            line.append((char) c);
        }
        return line.toString();
    }

    private static JsonValue member(JsonValue object, String name) {
        return Objects.requireNonNull(((JsonValue.JsonObject) object).members().get(name), name);
    }

    private static String text(JsonValue string) {
        return ((JsonValue.JsonString) string).value();
    }

    private static JsonValue quoted(Object value) {
        return new JsonValue.JsonString(value.toString());
    }
}
