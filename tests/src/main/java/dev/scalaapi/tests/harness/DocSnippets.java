package dev.scalaapi.tests.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Holds the code on a page of the docs to code that a test builds. */
public final class DocSnippets {
    private static final Pattern CODE = Pattern.compile("```(?:java|scala)\\n(.*?)```", Pattern.DOTALL);

    private DocSnippets() {}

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
