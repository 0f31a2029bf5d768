package dev.scalaapi.tests.rebuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A spec, with Java and Scala that use each other and the generated code. Each use has a file of its own, so that
 * compiling one again does not hide that another is stale. {@code app.Main} prints what they all see.
 */
final class MixedProject {
    private static final String TEMPLATE = Folders.read(Path.of("src/test/resources/rebuild/project.txt"));
    private static final Pattern PLACE = Pattern.compile("«(\\w+)»");

    private final Path folder;
    private final Map<Choice, Integer> chosen = new EnumMap<>(Choice.class);
    private Map<String, String> written = Map.of();

    MixedProject(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    int chosen(Choice choice) {
        return chosen.getOrDefault(choice, 0);
    }

    MixedProject choose(Choice choice, int value) {
        chosen.put(choice, value);
        return this;
    }

    MixedProject chooseAs(MixedProject other) {
        chosen.putAll(other.chosen);
        return this;
    }

    MixedProject save() throws IOException {
        return save(PLACE.matcher(TEMPLATE).replaceAll(place -> {
            Choice choice = Choice.valueOf(place.group(1));
            return Matcher.quoteReplacement(choice.values.get(chosen(choice)));
        }));
    }

    /** Touches only the files that differ, as an editor would. In the text, each follows a line with its path. */
    MixedProject save(String all) throws IOException {
        Map<String, String> files = files(all);
        for (String path : written.keySet()) {
            if (!files.containsKey(path)) {
                Files.delete(folder.resolve(path));
            }
        }
        files.forEach((path, text) -> {
            if (!text.equals(written.get(path))) {
                Folders.write(folder.resolve(path), text.getBytes(UTF_8));
            }
        });
        written = files;
        return this;
    }

    private static Map<String, String> files(String all) {
        Map<String, String> files = new HashMap<>();
        for (String part : all.split("(?m)^=== ", -1)) {
            String[] pathAndText = part.split("\n", 2);
            if (pathAndText.length == 2 && !pathAndText[1].isBlank()) {
                files.put("src/main/" + pathAndText[0], pathAndText[1]);
            }
        }
        return files;
    }
}
