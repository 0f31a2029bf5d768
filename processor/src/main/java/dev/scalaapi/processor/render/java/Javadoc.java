package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.CodeBlock;
import dev.scalaapi.processor.render.DocText;
import dev.scalaapi.processor.render.RenderContext;
import java.util.HashMap;
import java.util.Map;

/** Makes Javadoc of a spec's prose. Every comment is empty if doc comments are off. */
final class Javadoc {
    private static final CodeBlock NONE = CodeBlock.of("");
    private static final String OPENING = "/**\n";

    private final RenderContext context;

    /** Large specs repeat the descriptions of parameters in hundreds of operations. */
    private final Map<String, String> htmlByText = new HashMap<>();

    Javadoc(RenderContext context) {
        this.context = context;
    }

    /**
     * One comment.
     *
     * @param remark a paragraph of our own, which is Javadoc already; or empty
     * @param parameters their descriptions by their names; one without any gets no tag
     */
    CodeBlock of(String text, String remark, Map<String, String> parameters) {
        if (!context.options().docComments()) {
            return NONE;
        }
        StringBuilder doc = new StringBuilder(html(text));
        if (!remark.isEmpty()) {
            doc.append("<p>").append(remark).append('\n');
        }
        parameters.forEach((name, description) -> {
            String html = html(description);
            if (!html.isEmpty()) {
                doc.append("@param ").append(name).append(' ').append(html);
            }
        });
        return doc.isEmpty() ? NONE : CodeBlock.of("$L", doc.toString());
    }

    /** The text as whole lines of HTML, with a paragraph tag for each gap. */
    private String html(String text) {
        return htmlByText.computeIfAbsent(text, unused -> {
            String escaped = context.doc(text)
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\\", "&#92;");
            StringBuilder html = new StringBuilder();
            boolean gap = false;
            for (String line : DocText.lines(escaped)) {
                if (!line.isEmpty()) {
                    html.append(gap && !html.isEmpty() ? "<p>" : "")
                            .append(line)
                            .append('\n');
                }
                gap = line.isEmpty();
            }
            return html.toString();
        });
    }

    /** The source with each comment of one line on one line, where JavaPoet gives it three. */
    static String compacted(String source) {
        StringBuilder out = new StringBuilder(source.length());
        int copied = 0;
        for (int start = source.indexOf(OPENING); start >= 0; start = source.indexOf(OPENING, start + 1)) {
            int text = source.indexOf('*', start + OPENING.length()) + 1;
            int end = source.indexOf('\n', text);
            int closing = source.indexOf('*', end);
            if (source.startsWith("*/", closing)) {
                out.append(source, copied, start)
                        .append("/**")
                        .append(source, text, end)
                        .append(' ');
                copied = closing;
            }
        }
        return out.append(source, copied, source.length()).toString();
    }
}
