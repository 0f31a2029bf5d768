package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.Map;

/** Reads how a parameter or form field spells a list or an object. */
final class StyleReader {
    private static final Map<String, Parameter.Style> BY_NAME = Map.of(
            "simple", Parameter.Style.SIMPLE,
            "label", Parameter.Style.LABEL,
            "matrix", Parameter.Style.MATRIX,
            "form", Parameter.Style.FORM,
            "spaceDelimited", Parameter.Style.SPACE_DELIMITED,
            "pipeDelimited", Parameter.Style.PIPE_DELIMITED,
            "deepObject", Parameter.Style.DEEP_OBJECT,
            "cookie", Parameter.Style.COOKIE);

    record Spelling(Parameter.Style style, boolean explode) {}

    private StyleReader() {}

    /** From {@code style} and {@code explode} of a parameter or an encoding. */
    static Spelling of(Node node, Parameter.In in, Problems problems) {
        Parameter.Style style = Parameter.Style.usualIn(in);
        Node written = node.get("style");
        if (written != null) {
            Parameter.Style named = BY_NAME.get(Nodes.textOf(written));
            if (named != null && fits(named, in)) {
                style = named;
            } else {
                problems.warning(
                        written.location(),
                        "this is no style for such a parameter, so the usual one is used"
                                + (named == null
                                        ? Suggestions.didYouMean(Nodes.textOf(written), BY_NAME.keySet())
                                        : ""));
            }
        }
        Node explode = node.get("explode");
        return new Spelling(
                style,
                style == Parameter.Style.DEEP_OBJECT
                        || (explode == null
                                ? style == Parameter.Style.FORM || style == Parameter.Style.COOKIE
                                : Nodes.isTrue(explode)));
    }

    /** From {@code collectionFormat}. */
    static Spelling ofSwagger(Node node, Parameter.In in, Problems problems) {
        Parameter.Style usual = Parameter.Style.usualIn(in);
        if (!Nodes.text(node, "type").equals("array")) {
            return new Spelling(usual, usual == Parameter.Style.FORM);
        }
        Node items = node.get("items");
        if (items != null && Nodes.text(items, "type").equals("array")) {
            problems.warning(
                    items.location(),
                    "a list of lists is not supported in a parameter: each inner list is sent as JSON");
        }
        String format = Nodes.text(node, "collectionFormat");
        return switch (format) {
            case "multi" -> new Spelling(usual, usual == Parameter.Style.FORM);
            case "ssv" -> new Spelling(Parameter.Style.SPACE_DELIMITED, false);
            case "pipes" -> new Spelling(Parameter.Style.PIPE_DELIMITED, false);
            case "tsv" -> new Spelling(Parameter.Style.TAB_DELIMITED, false);
            default -> new Spelling(usual, false);
        };
    }

    private static boolean fits(Parameter.Style style, Parameter.In in) {
        return switch (style) {
            case SIMPLE, FORM -> style == Parameter.Style.usualIn(in);
            case COOKIE -> in == Parameter.In.COOKIE;
            case LABEL, MATRIX -> in == Parameter.In.PATH;
            default -> in == Parameter.In.QUERY || in == Parameter.In.FORM;
        };
    }
}
