package dev.scalaapi.processor.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.write.OutputFile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnorePatternsTest {
    private static final List<OutputFile> FILES = Stream.of(
                    "a/b/Codec.scala", "a/b/model/Pet.scala", "a/b/javadsl/model/Pet.java", "notes/Pet.txt")
            .map(path -> OutputFile.ofText(path, ""))
            .toList();

    @ParameterizedTest
    @CsvSource({
        "model/Pet.scala, 1",
        "*.scala, 1",
        "**/*.scala, 2",
        "**/Pet.*, 3",
        "javadsl/, 1",
        "notes/P?t.txt, 1",
        "**, 4"
    })
    void dropsWhatMatches(String glob, int dropped) {
        Problems problems = new Problems();
        assertThat(IgnorePatterns.apply(List.of(glob), "a.b", FILES, problems)).hasSize(FILES.size() - dropped);
        assertThat(problems.all()).isEmpty();
    }

    @Test
    void warnsOfAPatternThatMatchesNothing() {
        Problems problems = new Problems();
        assertThat(IgnorePatterns.apply(List.of("model/Pets.scala"), "a.b", FILES, problems))
                .isEqualTo(FILES);
        assertThat(problems.all())
                .singleElement()
                .extracting(Problem::text)
                .asString()
                .endsWith("did you mean \"model/Pet.scala\"?");
    }
}
