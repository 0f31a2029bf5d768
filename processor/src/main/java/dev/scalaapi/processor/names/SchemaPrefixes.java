package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.report.Problems;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The entries of {@code nameMappings} that replace the beginning of many schemas' names, such as {@code io.k8s.*=*}. */
final class SchemaPrefixes {
    private static final Pattern REPLACEMENT = Pattern.compile("([A-Z][A-Za-z0-9]{0,47})?\\*");
    private static final int LONGEST_NAME = 110;

    /** Of the prefixes of one name, the longest comes first. */
    private final Map<String, String> replacements = new TreeMap<>(Comparator.reverseOrder());

    private final List<Model> schemas;
    private final Problems problems;

    SchemaPrefixes(Api api, Problems problems) {
        this.schemas = api.models().values().stream()
                .filter(model ->
                        model.origin() instanceof Origin.Declared || model.origin() instanceof Origin.Referenced)
                .toList();
        this.problems = problems;
    }

    /** No exact entry has a star in its new name. */
    static boolean isEntry(String what, String name) {
        return what.endsWith("*") && name.endsWith("*");
    }

    void add(String entry, String what, String name) {
        String prefix = what.substring(0, what.length() - 1);
        if (schemas.stream().noneMatch(model -> begins(model, prefix))) {
            problems.error(Location.NONE, "the name mapping \"" + entry + "\" names nothing in the spec");
        } else if (!REPLACEMENT.matcher(name).matches()) {
            problems.error(
                    Location.NONE,
                    "the name mapping \"" + entry
                            + "\" needs a star alone, or after a short name of ASCII letters and digits that begins with a capital");
        } else {
            replacements.put(prefix, name.substring(0, name.length() - 1));
        }
    }

    /** Adds the name of each schema that has a prefix and no name yet. */
    void rename(Map<String, String> names) {
        if (replacements.isEmpty()) {
            return;
        }
        Set<String> renamed = new HashSet<>();
        for (Model model : schemas) {
            String source = model.origin().name();
            replacements.forEach((prefix, replacement) -> {
                if (begins(model, prefix) && !names.containsKey(source)) {
                    names.put(source, className(replacement + " " + source.substring(prefix.length())));
                    renamed.add(source);
                }
            });
        }
        reportClashes(names, renamed);
    }

    /** A suffix would settle a clash, but then a new schema could take the name of an old one. */
    private void reportClashes(Map<String, String> names, Set<String> renamed) {
        Map<String, String> holders = new HashMap<>();
        for (Model model : schemas) {
            String source = model.origin().name();
            String name = names.getOrDefault(source, className(source));
            String other = model.origin() instanceof Origin.Declared
                    ? holders.putIfAbsent(name.toLowerCase(Locale.ROOT), source)
                    : null;
            if (other != null && (renamed.contains(source) || renamed.contains(other))) {
                problems.error(
                        Location.NONE,
                        "the name mappings give both \"" + other + "\" and \"" + source + "\" the name " + name
                                + "; give one of them an entry of its own");
            }
        }
    }

    private static String className(String words) {
        return Words.typeName(words.strip(), "Model", LONGEST_NAME);
    }

    private static boolean begins(Model model, String prefix) {
        String name = model.origin().name();
        return name.startsWith(prefix) && name.length() > prefix.length();
    }
}
