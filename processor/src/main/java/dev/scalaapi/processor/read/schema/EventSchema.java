package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One branch of a schema that may describe whole events, with all that stands beside it.
 *
 * @param names the values that its property {@code event} can have; none if it can have any
 * @param properties the last schema of each
 * @param isTerminal whether the stream ends with it
 */
public record EventSchema(List<String> names, Map<String, Node> properties, Set<String> required, boolean isTerminal) {
    private static final String EVENT = "event";
    private static final int DEEPEST = 4;

    /** The branches of nested choices side by side, or the subtypes, or else the schema itself. */
    static List<EventSchema> allOf(Node node, TypeResolver types) {
        List<EventSchema> found = new ArrayList<>();
        FlatSchema schema = types.flatten(node);
        List<Node> subtypes = EVENT.equals(Discriminators.propertyOf(schema))
                        && schema.choices().isEmpty()
                ? schema.targets().stream()
                        .limit(1)
                        .flatMap(parent -> types.families.descendantsOf(parent).stream())
                        .toList()
                : List.of();
        for (Node subtype : subtypes) {
            add(types.flatten(subtype), new Discriminators(types).tagsOfMember(subtype, EVENT), 0, types, found);
        }
        if (subtypes.isEmpty()) {
            add(schema, List.of(), 0, types, found);
        }
        return found;
    }

    private static void add(
            FlatSchema schema, List<String> tags, int depth, TypeResolver types, List<EventSchema> found) {
        Discriminators discriminators = new Discriminators(types);
        if (schema.choices().isEmpty() || depth == DEEPEST) {
            Map<String, Node> properties = new LinkedHashMap<>();
            schema.properties().forEach((name, all) -> properties.put(name, all.get(all.size() - 1)));
            List<String> listed = discriminators.listedValues(schema, EVENT);
            List<String> both = tags.stream().filter(listed::contains).toList();
            found.add(new EventSchema(
                    listed.isEmpty() ? tags : both.isEmpty() ? listed : both,
                    properties,
                    schema.required().keySet(),
                    schema.isTrue("x-ms-sse-terminal-event")));
            return;
        }
        SchemaChoice choice = schema.choices().get(0);
        boolean isDiscriminated = EVENT.equals(Discriminators.propertyOf(types.flatten(choice.owner)));
        for (Node node : choice.branches) {
            FlatSchema branch = types.flattener.branch(schema, choice, node);
            List<String> own = isDiscriminated ? discriminators.tagsOfBranch(schema, branch, EVENT) : tags;
            add(branch, own, depth + 1, types, found);
        }
    }

    public @Nullable Node data() {
        return properties.get("data");
    }
}
