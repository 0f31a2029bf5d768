package dev.scalaapi.processor.snippets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of a page that its author writes. The README beside the pages describes it.
 *
 * @param head the page up to the end of its spec
 * @param shown how the paths of the files to show begin
 * @param switchedOn the annotation's elements that are true
 */
record Snippet(String head, String spec, List<String> shown, List<String> switchedOn) {
    private static final Pattern SPEC = Pattern.compile("(?sm)^```yaml\n(.*?)^```\n");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final String PACKAGE = "demo/";

    static Snippet parse(String page) {
        Matcher spec = SPEC.matcher(page);
        assertThat(spec.find()).as("the page has a block of YAML").isTrue();
        String head = page.substring(0, spec.end());
        List<String> shown = listed("Shows", head);
        assertThat(shown).as("the paths after \"Shows:\"").isNotEmpty();
        return new Snippet(head, spec.group(1), shown, listed("With", head));
    }

    private static List<String> listed(String label, String head) {
        return head.lines()
                .filter(line -> line.startsWith("- " + label + ":"))
                .flatMap(line -> CODE.matcher(line).results().map(code -> code.group(1)))
                .toList();
    }

    /** The head, and below it the problems and the code of the newest edition. */
    String page(SpecFolder folder) {
        Map<String, Object> elements = new HashMap<>(Map.of("edition", Edition.values().length, "docComments", false));
        switchedOn.forEach(element -> elements.put(element, true));
        Problems problems = new Problems();
        Map<String, String> files = folder.with("api.yaml", wholeSpec()).generate(elements, problems);
        assertThat(problems.all()).filteredOn(Problem::error).isEmpty();

        StringBuilder page = new StringBuilder(head);
        problems.all().forEach(problem -> page.append("\n> " + problem.severity() + ": " + problem.message() + "\n"));
        for (String start : shown) {
            List<String> paths = files.keySet().stream()
                    .filter(path -> path.startsWith(PACKAGE + start))
                    .toList();
            assertThat(paths)
                    .as("the files at %s, among %s", start, files.keySet())
                    .isNotEmpty();
            for (String path : paths) {
                String language = path.substring(path.lastIndexOf('.') + 1);
                page.append("\n## " + path.substring(PACKAGE.length()) + "\n\n")
                        .append("```" + language + "\n" + Excerpts.of(language, files.get(path)) + "\n```\n");
            }
        }
        return page.toString();
    }

    private String wholeSpec() {
        boolean hasVersion = spec.startsWith("openapi:") || spec.startsWith("swagger:");
        return spec + (hasVersion ? "" : "openapi: 3.1.0\n") + "info: {title: Demo, version: '1'}\n";
    }
}
