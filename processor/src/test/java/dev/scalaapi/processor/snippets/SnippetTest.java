package dev.scalaapi.processor.snippets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each page in {@code src/test/snippets} to the code that its spec gives. {@code -Dscalaapi.refresh} rewrites them. */
class SnippetTest {
    private static final Path PAGES = Path.of("src/test/snippets");

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(PAGES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".md") && !name.equals("README.md"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void showsWhatItsSpecGives(String name, @TempDir Path folder) throws IOException {
        Path page = PAGES.resolve(name);
        String generated = Snippet.parse(Files.readString(page)).page(new SpecFolder(folder));
        if (System.getProperty("scalaapi.refresh") != null) {
            Files.writeString(page, generated);
        }
        // Of a stream, AssertJ reports only the lines that differ.
        assertThat(new ByteArrayInputStream(generated.getBytes(UTF_8)))
                .as("%s; if the change is meant, run with -Dscalaapi.refresh", page)
                .hasContent(Files.readString(page));
    }
}
