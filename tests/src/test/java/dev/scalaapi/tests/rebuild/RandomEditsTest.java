package dev.scalaapi.tests.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any edit, a build gives what a clean one would: the same verdict, the same classes and the same output. */
@Tag("tools")
class RandomEditsTest {
    private static final int ROUNDS = Integer.getInteger("scalaapi.rounds", 1);
    private static final long SEED = Long.getLong("scalaapi.seed", 1);
    private static final Pattern LAYOUTS = Pattern.compile(System.getProperty("scalaapi.layouts", ".*"));

    private static Maven maven;

    private final List<String> history = new ArrayList<>();
    /** Dealt like cards, so that a run of a dozen rounds makes every edit. */
    private final Deque<Choice> deck = new ArrayDeque<>();

    @BeforeAll
    static void install(@TempDir Path repository) throws IOException {
        maven = new Maven(repository);
    }

    static Stream<Layout> layouts() {
        return Stream.of(Layout.values())
                .filter(layout -> LAYOUTS.matcher(layout.name()).matches());
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aBuildGivesWhatACleanOneWould(Layout layout) throws IOException {
        Random random =
                new Random(new Random(SEED).nextLong() + 7919L * layout.name().hashCode());
        try (Builder builder = new Builder(maven, layout)) {
            MixedProject edited = builder.newProject();
            MixedProject clean = builder.newProject();
            builder.compile(edited).successfulOutput();
            for (int round = 1; round <= ROUNDS; round++) {
                history.add("round " + round + ":");
                for (int edits = 2 + random.nextInt(3); edits > 0; edits--) {
                    edit(edited, random, choice -> !choice.breaks());
                }
                if (random.nextInt(3) == 0) {
                    damage(builder.compiledFiles(edited), random);
                }
                if (round > 1 && random.nextInt(3) == 0) {
                    Choice fault = edit(edited, random, Choice::breaks);
                    compare(builder, edited, clean);
                    edited.choose(fault, 0);
                    history.add("undone");
                }
                assertThat(compare(builder, edited, clean))
                        .as("%s builds", history)
                        .isTrue();
            }
            System.out.println(layout + " " + history);
        }
    }

    private Choice edit(MixedProject project, Random random, Predicate<Choice> kind) {
        if (deck.stream().noneMatch(kind)) {
            List<Choice> shuffled =
                    new ArrayList<>(Stream.of(Choice.values()).filter(kind).toList());
            Collections.shuffle(shuffled, random);
            deck.addAll(shuffled);
        }
        Choice choice = deck.stream().filter(kind).findFirst().orElseThrow();
        deck.remove(choice);
        int values = choice.values.size();
        project.choose(choice, (project.chosen(choice) + 1 + random.nextInt(values - 1)) % values);
        history.add(choice + "=" + project.chosen(choice));
        return choice;
    }

    /** What a killed build leaves of a generated class. */
    private void damage(List<Path> compiled, Random random) throws IOException {
        List<Path> generated = compiled.stream()
                .filter(file -> file.toString().contains("demo") && !file.endsWith("package-info.class"))
                .toList();
        Path file = generated.get(random.nextInt(generated.size()));
        byte[] whole = Files.readAllBytes(file);
        int length = List.of(-1, 0, whole.length / 2, whole.length - 1).get(random.nextInt(4));
        if (length < 0) {
            Files.delete(file);
        } else {
            Files.write(file, Arrays.copyOf(whole, length));
        }
        history.add(file.getParent().getFileName() + "/" + file.getFileName() + " cut to " + length);
    }

    /** Gives whether both builds passed. */
    private boolean compare(Builder builder, MixedProject edited, MixedProject clean) throws IOException {
        Outcome again = builder.compile(edited);
        Outcome fresh = builder.compileFromClean(clean.chooseAs(edited));
        String context = "seed %d, %s, %s in %s\n%s\nfrom clean:\n%s"
                .formatted(SEED, builder.layout(), history, edited.folder(), again.output(), fresh.output());
        assertThat(again.exitCode() == 0).as("%s", context).isEqualTo(fresh.exitCode() == 0);
        if (fresh.exitCode() != 0) {
            history.add("both fail");
            return false;
        }
        assertThat(builder.run(edited).output())
                .as("%s", context)
                .isEqualTo(builder.run(clean).successfulOutput());
        Map<String, String> classes = builder.disassembly(edited);
        Map<String, String> expected = builder.disassembly(clean);
        assertThat(classes.keySet()).as("%s", context).containsExactlyElementsOf(expected.keySet());
        // scalac copies a computed Java constant from a class, but not from a source. What it prints was compared.
        classes.keySet().removeIf(path -> path.contains("UsesRelay"));
        classes.forEach(
                (path, code) -> assertThat(code).as("%s, %s", path, context).isEqualTo(expected.get(path)));
        return true;
    }
}
