package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.render.DocText;
import java.util.ArrayList;
import java.util.List;

/** Makes Javadoc of a spec's prose. */
final class Javadoc {
    private Javadoc() {}

    /** The text as HTML, with a paragraph tag after each gap. */
    static List<String> lines(String text) {
        String html = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\\", "&#92;");
        List<String> lines = new ArrayList<>();
        boolean gap = false;
        for (String line : DocText.lines(html)) {
            if (!line.isEmpty() && gap && !lines.isEmpty()) {
                lines.add("");
                lines.add("<p>" + line);
            } else if (!line.isEmpty()) {
                lines.add(line);
            }
            gap = line.isEmpty();
        }
        return lines;
    }

    static List<String> framed(List<String> lines) {
        if (lines.size() <= 1) {
            return lines.isEmpty() ? List.of() : List.of("/** " + lines.get(0) + " */");
        }
        List<String> framed = new ArrayList<>(List.of("/**"));
        lines.forEach(line -> framed.add(line.isEmpty() ? " *" : " * " + line));
        framed.add(" */");
        return framed;
    }
}
