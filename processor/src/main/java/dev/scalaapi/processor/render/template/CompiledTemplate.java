package dev.scalaapi.processor.render.template;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A parsed template. jmustache compiles a partial anew for each place that includes it, loses its indentation inside
 * sections and does not say which file a fault is in. So each {@code {{> partial}}} is first turned into an empty
 * section, whose lambda renders the partial.
 *
 * @param addedLines the lines that this adds, which a message must not count
 * @param uncheckedPartials the line that first includes each partial, until {@link #checkPartials} has found them all
 */
record CompiledTemplate(
        String file, Template template, List<Integer> addedLines, Map<String, Integer> uncheckedPartials) {
    private static final Pattern PARTIAL = Pattern.compile("\\{\\{(?:!(?s:.*?)|>[ \\t]*([^\\s{}]+)[ \\t]*)}}");
    private static final Pattern INCLUSION = Pattern.compile("\\{\\{[><][ \\t]*([^\\s{}]+)");
    private static final Pattern PARSE_FAULT = Pattern.compile("(?s)(.*) @ line (\\d+)");

    /** A place where a partial is included. */
    record Inclusion(String name, String indent) {
        static Optional<Inclusion> ofSection(String section) {
            if (!section.startsWith(">")) {
                return Optional.empty();
            }
            int end = section.indexOf('>', 1);
            return Optional.of(new Inclusion(section.substring(end + 1), section.substring(1, end)));
        }

        String section() {
            return ">" + indent + ">" + name;
        }
    }

    static CompiledTemplate of(TemplateSource source, Mustache.Compiler compiler) {
        String text = source.text();
        StringBuilder rewritten = new StringBuilder();
        List<Integer> addedLines = new ArrayList<>();
        Map<String, Integer> partials = new LinkedHashMap<>();
        // After a change of delimiters, braces are text.
        int delimiters = text.indexOf("{{=");
        Matcher tag = PARTIAL.matcher(text).region(0, delimiters < 0 ? text.length() : delimiters);
        int done = 0;
        while (tag.find()) {
            if (tag.group(1) == null) {
                continue;
            }
            rewritten.append(text, done, tag.start());
            done = tag.end();
            int line = lastLine(rewritten);
            String before = text.substring(text.lastIndexOf('\n', tag.start()) + 1, tag.start());
            int lineEnd = text.indexOf('\n', done);
            boolean standalone = before.isBlank()
                    && text.substring(done, lineEnd < 0 ? text.length() : lineEnd)
                            .isBlank();
            String section = new Inclusion(tag.group(1), standalone ? before : "").section();
            rewritten.append("{{#" + section + "}}" + (standalone ? "\n" : "") + "{{/" + section + "}}");
            partials.putIfAbsent(tag.group(1), line);
            if (standalone) {
                addedLines.add(line + 1);
            }
        }
        rewritten.append(text, done, text.length());
        try {
            return new CompiledTemplate(source.file(), compiler.compile(rewritten.toString()), addedLines, partials);
        } catch (MustacheException e) {
            Matcher fault = PARSE_FAULT.matcher(String.valueOf(e.getMessage()));
            throw fault.matches()
                    ? fault(source.file(), addedLines, Integer.parseInt(fault.group(2)), fault.group(1))
                    : fault(source.file(), addedLines, 1, String.valueOf(e.getMessage()));
        } catch (IndexOutOfBoundsException e) {
            // This is how jmustache answers a tag without a name.
            Matcher empty = Pattern.compile("\\{\\{\\s*}}").matcher(text);
            int line = empty.find() ? lastLine(text.substring(0, empty.start())) : 1;
            throw new TemplateException(source.file(), line, "a tag has no name");
        }
    }

    /** The names of the partials and parents that a template includes. */
    static Stream<String> partialsOf(TemplateSource source) {
        return INCLUSION.matcher(source.text()).results().map(tag -> tag.group(1));
    }

    /** Fails on the first partial that does not exist, whether or not the data leads to it. */
    void checkPartials(Predicate<String> exists) {
        if (uncheckedPartials.isEmpty()) {
            return;
        }
        uncheckedPartials.forEach((name, line) -> {
            if (!exists.test(name)) {
                throw fault(line, "there is no partial \"" + name + "\"");
            }
        });
        uncheckedPartials.clear();
    }

    /** A fault on a line as jmustache counts them. */
    TemplateException fault(int line, String message) {
        return fault(file, addedLines, line, message);
    }

    private static TemplateException fault(String file, List<Integer> addedLines, int line, String message) {
        int added = (int) addedLines.stream().filter(each -> each <= line).count();
        return new TemplateException(file, line - added, message);
    }

    private static int lastLine(CharSequence text) {
        int line = 1;
        for (int i = 0; i < text.length(); i++) {
            line += text.charAt(i) == '\n' ? 1 : 0;
        }
        return line;
    }
}
