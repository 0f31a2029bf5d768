package dev.scalaapi.processor.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputWriterTest {
    @TempDir
    Path folder;

    private final Problems problems = new Problems();

    @ParameterizedTest
    @CsvSource({
        "p/A.scala, two outputs have this path",
        "p/a.scala, differs only by case",
        "p/A.scala/b, another output is a file",
        "../b, stay inside",
        "p/../../b, stay inside",
        "/b, stay inside",
        "..\\b, allow no '\\'",
        "C:/b, allow no ':'",
        "my-notes/B.java, must spell its package"
    })
    void writesNothingIfOnePathIsBad(String path, String reason) throws IOException {
        write("p", "p/A.scala", path);
        assertThat(problems.all())
                .singleElement()
                .extracting(Problem::text)
                .asString()
                .contains(reason);
        assertThat(files()).isEmpty();
    }

    @Test
    void twoPackagesCannotWriteOnePath() {
        OutputWriter writer = new OutputWriter();
        writer.write("p", List.of(OutputFile.ofText("notes.txt", "p")), new Tree(folder), problems);
        writer.write("q", List.of(OutputFile.ofText("notes.txt", "q")), new Tree(folder), problems);
        assertThat(problems.hasErrors()).isTrue();
        assertThat(folder.resolve("gen/notes.txt")).hasContent("p");
    }

    @Test
    void anErrorLeavesTheLastGoodOutput() throws IOException {
        write("p", "p/A.scala");
        problems.error(Location.NONE, "a fault in the spec");
        write("p", "p/B.scala");
        assertThat(files()).containsExactly("gen/p/A.scala");
    }

    @Test
    void aFailedWriteTakesBackTheOnesBeforeIt() throws IOException {
        Files.createDirectories(folder.resolve("gen/p/B.scala"));
        write("p", "p/A.scala", "p/B.scala");
        assertThat(problems.all().get(0).text()).startsWith("cannot write \"p/B.scala\"");
        assertThat(files()).isEmpty();
    }

    @Test
    void removesWhatThePackageNoLongerGeneratesAndNothingElse() throws IOException {
        write("p", "p/Old.java", "p/Old.scala", "p/Kept.scala");
        write("p.q", "p/q/Other.scala");
        Files.createDirectories(folder.resolve("classes/p"));
        for (String name : List.of("Old", "Old$Builder", "Older")) {
            Files.createFile(folder.resolve("classes/p/" + name + ".class"));
        }
        Files.createFile(folder.resolve("gen/p/Foreign.java"));

        write("p", "p/Kept.scala");

        assertThat(files())
                .containsExactly(
                        "classes/p/Older.class", "gen/p/Foreign.java", "gen/p/Kept.scala", "gen/p/q/Other.scala");
    }

    @Test
    void javaIsAsciiAndTheRestIsUtf8() {
        write("p", "p/A.java", "p/A.scala");
        assertThat(folder.resolve("gen/p/A.java")).hasContent("\\u00e9");
        assertThat(folder.resolve("gen/p/A.scala")).hasBinaryContent(new byte[] {(byte) 0xC3, (byte) 0xA9});
    }

    private void write(String packageName, String... paths) {
        List<OutputFile> files =
                Stream.of(paths).map(path -> OutputFile.ofText(path, "\u00e9")).toList();
        new OutputWriter().write(packageName, files, new Tree(folder), problems);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> !path.contains(".scalaapi"))
                    .sorted()
                    .toList();
        }
    }

    private record Tree(Path root) implements Destination {
        @Override
        public OutputStream createJava(String className) throws IOException {
            return createOther(className.replace('.', '/') + ".java");
        }

        @Override
        public OutputStream createOther(String path) throws IOException {
            Path file = root.resolve("gen").resolve(path);
            Files.createDirectories(file.getParent());
            return Files.newOutputStream(file);
        }

        @Override
        public Optional<Path> sourceDirectory() {
            return Optional.of(root.resolve("gen"));
        }

        @Override
        public Optional<Path> classDirectory() {
            return Optional.of(root.resolve("classes"));
        }
    }
}
