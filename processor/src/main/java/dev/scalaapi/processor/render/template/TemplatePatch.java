package dev.scalaapi.processor.render.template;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Applies a unified diff to templates. A hunk may have moved, since upgrades add and remove lines, but its context must
 * be there unchanged. A patch that fits only released texts of a template is applied to the newest of those, which
 * keep working.
 */
public final class TemplatePatch {
    private static final Pattern HUNK = Pattern.compile("@@ -(\\d{1,9})(?:,(\\d{1,9}))? \\+\\d+(?:,(\\d{1,9}))? @@");

    private final String file;
    private final List<String> lines;
    private final Map<String, TemplateSource> templates;
    private final Map<String, List<TemplateSource>> released;
    private final Problems problems;
    private int at;

    /** Lines keep their line ends, so that a last line without one is a different line. */
    private record Hunk(String header, int line, int start, List<String> before, List<String> after) {}

    private TemplatePatch(
            TemplateSource patch,
            Map<String, TemplateSource> templates,
            Map<String, List<TemplateSource>> released,
            Problems problems) {
        this.released = released;
        this.file = patch.file();
        this.lines = List.of(patch.text().split("\n"));
        this.templates = templates;
        this.problems = problems;
    }

    /**
     * Replaces the patched ones among {@code templates}, which are by name.
     *
     * @param released the released texts, newest first, which are patched alongside and dropped once a patch does not fit
     */
    public static void apply(
            TemplateSource patch,
            Map<String, TemplateSource> templates,
            Map<String, List<TemplateSource>> released,
            Problems problems) {
        new TemplatePatch(patch, templates, released, problems).applyAll();
    }

    private void applyAll() {
        boolean any = false;
        while (at < lines.size()) {
            if (lines.get(at).startsWith("--- ")
                    && at + 1 < lines.size()
                    && lines.get(at + 1).startsWith("+++ ")) {
                any = true;
                applyFile();
            } else if (lines.get(at++).startsWith("@@") && any) {
                error(at, "this hunk does not follow the one before it; check the line counts in that one's @@ header");
            }
        }
        if (!any) {
            error(1, "this is not a unified diff: it has no --- and +++ lines");
        }
    }

    private void applyFile() {
        int headerLine = at + 1;
        Optional<String> name = template(lines.get(at)).or(() -> template(lines.get(at + 1)));
        String path = path(lines.get(at + 1));
        at += 2;
        List<Hunk> hunks = new ArrayList<>();
        Matcher header = HUNK.matcher("");
        while (at < lines.size() && header.reset(lines.get(at)).lookingAt()) {
            hunk(header).ifPresent(hunks::add);
        }
        if (name.isEmpty()) {
            List<String> known = templates.keySet().stream()
                    .map(each -> each + TemplateSource.SUFFIX)
                    .toList();
            error(
                    headerLine,
                    "there is no built-in template \"" + path + "\""
                            + Suggestions.didYouMean(path.replaceFirst("^[ab]/", ""), known));
        } else if (hunks.isEmpty()) {
            error(headerLine, "no valid hunk follows this header");
        } else {
            patch(name.get(), hunks);
        }
    }

    private static String path(String header) {
        return header.substring("--- ".length())
                .replaceFirst("\t.*", "")
                .strip()
                .replace('\\', '/');
    }

    /** The template with the longest name that the path ends in, whatever folders the diff was made from. */
    private Optional<String> template(String header) {
        String path = "/" + path(header);
        return templates.keySet().stream()
                .filter(name -> path.endsWith("/" + name + TemplateSource.SUFFIX))
                .max(Comparator.comparingInt(String::length));
    }

    private Optional<Hunk> hunk(Matcher header) {
        int line = ++at;
        int removed = header.group(2) == null ? 1 : Integer.parseInt(header.group(2));
        int added = header.group(3) == null ? 1 : Integer.parseInt(header.group(3));
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        while (before.size() < removed || after.size() < added) {
            // Editors strip the space from an empty line of context, and such lines from the end of the file.
            boolean past = at >= lines.size();
            String text = past || lines.get(at).isEmpty() ? " " : lines.get(at);
            char sign = text.charAt(0);
            if (" +-".indexOf(sign) < 0
                    || (past && (removed - before.size() != added - after.size() || at > lines.size() + 10))) {
                error(line, "hunk " + header.group() + " has fewer lines than its header says");
                return Optional.empty();
            }
            boolean unended = ++at < lines.size() && lines.get(at).startsWith("\\");
            at += unended ? 1 : 0;
            String content = text.substring(1) + (unended ? "" : "\n");
            if (sign != '+') {
                before.add(content);
            }
            if (sign != '-') {
                after.add(content);
            }
        }
        if (at < lines.size() && lines.get(at).matches("(?s)(?!--- |-- $)[-+].*")) {
            error(line, "hunk " + header.group() + " has more lines than its header says");
            return Optional.empty();
        }
        int start = Integer.parseInt(header.group(1)) - (removed == 0 ? 0 : 1);
        return Optional.of(new Hunk(header.group(), line, start, before, after));
    }

    private void patch(String name, List<Hunk> hunks) {
        Problems misfits = new Problems();
        TemplateSource current = patched(name, Objects.requireNonNull(templates.get(name)), hunks, misfits);
        List<TemplateSource> earlier = new ArrayList<>();
        for (TemplateSource source : released.getOrDefault(name, List.of())) {
            Problems earlierMisfits = new Problems();
            TemplateSource result = patched(name, source, hunks, earlierMisfits);
            if (!earlierMisfits.hasErrors()) {
                earlier.add(result);
            }
        }
        released.put(name, earlier);
        if (misfits.hasErrors() && !earlier.isEmpty()) {
            templates.put(name, earlier.get(0));
        } else {
            misfits.all().forEach(problems::add);
            templates.put(name, current);
        }
    }

    private TemplateSource patched(String name, TemplateSource original, List<Hunk> hunks, Problems misfits) {
        List<String> text = new ArrayList<>(List.of(original.text().split("(?<=\n)")));
        int shift = 0;
        int number = 0;
        for (Hunk hunk : hunks) {
            number++;
            int expected = hunk.start() + shift;
            Optional<Integer> found = IntStream.rangeClosed(
                            0, text.size() - hunk.before().size())
                    .filter(start ->
                            text.subList(start, start + hunk.before().size()).equals(hunk.before()))
                    .boxed()
                    .min(Comparator.comparingInt(start -> Math.abs(start - expected)));
            if (found.isEmpty()) {
                misfits.error(
                        new Location(file, hunk.line(), 1, Pointer.ROOT),
                        "hunk " + number + " (" + hunk.header() + ") no longer applies to " + name
                                + TemplateSource.SUFFIX + missingLine(hunk, text));
                continue;
            }
            List<String> replaced =
                    text.subList(found.get(), found.get() + hunk.before().size());
            replaced.clear();
            replaced.addAll(hunk.after());
            shift = found.get()
                    - hunk.start()
                    + hunk.after().size()
                    - hunk.before().size();
        }
        return new TemplateSource(name + TemplateSource.SUFFIX + " (patched by " + file + ")", String.join("", text));
    }

    private static String missingLine(Hunk hunk, List<String> text) {
        return hunk.before().stream()
                .filter(line -> !text.contains(line))
                .findFirst()
                .map(line -> ", which has no line \"" + line.stripTrailing() + "\"")
                .orElse("");
    }

    private void error(int line, String message) {
        problems.error(new Location(file, line, 1, Pointer.ROOT), message);
    }
}
