package dev.scalaapi.tests.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run keeps the files whose recipes are those of the last run. They must be what a first run would write. */
class ReusedFilesTest {
    private static final int EDITS = Integer.getInteger("scalaapi.edits", 12);
    private static final List<Map.Entry<String, String>> REPLACEMENTS = List.of(
            Map.entry("type: string", "type: integer"),
            Map.entry("type: integer", "type: string"),
            Map.entry("type: object", "deprecated: true"),
            Map.entry("properties: {", "properties: {added: {enum: [Pet, List]}, "),
            Map.entry("enum: [", "enum: [Option, "),
            Map.entry("required: [", "required: [added, "),
            Map.entry("description: ", "description: Edited "),
            Map.entry("oneOf", "anyOf"));

    @ParameterizedTest
    @CsvSource({"1, edition = 1", "2, lenient = true", "3, distinctTypes = \"*\""})
    void afterRandomEdits(long seed, String elements) {
        Random random = new Random(seed);
        String spec = Folders.read(Path.of("src/test/resources/models/showcase.yaml"));
        UserProject edited = project(spec, elements);
        Map<String, String> before = edited.generate().assertCompiled().files();
        int effective = 0;
        for (int edit = 0; edit < EDITS; edit++) {
            Map.Entry<String, String> replacement = REPLACEMENTS.get(random.nextInt(REPLACEMENTS.size()));
            List<MatchResult> places = Pattern.compile(replacement.getKey(), Pattern.LITERAL)
                    .matcher(spec)
                    .results()
                    .toList();
            if (places.isEmpty()) {
                continue;
            }
            MatchResult place = places.get(random.nextInt(places.size()));
            String next = spec.substring(0, place.start()) + replacement.getValue() + spec.substring(place.end());
            Map<String, String> expected = project(next, elements).generate().files();
            if (!expected.isEmpty()) {
                spec = next;
                assertThat(edited.resource("api.yaml", spec).generate().files())
                        .as(spec)
                        .isEqualTo(expected);
                effective += expected.equals(before) ? 0 : 1;
                before = expected;
            }
        }
        assertThat(effective).isGreaterThan(EDITS / 4);
    }

    private static UserProject project(String spec, String elements) {
        return UserProject.withSpec("api.yaml", spec)
                .elements(elements)
                .javacOptions("-proc:only", "-Ascalaapi.procOnly");
    }
}
