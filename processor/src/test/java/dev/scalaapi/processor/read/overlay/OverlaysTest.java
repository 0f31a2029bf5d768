package dev.scalaapi.processor.read.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlaysTest {
    private static final String DOCUMENT = "{a: {b: 1, c: [2, 3]}, d: null}";

    @TempDir
    Path folder;

    private final Problems problems = new Problems();

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1.1.0 => {target: $, update: {a: {b: 5, c: [4], e: 6}}}     => {a: {b: 5, c: [2, 3, 4], e: 6}, d: null}
            1.1.0 => {target: $.a.c, update: {x: 1}}                    => {a: {b: 1, c: [2, 3, {x: 1}]}, d: null}
            1.1.0 => {target: "$.a['c', 'c']", update: [4]}             => {a: {b: 1, c: [2, 3, 4]}, d: null}
            1.1.0 => {target: $.a.b, update: null}                      => {a: {b: null, c: [2, 3]}, d: null}
            1.1.0 => {target: $, update: {a: null, d: [1]}}             => {a: {b: 1, c: [2, 3]}, d: [1]}
            1.1.0 => {target: '$.a.c[0, 1]', remove: true}              => {a: {b: 1, c: []}, d: null}
            1.1.0 => {target: $..*, remove: true}                       => {}
            1.1.0 => {target: $.a, remove: false}                       => {a: {b: 1, c: [2, 3]}, d: null}
            1.1.0 => {target: $.a.c, copy: $.a}                         => {a: {b: 1, c: [2, 3, {b: 1, c: [2, 3]}]}, d: null}
            1.1.0 => {target: $.a, remove: true}, {target: $, update: {a: 1}} => {d: null, a: 1}
            1.0.0 => {target: $.a, update: {b: [1]}}                    => {a: {b: [1], c: [2, 3]}, d: null}
            """)
    void applies(String version, String actions, String result) {
        assertThat(apply(DOCUMENT, overlay(version, actions)).map(Node::toJson))
                .contains(Specs.parse(result).toJson());
        assertThat(problems.all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1.1.0 => {target: $.a, update: {b: [1]}}       => a list cannot be merged into a single value, as at api.yaml:1:6
            1.0.0 => {target: $.a, update: 1}              => a single value cannot be merged into an object
            1.1.0 => {target: $.a.*, update: 1}            => selects a mix
            1.1.0 => {target: $, remove: true}             => the whole spec cannot be removed
            1.1.0 => {target: $, copy: $.*}                => must match one node, but matches 2
            1.1.0 => {target: $, copy: $.a.x}              => matches nothing: $.a has no "x"
            1.0.0 => {target: $, copy: $.a}                => needs overlay: 1.1.0
            1.1.0 => {target: $, copy: $.a, update: {}}    => either "update" or "copy"
            1.1.0 => {target: $, updaet: {}}               => did you mean "update"?
            1.1.0 => {target: $.a, remove: yes}            => must be true or false
            1.1.0 => {target: a, remove: true}             => this is no JSONPath: at character 1
            1.1.0 => {remove: true}                        => an action needs "target"
            2.0.0 => {target: $.a, remove: true}           => is not supported
            """)
    void refuses(String version, String actions, String message) {
        assertThat(apply(DOCUMENT, overlay(version, actions))).isEmpty();
        assertThat(problems.all())
                .singleElement()
                .matches(Problem::error)
                .extracting(Problem::text)
                .asString()
                .startsWith("fixes.yaml:")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            target: $.a.c, copy: $.a       => limit of 1000000 values
            target: '$..[?length(@) == 0 && @ != $.a.c]', update: {z: {z: {z: {z: {z: {z: {z: {z: {}}}}}}}}} => limit of 256 levels
            """)
    void stopsASpecFromGrowingWithoutEnd(String action, String message) {
        String actions = IntStream.range(0, 40)
                .mapToObj(i -> "{" + action + ", description: n" + i + "}")
                .collect(Collectors.joining(","));

        assertThat(apply("{a: {c: []}, z: {}}", overlay("1.1.0", actions))).isEmpty();
        assertThat(problems.all()).singleElement().asString().contains(message);
    }

    /** The reader names inline schemas by their places, and resolves references by their files. */
    @Test
    void givesTheCodeOfASpecThatWasEditedByHand() {
        String spec = """
                swagger: '2.0'
                paths: {/a: {get: {responses: {'200': {schema: {$ref: '#/definitions/Pet'}}}}}}
                definitions:
                  Pet: {allOf: [%s {properties: {coat: {enum: [short, long]}}}], properties: {name: {type: string} %s}}
                  %s
                """;
        String added = "home: {properties: {size: {enum: [s, m]}, toy: {$ref: '#/definitions/Toy'}}}";
        String toy = "Toy: {$ref: 'toy.yaml'}";
        SpecFolder files = new SpecFolder(folder).with("toy.yaml", "properties: {kind: {type: string}}");
        Map<String, String> edited =
                files.with("api.yaml", spec.formatted("", ", " + added, toy)).generate(Map.of(), problems);
        Map<String, String> overlaid = files.with("api.yaml", spec.formatted("{properties: {old: {}}},", "", ""))
                .with(
                        "ours/first.yaml",
                        overlay(
                                "1.0.0",
                                "{target: $.definitions, update: {" + toy + ", Pet: {properties: {" + added + "}}}}"))
                .with(
                        "second.json",
                        Specs.parse(overlay("1.1.0", "{target: '$..allOf[0]', remove: true}"))
                                .toJson())
                .generate(Map.of("overlays", new String[] {"ours/first.yaml", "second.json"}), problems);

        assertThat(problems.all()).isEmpty();
        assertThat(overlaid.remove("demo/openapi.json")).contains("\"home\"").doesNotContain("\"old\"");
        assertThat(overlaid).isNotEmpty().isEqualTo(edited);
    }

    @Test
    @Tag("shared")
    void passesTheCasesOfTheStandard() throws IOException {
        Path suite = Path.of(System.getProperty("scalaapi.shared"), "suites/overlay");
        List<Path> cases;
        try (Stream<Path> files = Files.walk(suite)) {
            cases = files.filter(file -> file.endsWith("overlay.yaml")
                            || (file.startsWith(suite.resolve("tests")) && Files.isRegularFile(file)))
                    .toList();
        }
        assertThat(cases).hasSizeGreaterThan(70);
        for (Path file : cases) {
            String overlay = Files.readString(file);
            if (file.endsWith("overlay.yaml")) {
                Node result = apply(Files.readString(file.resolveSibling("openapi.yaml")), overlay)
                        .orElseThrow();
                Node expected = Specs.parse(Files.readString(file.resolveSibling("output.yaml")));
                assertThat(Nodes.equal(result, expected))
                        .as("%s gives %s", file, result.toJson())
                        .isTrue();
            } else {
                assertThat(OverlayReader.read(Specs.parse(overlay), new Problems())
                                .isPresent())
                        .as(file.toString())
                        .isEqualTo(file.getParent().endsWith("pass"));
            }
        }
    }

    private Optional<Node> apply(String spec, String overlay) {
        return Overlays.apply(
                Specs.parse(spec),
                List.of("fixes.yaml"),
                new SpecFolder(folder).with("fixes.yaml", overlay).locator(problems),
                false,
                problems);
    }

    private static String overlay(String version, String actions) {
        return "overlay: " + version + "\ninfo: {title: t, version: 1}\nactions: [" + actions + "]";
    }
}
