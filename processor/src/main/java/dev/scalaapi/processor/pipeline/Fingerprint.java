package dev.scalaapi.processor.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.processor.locate.Checksum;
import dev.scalaapi.processor.locate.Lookup;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * All that one successful run read and gave. It is kept as lines of tab-separated fields, under their own checksum.
 *
 * @param classes whether each class that the run asked for existed
 * @param warnings and notes
 * @param outputs the checksum of each generated file, by path
 * @param recipes by which the next run may reuse single files
 */
record Fingerprint(
        String settings,
        List<Lookup> lookups,
        Map<String, Boolean> classes,
        List<Problem> warnings,
        Map<String, String> outputs,
        Map<String, String> recipes) {

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        addLine(text, List.of("settings", settings));
        for (Lookup lookup : lookups) {
            List<String> fields = new ArrayList<>(List.of(lookup.kind().name(), lookup.name(), lookup.answer()));
            fields.addAll(lookup.context());
            addLine(text, fields);
        }
        new TreeMap<>(classes).forEach((name, exists) -> addLine(text, List.of("class", name, exists.toString())));
        for (Problem warning : warnings) {
            Location at = warning.location();
            // The pointer becomes part of the message, which reads the same.
            String message =
                    at.equals(Location.NONE) ? warning.text() : warning.text().substring((at + ": ").length());
            addLine(
                    text,
                    List.of(
                            "warning",
                            message,
                            at.file(),
                            "" + at.line(),
                            "" + at.column(),
                            warning.severity().name()));
        }
        outputs.forEach((path, checksum) -> addLine(text, List.of("output", path, checksum)));
        recipes.forEach((path, recipe) -> addLine(text, List.of("recipe", path, recipe)));
        String body = new String(text.toString().getBytes(UTF_8), UTF_8);
        Files.createDirectories(file.getParent());
        Files.writeString(file, new Checksum().add(body).value() + "\n" + body);
    }

    /** Empty if the file is missing, cut short, or was made with other settings or by another version. */
    static Optional<Fingerprint> read(Path file, String settings) {
        String text;
        try {
            text = Files.readString(file);
        } catch (IOException absent) {
            return Optional.empty();
        }
        String body = text.substring(text.indexOf('\n') + 1);
        if (!text.startsWith(new Checksum().add(body).value() + "\nsettings\t" + settings + "\n")) {
            return Optional.empty();
        }
        Fingerprint read = new Fingerprint(
                settings,
                new ArrayList<>(),
                new TreeMap<>(),
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>());
        body.lines().skip(1).forEach(line -> read.add(fieldsOf(line)));
        return Optional.of(read);
    }

    private void add(List<String> fields) {
        switch (fields.get(0)) {
            case "class" -> classes.put(fields.get(1), Boolean.valueOf(fields.get(2)));
            case "output" -> outputs.put(fields.get(1), fields.get(2));
            case "recipe" -> recipes.put(fields.get(1), fields.get(2));
            case "warning" -> {
                int line = Integer.parseInt(fields.get(3));
                Location at = new Location(fields.get(2), line, Integer.parseInt(fields.get(4)), Pointer.ROOT);
                warnings.add(new Problem(Problem.Severity.valueOf(fields.get(5)), at, fields.get(1)));
            }
            default ->
                lookups.add(new Lookup(
                        Lookup.Kind.valueOf(fields.get(0)),
                        fields.get(1),
                        fields.subList(3, fields.size()),
                        fields.get(2)));
        }
    }

    private static void addLine(StringBuilder text, List<String> fields) {
        for (String field : fields) {
            text.append(field.replace("%", "%25")
                    .replace("\t", "%09")
                    .replace("\n", "%0A")
                    .replace("\r", "%0D"));
            text.append('\t');
        }
        text.setCharAt(text.length() - 1, '\n');
    }

    private static List<String> fieldsOf(String line) {
        List<String> fields = new ArrayList<>();
        for (String field : line.split("\t", -1)) {
            fields.add(field.replace("%0D", "\r")
                    .replace("%0A", "\n")
                    .replace("%09", "\t")
                    .replace("%25", "%"));
        }
        return fields;
    }
}
