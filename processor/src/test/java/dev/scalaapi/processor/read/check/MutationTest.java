package dev.scalaapi.processor.read.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.editions.Editions;
import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.check.Mutants.Mutant;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each key and each value of a full spec is spoilt in turn. That gives a diagnostic, or else changes no output. */
class MutationTest {
    /** The changes that give another correct spec. */
    private static final Pattern NO_MISTAKE = Pattern.compile(String.join(
            "|",
            ".*/(example|value|dataValue|examples/my~1type) -> .*",
            ".*/(default|const|(enum|type)/\\d) -> null",
            ".*/myShare/type -> \"number\"",
            ".*/additionalProperties -> true",
            "/info/version -> 7"));

    private static final Pattern BOOLEAN_SCHEMA = Pattern.compile(
            ".*/(schema|itemSchema|items|not|contains|(properties|schemas)/\\w+|(prefixItems|\\w+Of)/\\d) -> true");

    /** Here a warning is not enough. */
    private static final Pattern SECURITY =
            Pattern.compile(".*/security(/.*)?|.*/security(Schemes|Definitions)(/\\w+(/(type|in|name|scheme))?)?");

    private record Reading(Optional<Api> api, List<Problem> problems) {
        /** The same model gives the same output, and is quicker to get. */
        String model() {
            return api.toString().replaceAll("api.yaml:1:\\d+", "");
        }
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void noMistakeIsSilent(SpecVersion version) throws IOException {
        Node spec = Specs.parse(fullSpec(version));
        Reading original = read(spec);
        List<String> known =
                original.problems().stream().map(MutationTest::withoutLine).toList();
        Map<String, String> output = output(spec);
        String model = original.model();
        assertThat(known).allMatch(text -> text.matches(".*(said only here|not supported|not checked|is read as).*"));
        assertThat(output).isNotEmpty();

        List<String> faults = new ArrayList<>();
        List<Mutant> mutants = Mutants.of(spec);
        for (Mutant mutant : mutants) {
            Reading reading = read(mutant.root());
            List<Problem> found = new ArrayList<>(reading.problems());
            found.removeIf(problem -> known.contains(withoutLine(problem)));
            boolean tooQuiet = SECURITY.matcher(mutant.pointer()).matches()
                    ? found.stream().noneMatch(Problem::error)
                    : found.isEmpty() && isMistake(mutant, version);
            if (found.stream().anyMatch(problem -> problem.message().contains("swagger-parser"))) {
                faults.add(mutant + " stops the library: " + found);
            } else if (tooQuiet
                    && !reading.model().equals(model)
                    && !output(mutant.root()).equals(output)) {
                faults.add(mutant + " changes the output, with " + found);
            }
        }
        assertThat(mutants).hasSizeGreaterThan(1000);
        assertThat(String.join("\n", faults)).isEmpty();
    }

    private static boolean isMistake(Mutant mutant, SpecVersion version) {
        return !NO_MISTAKE.matcher(mutant.toString()).matches()
                && !(version.isAtLeast(SpecVersion.OPENAPI_3_1)
                        && BOOLEAN_SCHEMA.matcher(mutant.toString()).matches());
    }

    private static String fullSpec(SpecVersion version) throws IOException {
        String name = "/check/full-" + version.number().charAt(0) + ".yaml";
        try (InputStream in = MutationTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.contains(" # ")
                            || line.substring(line.indexOf(" # ")).contains(version.number()))
                    .collect(Collectors.joining("\n"));
        }
    }

    private Reading read(Node spec) {
        Problems problems = new Problems();
        Locator locator = new SpecFolder(folder).with("api.yaml", spec.toJson()).locator(problems);
        Documents documents = new Documents(locator, problems);
        Node root = locator.find("api.yaml", "spec").flatMap(documents::load).orElseThrow();
        Optional<Api> api = Editions.read(root, documents, false, Edition.FIRST, problems);
        api.ifPresent(unused -> DocumentCheck.run(root, documents, true, Set.of(), problems));
        return new Reading(api, problems.all());
    }

    private Map<String, String> output(Node spec) {
        Map<String, String> files = new SpecFolder(folder)
                .with("api.yaml", spec.toJson())
                .generate(Map.of("server", true, "javaFacades", false), new Problems());
        files.keySet().removeIf(name -> !name.endsWith(".scala"));
        return files;
    }

    private static String withoutLine(Problem problem) {
        return problem.location().pointer() + ": " + problem.message();
    }
}
