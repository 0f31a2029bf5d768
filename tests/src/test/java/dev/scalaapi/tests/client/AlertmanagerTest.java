package dev.scalaapi.tests.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.io.BufferedReader;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The client for Alertmanager's own spec, against the real program. */
@Tag("shared")
@Tag("tools")
class AlertmanagerTest {
    private static final Pattern LISTENING =
            Pattern.compile("msg=\"Listening on\" address=(127\\.0\\.0\\.1:[1-9]\\d*)");

    private static Process alertmanager;
    private static GeneratedProject project;
    private static String url;

    @BeforeAll
    static void start() throws Exception {
        Path spec = Folders.shared("corpus/alertmanager.yaml").orElseThrow();
        Path program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "prometheus-alertmanager"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("prometheus-alertmanager is not on the PATH"));
        project = UserProject.withSpec(spec)
                .scala("AlertmanagerCalls", Resources.text("AlertmanagerCalls.scala"))
                .java("JavaAlertmanagerCalls", Resources.text("JavaAlertmanagerCalls.java"))
                .build();

        Path folder = Folders.fresh();
        Path config = Files.writeString(
                folder.resolve("config.yaml"), "{route: {receiver: nobody}, receivers: [{name: nobody}]}");
        alertmanager = new ProcessBuilder(
                        program.toString(),
                        "--config.file=" + config,
                        "--storage.path=" + folder,
                        "--web.listen-address=127.0.0.1:0",
                        "--cluster.listen-address=")
                .redirectErrorStream(true)
                .start();
        url = "http://" + addressIn(alertmanager.inputReader(StandardCharsets.UTF_8)) + "/api/v2";
    }

    private static String addressIn(BufferedReader log) throws Exception {
        return CompletableFuture.supplyAsync(() -> log.lines()
                        .flatMap(line -> LISTENING.matcher(line).results())
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("Alertmanager ended before it listened"))
                        .group(1))
                .get(1, TimeUnit.MINUTES);
    }

    @AfterAll
    static void stop() {
        if (alertmanager != null) {
            alertmanager.destroyForcibly();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"AlertmanagerCalls", "JavaAlertmanagerCalls"})
    void raisesAnAlertAndSilencesIt(String program) throws Throwable {
        assertThat(project.call(program, "run", url)).isEqualTo("disabled nobody suppressed 1 expired 400");
    }
}
