package dev.scalaapi.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.scalaapi.testing.Folders;
import dev.scalaapi.testing.GeneratedProject;
import dev.scalaapi.testing.MockCheck;
import dev.scalaapi.testing.Outcome;
import dev.scalaapi.testing.UserProject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MockTest {
    private static final Path AMTOOL = Path.of("/usr/bin/amtool");

    @Test
    void theClientDecodesEveryAnswer() throws Exception {
        Path spec = Folders.write(
                Folders.fresh().resolve("wire.yaml"),
                WireProject.resource("wire.yaml").getBytes(StandardCharsets.UTF_8));

        MockCheck.Result result = MockCheck.of(spec, WireProject.BUILT.classLoader());

        assertThat(result.failures()).isEmpty();
        assertThat(result.operations()).isEqualTo(21);
    }

    @Test
    void amtoolWorksAgainstTheMockOfAlertmanager() throws Exception {
        Optional<Path> spec = Folders.shared("corpus/alertmanager.yaml");
        assumeTrue(spec.isPresent() && Files.isExecutable(AMTOOL), "needs the spec and prometheus-alertmanager");
        GeneratedProject project = UserProject.withSpec(spec.get())
                .elements("server = true, client = false, javaFacades = false")
                .build();

        try (MainProcess mock = new MainProcess(project.process(WireProject.ALL_TAGS, "--mock"))) {
            int port = mock.port();
            assertThat(amtool(port, "alert", "query", "--output=json")).contains("\"fingerprint\"");
            assertThat(amtool(port, "cluster", "show")).contains("Cluster Status");
            assertThat(amtool(port, "silence", "add", "alertname=Disk", "--comment=Known", "--author=ops"))
                    .isNotBlank();
            amtool(port, "alert", "add", "alertname=Disk", "severity=high");
            amtool(port, "silence", "query");
            amtool(port, "silence", "expire", "123e4567-e89b-12d3-a456-426614174000");
            amtool(port, "config", "show");

            mock.sigterm();
            assertThat(mock.outputAtExit())
                    .contains("postAlerts POST /api/v2/alerts 200", "deleteSilence DELETE", "getSilences GET");
        }
    }

    private static String amtool(int port, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(AMTOOL.toString(), "--alertmanager.url=http://127.0.0.1:" + port));
        command.addAll(List.of(arguments));
        return Outcome.of(new ProcessBuilder(command)).successfulOutput();
    }
}
