package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits, each in a compiler with a small heap. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    @Tag("processes")
    void refusesWhatIsTooLargeTooDeepOrExplodes() throws IOException {
        StringBuilder laughs = new StringBuilder(Specs.PETS + "x-0: &a0 [ha, ha]\n");
        for (int i = 1; i < 40; i++) {
            laughs.append("x-%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(i, i - 1));
        }
        UserProject project = UserProject.in(folder, "large.yaml")
                .annotatedPackage("deep", "spec = \"deep.json\"")
                .resource("deep.json", "{\"a\":".repeat(100_000))
                .annotatedPackage("laughs", "spec = \"laughs.yaml\"")
                .resource("laughs.yaml", laughs.toString());
        try (RandomAccessFile large = new RandomAccessFile(
                folder.resolve("src/main/resources/large.yaml").toFile(), "rw")) {
            large.setLength(129L << 20);
        }

        assertThat(javac(project, "-J-Xmx48m").output())
                .contains("large.yaml:1:1: the file is larger than the limit of 128 MB")
                .contains("deep.json:1:1277: the nesting is deeper than the limit of 256 levels")
                .containsPattern("laughs.yaml:\\d+:\\d+: aliases expand to more than the limit of 1000000 values")
                .contains("3 errors");
    }

    @Test
    @Tag("processes")
    void reads64MegabytesAndSaysSoWhenTheHeapIsTooSmall() {
        String filler = "x-filler:\n" + ("  - " + "lorem ipsum ".repeat(85) + "\n").repeat(1 << 16);
        UserProject project = UserProject.in(folder, "api.yaml").resource("api.yaml", Specs.PETS + filler);
        assertThat(filler.length()).isGreaterThan(64 << 20);

        assertThat(javac(project, "-J-Xmx48m").output())
                .contains("memory are too few", "1 error")
                .doesNotContain("\tat ");
        assertThat(javac(project, "-J-Xmx512m").successfulOutput()).isEmpty();
        assertThat(Tools.generated(project).resolve(Specs.model("Pet"))).exists();
    }

    @Test
    @Tag("processes")
    void theDeepestNestingAndLongChainsOfReferencesFitTheStack() {
        StringBuilder spec = new StringBuilder(Specs.PETS);
        spec.append("  Deep: " + "{type: array, items: ".repeat(253) + "{type: string}" + "}".repeat(253) + "\n");
        for (int i = 0; i < 3000; i++) {
            spec.append("  M%d: {properties: {next: {$ref: '#/definitions/M%d'}}}\n".formatted(i, (i + 1) % 3000));
        }
        UserProject project = UserProject.in(folder, "api.yaml")
                .elements("javaFacades = false")
                .resource("api.yaml", spec.toString());

        assertThat(javac(project, "-J-Xss256k").successfulOutput().lines())
                .singleElement()
                .asString()
                .contains("no operation needs 3001");
        assertThat(Folders.files(Tools.generated(project), ".scala")).hasSizeGreaterThan(3000);
    }

    private static Outcome javac(UserProject project, String limit) {
        return Tools.javac(Tools.THIS_JDK, project, List.of(), "-proc:only", limit);
    }
}
