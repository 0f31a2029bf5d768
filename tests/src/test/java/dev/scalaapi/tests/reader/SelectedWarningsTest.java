package dev.scalaapi.tests.reader;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.scalaapi.tests.harness.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a selection, the warnings are those about what it reaches. The files say on each line what reaches it. */
class SelectedWarningsTest {
    private static final String OVERLAY = "overlays = \"overlay.yaml\"";
    private static final Map<String, String> FILES = Stream.of("api.yaml", "other.yaml", "overlay.yaml")
            .collect(Collectors.toMap(
                    name -> name, name -> Folders.read(Path.of("src/test/resources/selection", name))));

    @Test
    void withoutASelectionEveryWarningIsShown() {
        assertThat(warnedLines(SpecCompiler.compile(OVERLAY, FILES))).hasSameElementsAs(linesMarked(mark -> true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            operations = "a"       | a
            tags = "second"        | b
            operations = "sibling" | sibling
            operations = "done"    | done
            operations = "born"    | born
            operations = "xml"     | xml
            models = "Anchored"    | Anchored
            operations = "*"       | a b sibling done born xml star
            """)
    void aSelectionKeepsExactlyTheWarningsThatItReaches(String selection, String marks) {
        List<String> wanted = List.of((marks + " always").split(" ", -1));

        assertThat(warnedLines(SpecCompiler.compile(OVERLAY + ", " + selection, FILES)))
                .containsExactlyInAnyOrderElementsOf(linesMarked(wanted::contains));
    }

    @Test
    void whatIsSaidOnlyOnceIsSaidOfASelectedPart() {
        String parameter = "{name: p, in: query, schema: {type: string, $vocabulary: {}}}";
        String item = "{parameters: [" + parameter + "], get: {operationId: %s}}\n";
        String spec = "openapi: 3.1.0\ninfo: {title: t, version: v}\npaths:\n  /a: " + item.formatted("a") + "  /b: "
                + item.formatted("b") + "webhooks:\n  c: " + item.formatted("c");

        Map.of("a", 4, "b", 5, "c", 7)
                .forEach((id, line) -> assertThat(SpecCompiler.compile("operations = \"" + id + "\"", spec))
                        .hadWarningContainingMatch("api.yaml:" + line + ":.*said only here"));
    }

    @Test
    void anUnreachedWarningFailsNoBuildButAnUnreachedErrorDoes() {
        String spec = """
                swagger: '2.0'
                info: {title: t, version: v}
                paths: {/a: {get: {responses: {200: {description: d}}}}}
                definitions: {Unused: %s}
                """;
        String elements = "operations = \"*\", warningsAsErrors = true";

        assertThat(SpecCompiler.compile(elements, spec.formatted("{not: {const: 0}}")))
                .succeededWithoutWarnings();
        assertThat(SpecCompiler.compile(elements + ", models = \"Unused\"", spec.formatted("{not: {const: 0}}")))
                .hadErrorContaining("\"not\"");
        assertThat(SpecCompiler.compile(elements, spec.formatted("{$ref: '#/definitions/Gone'}")))
                .hadErrorContaining("cannot resolve");
    }

    private static List<String> warnedLines(Compilation compilation) {
        assertThat(compilation).succeeded();
        return compilation.warnings().stream()
                .map(warning -> warning.getMessage(Locale.ROOT).replaceFirst("(?s)(:\\d+):.*", "$1"))
                .toList();
    }

    private static List<String> linesMarked(Predicate<String> wanted) {
        List<String> places = new ArrayList<>();
        FILES.forEach((name, text) -> {
            List<String> lines = text.lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String[] parts = lines.get(i).split(" # ", -1);
                if (parts.length > 1 && Stream.of(parts[1].split(" ", -1)).anyMatch(wanted)) {
                    places.add(name + ":" + (i + 1));
                }
            }
        });
        return places;
    }
}
