package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declaration of the user's, and the operations that it is for.
 *
 * @param selector an id, a method and path, "tag" and a name, or any of those with stars
 * @param origin what to call it in a message
 * @param location {@link Location#NONE} in the annotation
 */
record Rule(String selector, Declaration declaration, String origin, Location location) {
    static final String EXTENSION = "x-scalaapi-paging";
    static final String TAG = "tag ";

    /** The annotation's, from the strongest. */
    static List<Rule> ofLines(String[] lines, Problems problems) {
        List<Rule> rules = new ArrayList<>();
        for (String line : lines) {
            addLine(line, "paging = \"" + line + "\"", Location.NONE, rules, problems);
        }
        return strongestFirst(rules);
    }

    /** Those of an extension, which is a line, an object, false, or a list of those. */
    static List<Rule> ofExtension(@Nullable Node value, Problems problems) {
        if (value == null) {
            return List.of();
        }
        List<Rule> rules = new ArrayList<>();
        for (Node each : value instanceof Node.Sequence list ? list.items() : List.of(value)) {
            if (each instanceof Node.Text line) {
                addLine(line.value(), EXTENSION, each.location(), rules, problems);
            } else if (each instanceof Node.Bool flag && !flag.value()) {
                rules.add(new Rule("*", Declaration.OFF, EXTENSION, each.location()));
            } else if (each instanceof Node.Mapping mapping) {
                try {
                    rules.add(new Rule("*", Declaration.of(mapping), EXTENSION, each.location()));
                } catch (Misfit misfit) {
                    problems.error(each.location(), EXTENSION + ": " + misfit.reason());
                }
            } else {
                problems.error(
                        each.location(), EXTENSION + " must be a line such as \"page first=0\", an object, or false");
            }
        }
        return strongestFirst(rules);
    }

    private static void addLine(String line, String origin, Location location, List<Rule> rules, Problems problems) {
        // Paths and ids may have colons, and so may the name of a header.
        int colon = line.lastIndexOf(": ");
        try {
            if (colon < 0 && (line.strip().split(" ", 2)[0].contains(":") || line.matches("\\S+=\\S*"))) {
                throw new Misfit("write the operations, a colon, a space and the kind, as in \"list*: link\"");
            }
            Declaration declaration = Declaration.parse(line.substring(colon + 1));
            for (String selector :
                    colon < 0 ? new String[] {"*"} : line.substring(0, colon).split(",", -1)) {
                rules.add(new Rule(selector.strip(), declaration, origin, location));
            }
        } catch (Misfit misfit) {
            problems.error(location, origin + ": " + misfit.reason());
        }
    }

    /** A name before a pattern, and that before a lone star. Among equals, the later line. */
    private static List<Rule> strongestFirst(List<Rule> rules) {
        Collections.reverse(rules);
        rules.sort(Comparator.comparing(rule -> rule.selector.equals("*") ? 2 : rule.isPattern() ? 1 : 0));
        return rules;
    }

    /** Whether it passes over the operations that it does not fit. */
    boolean isPattern() {
        return selector.startsWith(TAG) || selector.contains("*");
    }

    boolean selects(Operation operation) {
        if (selector.startsWith(TAG)) {
            String name = selector.substring(TAG.length()).strip();
            return matches(name, operation.tag()) || operation.tags().stream().anyMatch(tag -> matches(name, tag));
        }
        return (!operation.id().isEmpty() && matches(selector, operation.id())) || matches(selector, operation.route());
    }

    private static boolean matches(String glob, String text) {
        if (glob.indexOf('*') < 0) {
            return glob.equals(text);
        }
        String[] parts = glob.split("\\*", -1);
        int from = text.startsWith(parts[0]) ? parts[0].length() : -1;
        for (int i = 1; i < parts.length - 1 && from >= 0; i++) {
            int at = text.indexOf(parts[i], from);
            from = at < 0 ? -1 : at + parts[i].length();
        }
        return from >= 0 && text.substring(from).endsWith(parts[parts.length - 1]);
    }
}
