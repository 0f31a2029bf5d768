package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.read.document.RepeatedKey;
import dev.scalaapi.processor.report.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A key that stands twice with different values is an error where generated code depends on which is meant. */
final class RepeatedKeys {
    private final List<RepeatedKey> all;
    private final Set<String> places = new HashSet<>();
    private final Set<String> generating = new HashSet<>();

    RepeatedKeys(List<RepeatedKey> all) {
        this.all = all;
        all.forEach(each -> places.add(placeOf(each.later())));
    }

    /** Notes a value that code is generated from, and with {@code whole} all that is in it. */
    void generatesFrom(Node value, boolean whole) {
        if (!places.isEmpty()) {
            if (places.contains(placeOf(value))) {
                generating.add(placeOf(value));
            }
            if (whole) {
                Nodes.children(value).forEach(inner -> generatesFrom(inner, true));
            }
        }
    }

    void report(References references, Problems problems) {
        for (RepeatedKey each : all) {
            if (!generating.contains(placeOf(each.later()))) {
                problems.warning(each.later().location(), each.message() + "; the last one is used");
            } else if (isOfAnotherPath(each, references)) {
                problems.warning(
                        each.later().location(),
                        each.message() + "; that one has the parameters of another path, and is left out");
            } else {
                problems.add(each.asError());
            }
        }
    }

    /** Nothing could be generated from a path item whose parameters have no place in its path. */
    private static boolean isOfAnotherPath(RepeatedKey repeated, References references) {
        Node item = repeated.earlier();
        return repeated.key().startsWith("/")
                && Stream.concat(Stream.of(item), item.members().values().stream())
                        .flatMap(owner -> Nodes.items(owner, "parameters").stream())
                        .map(each -> references.targetOrSelf(each).orElse(each))
                        .anyMatch(parameter -> Nodes.text(parameter, "in").equals("path")
                                && !repeated.key().contains("{" + Nodes.text(parameter, "name")));
    }

    /** Without the pointer, which an alias or overlay changes. */
    private static String placeOf(Node value) {
        return value.location().toString();
    }
}
