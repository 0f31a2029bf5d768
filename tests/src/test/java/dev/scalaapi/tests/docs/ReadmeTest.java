package dev.scalaapi.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    private static List<String> blocks(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Folders.read(Path.of("../README.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void itsSnippetsBuildAndRun() {
        List<String> java = blocks("java");
        Map<Boolean, String> lines = java.get(1)
                .lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        GeneratedProject project = UserProject.withSpec(Path.of("../example-app/src/main/resources/swagger.yaml"))
                .elements("client = false, javaFacades = false")
                .file("src/main/java/com/acme/plans/package-info.java", java.get(0))
                .java(
                        "Readme",
                        lines.get(true) + "\nclass Readme { void run(String baseUrl) {" + lines.get(false) + "} }")
                .build();
        assertThat(project.runScala(blocks("scala").get(0) + "print(read)\nif (args.nonEmpty) print(plan(args(0)))"))
                .isEqualTo("Right(Entitlements(Some(3),None))");
    }
}
