package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends text that the YAML parser has refused, where its meaning is plain and other tools read it. Every line keeps its
 * number. Faults of the file get a warning; valid YAML 1.2 that the parser lacks gets none.
 */
final class YamlRepairs {
    private static final Pattern BLOCK_SCALAR_START = Pattern.compile("[|>][-+]?[ \\t]*+\\R(?:[ \\t]*+\\R){1,100}+");
    private static final Pattern BLANK_WITH_TAB = Pattern.compile("(?m)^ *+\\t[ \\t]*+$");
    private static final Pattern TAB_AFTER_INDENT = Pattern.compile(" ++\\t[ \\t]*+");
    private static final Pattern ANCHOR = Pattern.compile("&([\\w-]++[./][\\w./-]*+)");

    private YamlRepairs() {}

    /** The text with the fault mended, if it is of a known kind. */
    static Optional<String> mend(String text, SyntaxException fault, Problems problems) {
        Location at = fault.location();
        String problem = fault.problem();
        int start = startOfLine(text, at.line());
        String line = text.substring(start, endOfLine(text, start));
        int column = line.offsetByCodePoints(0, Math.min(at.column() - 1, line.codePointCount(0, line.length())));
        Matcher tabs = TAB_AFTER_INDENT.matcher(line);
        Matcher anchor = ANCHOR.matcher(line);
        String mended = text;
        String warning = "";
        if (problem.contains("leading empty lines contain more spaces")) {
            mended = BLOCK_SCALAR_START
                    .matcher(text)
                    .replaceAll(found -> found.group().replaceAll("[ \\t]", ""));
            warning = "YAML allows no spaces on the empty lines that start a block of text; they are ignored";
        } else if (problem.contains("TAB") && line.isBlank()) {
            mended = BLANK_WITH_TAB.matcher(text).replaceAll("");
            warning = "YAML allows no tab on this empty line; it is ignored";
        } else if (problem.contains("but found '<scalar>'") && tabs.lookingAt()) {
            mended = replace(text, start, tabs.end(), " ".repeat(tabs.end()));
        } else if (problem.contains("unknown escape character L(")) {
            mended = replace(text, start + column, 1, "u2028");
        } else if (problem.contains("unknown escape character P(")) {
            mended = replace(text, start + column, 1, "u2029");
        } else if (problem.contains("while scanning an anchor") && anchor.find()) {
            String name = anchor.group(1);
            mended = text.replaceAll(
                    "(?<=[\\s\\[{,][&*])" + Pattern.quote(name) + "(?![^\\s,\\]}])",
                    name.replace('.', '\u00b7').replace('/', '\u00f7'));
        }
        if (mended.equals(text)) {
            return Optional.empty();
        }
        if (!warning.isEmpty()) {
            problems.warning(at, warning);
        }
        return Optional.of(mended);
    }

    /** The fault with a word on what copying from a web page leaves behind, which the parser's own words hide. */
    static SyntaxException withLikelyCause(String text, SyntaxException fault) {
        int line = fault.location().line();
        int start = startOfLine(text, line);
        String cause = "";
        if (text.startsWith("```", start)) {
            cause = "the line is a Markdown code fence; remove it";
        } else if (text.substring(startOfLine(text, line - 1), endOfLine(text, start))
                .contains(":\u00a0")) {
            cause = "a colon on this line or the one before is followed by a no-break space (U+00A0); use a plain one";
        }
        return cause.isEmpty() ? fault : new SyntaxException(fault.location(), "invalid YAML: " + cause);
    }

    private static String replace(String text, int start, int length, String replacement) {
        return text.substring(0, start) + replacement + text.substring(start + length);
    }

    private static int startOfLine(String text, int line) {
        int start = 0;
        for (int i = 1; i < line && start < text.length(); i++) {
            int end = endOfLine(text, start);
            start = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        }
        return start;
    }

    private static int endOfLine(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}
