package dev.scalaapi.processor.read.overlay;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.jsonpath.JsonPath;
import dev.scalaapi.processor.read.jsonpath.JsonPathException;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads an overlay. Its mistakes are errors: it is the user's own file, and a skipped action gives the wrong code. */
final class OverlayReader {
    private static final List<String> OVERLAY_FIELDS = List.of("overlay", "info", "extends", "actions");
    private static final List<String> INFO_FIELDS = List.of("title", "version", "description");
    private static final List<String> ACTION_FIELDS = List.of("target", "description", "update", "copy", "remove");

    private final Problems problems;
    private boolean sound = true;

    private OverlayReader(Problems problems) {
        this.problems = problems;
    }

    /** Empty, with errors, if the overlay has a mistake. */
    static Optional<List<Action>> read(Node overlay, Problems problems) {
        if (overlay.get("overlay") == null) {
            problems.error(overlay.location(), "this is no overlay: it lacks \"overlay: 1.1.0\" at the top");
            return Optional.empty();
        }
        OverlayReader reader = new OverlayReader(problems);
        reader.checkHead(overlay);
        List<Action> actions = reader.actions(overlay);
        return reader.sound ? Optional.of(actions) : Optional.empty();
    }

    private void checkHead(Node overlay) {
        checkFields(overlay, "an overlay", OVERLAY_FIELDS, "info", "actions");
        Node version = overlay.get("overlay");
        if (version != null && !Nodes.textOf(version).matches("1\\.[01]\\.\\d+")) {
            error(version, "version " + version.toJson() + " is not supported; use overlay: 1.0.0 or 1.1.0");
        }
        text(overlay, "extends");
        Node info = overlay.get("info");
        if (info != null) {
            checkFields(info, "the info", INFO_FIELDS, "title", "version");
            text(info, "title");
            text(info, "description");
            if (!(info.get("version") instanceof Node.Numeral)) {
                text(info, "version");
            }
        }
    }

    private List<Action> actions(Node overlay) {
        Node list = overlay.get("actions");
        if (list != null && list.items().isEmpty()) {
            error(
                    list,
                    "\"actions\" must be a list of one or more"
                            + (list instanceof Node.Mapping ? "; is a dash missing?" : ""));
        }
        boolean since11 = !Nodes.text(overlay, "overlay").startsWith("1.0");
        List<Action> actions = new ArrayList<>();
        Map<String, Node> seen = new HashMap<>();
        for (Node written : Nodes.items(overlay, "actions")) {
            Node same = seen.putIfAbsent(written.toJson(), written);
            if (same != null) {
                error(
                        written,
                        "line " + same.location().line()
                                + " has the same action; to repeat one, give it a description of its own");
            }
            action(written, since11).ifPresent(actions::add);
        }
        return actions;
    }

    private Optional<Action> action(Node action, boolean since11) {
        checkFields(action, "an action", ACTION_FIELDS, "target");
        text(action, "description");
        Action.Expression target = expression(action, "target");
        Action.Expression copy = expression(action, "copy");
        Node update = action.get("update");
        Node remove = action.get("remove");
        if (remove != null && !(remove instanceof Node.Bool)) {
            error(remove, "\"remove\" must be true or false");
        } else if (copy != null && !since11) {
            error(copy.written(), "\"copy\" needs overlay: 1.1.0");
        }
        if (target == null || !sound) {
            return Optional.empty();
        } else if (Nodes.isTrue(remove)) {
            if (update != null || copy != null) {
                problems.warning(
                        action.location(), "this action removes its target, so its update or copy has no effect");
            }
            return Optional.of(new Action(target, null, null, since11));
        } else if (update != null && copy != null) {
            error(copy.written(), "an action has either \"update\" or \"copy\"; write two actions");
        } else if (update != null || copy != null) {
            return Optional.of(new Action(target, update, copy, since11));
        } else if (remove == null) {
            problems.warning(
                    action.location(), "this action has no \"update\", \"copy\" or \"remove\", so it does nothing");
        }
        return Optional.empty();
    }

    private Action.@Nullable Expression expression(Node action, String key) {
        Node.Text written = text(action, key);
        if (written == null) {
            return null;
        }
        try {
            return new Action.Expression(JsonPath.parse(written.value()), written);
        } catch (JsonPathException e) {
            error(written, "this is no JSONPath: " + e.getMessage());
            return null;
        }
    }

    private void checkFields(Node object, String noun, List<String> fields, String... required) {
        if (!(object instanceof Node.Mapping)) {
            error(object, noun + " must be an object");
            return;
        }
        object.members().forEach((key, value) -> {
            if (!fields.contains(key) && !key.startsWith("x-")) {
                error(value, "\"" + key + "\" is no field of " + noun + Suggestions.didYouMean(key, fields));
            }
        });
        for (String key : required) {
            if (object.get(key) == null) {
                error(object, noun + " needs \"" + key + "\"");
            }
        }
    }

    private Node.@Nullable Text text(Node object, String key) {
        Node value = object.get(key);
        if (value != null && !(value instanceof Node.Text)) {
            error(value, "\"" + key + "\" must be text");
        }
        return value instanceof Node.Text text ? text : null;
    }

    private void error(Node at, String message) {
        sound = false;
        problems.error(at.location(), message);
    }
}
