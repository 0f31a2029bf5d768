package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.MockCheck;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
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
    @Tag("shared")
    @Tag("tools")
    void amtoolWorksAgainstTheMockOfAlertmanager() throws Exception {
        Path spec = Folders.shared("corpus/alertmanager.yaml").orElseThrow();
        GeneratedProject project = UserProject.withSpec(spec)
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
