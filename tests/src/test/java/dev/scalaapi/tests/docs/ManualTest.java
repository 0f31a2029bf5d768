package dev.scalaapi.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.settings.ProcessorOption;
import dev.scalaapi.tests.harness.Folders;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual to the code. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @Test
    void theReferenceHasEveryElementAndOption() {
        String reference = Folders.read(ROOT.resolve("docs/reference.md"));

        for (Method element : GenerateScalaApi.class.getDeclaredMethods()) {
            assertThat(reference).containsPattern("(?m)^\\| [^|]*`" + element.getName() + "`");
        }
        ProcessorOption.keys().forEach(key -> assertThat(reference).contains("`-A" + key));
    }

    @Test
    void troubleshootingQuotesMessagesThatExist() {
        String sources = Stream.of("processor", "runtime", "integrations/sbt-plugin")
                .map(module -> ROOT.resolve(module).resolve("src/main"))
                .flatMap(main -> Stream.of(".java", ".scala").flatMap(ending -> Folders.files(main, ending).stream()))
                .map(Folders::read)
                .collect(Collectors.joining())
                .replaceAll("\"\\s*\\+ \"", "");

        assertThat(found("(?m)^\\| \"([^\"]+)\"", Folders.read(ROOT.resolve("docs/troubleshooting.md"))))
                .isNotEmpty()
                .filteredOn(message -> !sources.contains(message))
                .isEmpty();
    }

    @Test
    void everyLinkLeadsSomewhere() {
        List<Path> pages = new ArrayList<>(Folders.files(ROOT.resolve("docs"), ".md"));
        pages.add(ROOT.resolve("README.md"));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            String prose = Folders.read(page).replaceAll("(?s)```.*?```", "").replaceAll("`[^`\n]*`", "");
            found("]\\((?!http)([^) ]+)\\)", prose).stream()
                    .filter(link -> !exists(page, link))
                    .forEach(link -> broken.add(page.getFileName() + ": " + link));
        }

        assertThat(broken).isEmpty();
    }

    private static boolean exists(Path page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1
                        || found("(?m)^#+ (.*)", Folders.read(target)).stream()
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-'))
                                .anyMatch(parts[1]::equals));
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
