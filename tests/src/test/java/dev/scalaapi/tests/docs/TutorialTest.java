package dev.scalaapi.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.server.MainProcess;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial from top to bottom: writes its files, runs its commands and compares what they print. */
@Tag("processes")
class TutorialTest {
    private static final Pattern STEP =
            Pattern.compile("(?sm)(?:^`([\\w/.-]+\\.\\w+)`[.:](?:(?!```).)*)?```(\\w+)\n(.*?)```");

    @Test
    void leadsFromAnEmptyFolderToAService(@TempDir Path repository, @TempDir Path folder) throws Exception {
        Maven maven = new Maven(repository);
        List<MainProcess> servers = new ArrayList<>();
        List<String> printed = new ArrayList<>();
        List<String> promised = new ArrayList<>();
        try {
            for (MatchResult step : STEP.matcher(Folders.read(Path.of("../docs/tutorial.md")))
                    .results()
                    .toList()) {
                String text = step.group(3);
                if (step.group(1) != null) {
                    Folders.write(folder.resolve(step.group(1)), text.getBytes(StandardCharsets.UTF_8));
                } else if (step.group(2).equals("text")) {
                    promised.add(text.strip());
                } else if (text.contains("ApiMain")) {
                    servers.forEach(MainProcess::close);
                    servers.add(new MainProcess(maven.command(folder, argumentsOf(text))));
                } else {
                    String port = String.valueOf(servers.get(servers.size() - 1).port());
                    printed.add(maven.run(folder, argumentsOf(text.replace("9000", port)))
                            .replaceAll("\\e\\[0m", "")
                            .strip());
                }
            }
        } finally {
            servers.forEach(MainProcess::close);
        }

        assertThat(printed).hasSize(2).isEqualTo(promised);
    }

    private static String[] argumentsOf(String command) {
        return command.strip().replaceFirst("^mvn ", "").split(" ", -1);
    }
}
