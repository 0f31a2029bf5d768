package dev.scalaapi.tests.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the code on a page of the docs to code that a test builds. */
public final class DocSnippets {
    private static final Pattern CODE = Pattern.compile("```(?:java|scala)\\n(.*?)```", Pattern.DOTALL);

    private DocSnippets() {}

    /** The page's blocks in one language. */
    public static Stream<String> blocks(Path page, String language) {
        return CODE.matcher(Folders.read(page))
                .results()
                .filter(block -> block.group().startsWith("```" + language))
                .map(block -> block.group(1));
    }

    /** The blocks as one program, with their imports on top. */
    public static String program(Stream<String> blocks, String opening, String closing) {
        Map<Boolean, String> parts = blocks.flatMap(String::lines)
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        return String.join("\n", parts.get(true), opening, parts.get(false), closing);
    }

    /** The first of the page's blocks of Java and Scala that has this text. */
    public static String with(Path page, String text) {
        return CODE.matcher(Folders.read(page))
                .results()
                .map(block -> block.group(1))
                .filter(code -> code.contains(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError(page + " has no code with " + text));
    }

    /** The page's blocks of Java and Scala that are not in these sources. White space does not count. */
    public static List<String> missingFrom(Path page, String sources) {
        String built = sources.replaceAll("\\s", "");
        return CODE.matcher(Folders.read(page))
                .results()
                .map(block -> block.group(1))
                .filter(code -> !built.contains(code.replaceAll("\\s", "")))
                .toList();
    }
}
