package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the operations of an API page. Internal. */
public final class Pagings {
    private final Map<String, Paging> byKey = new HashMap<>();

    private Pagings() {}

    /**
     * Finds the paging of the selected operations, and reports the declarations that do not fit.
     *
     * @param root the spec, for the extensions of its paths
     * @param targets what a reference in it leads to
     */
    public static Pagings find(
            Settings settings,
            Api whole,
            Api selected,
            Node root,
            Function<Node.Text, Optional<Node>> targets,
            Problems problems) {
        Decisions decisions = new Decisions(settings, whole, path -> extensionOf(path, root, targets), problems);
        Pagings all = new Pagings();
        for (Operation operation : selected.operations()) {
            all.byKey.putAll(decisions.of(operation));
        }
        return all;
    }

    private static @Nullable Node extensionOf(String path, Node root, Function<Node.Text, Optional<Node>> targets) {
        Node paths = root.get("paths");
        Node item = paths == null ? null : paths.members().getOrDefault(path, paths.get(path.substring(1)));
        if (item != null && item.get(Rule.EXTENSION) == null && item.get("$ref") instanceof Node.Text reference) {
            item = targets.apply(reference).orElse(null);
        }
        return item == null ? null : item.get(Rule.EXTENSION);
    }

    /** Empty if the operation does not page, which no webhook does. */
    public Optional<Paging> of(Operation operation) {
        // A callback may have the key of an operation.
        return Optional.ofNullable(byKey.get(operation.key()))
                .filter(paging -> operation.responses().contains(paging.response()));
    }
}
