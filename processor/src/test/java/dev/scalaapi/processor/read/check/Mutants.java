package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes every slip that an author could make in a spec, one at a time. */
final class Mutants {
    private static final Location NOWHERE = Location.NONE;
    private static final List<Node> KINDS = List.of(
            new Node.Text("yes", NOWHERE),
            new Node.Numeral(BigDecimal.valueOf(7), "7", NOWHERE),
            new Node.Bool(true, NOWHERE),
            new Node.Null(NOWHERE),
            new Node.Sequence(List.of(), NOWHERE),
            new Node.Mapping(Map.of(), NOWHERE));

    /** {@code change} is the new key, or the new value as JSON. */
    record Mutant(String pointer, String change, Node root) {
        @Override
        public String toString() {
            return pointer + " -> " + change;
        }
    }

    private final List<Mutant> mutants = new ArrayList<>();

    static List<Mutant> of(Node root) {
        Mutants all = new Mutants();
        all.mutateInside(root, UnaryOperator.identity());
        return all.mutants;
    }

    private void mutateInside(Node parent, UnaryOperator<Node> rootWith) {
        parent.members().forEach((key, value) -> {
            if (!isFreeChoice(key)) {
                add(value, misspelt(key), rootWith.apply(withMember(parent, key, misspelt(key), value)));
            }
            mutate(value, changed -> rootWith.apply(withMember(parent, key, key, changed)));
        });
        for (int i = 0; i < parent.items().size(); i++) {
            int index = i;
            mutate(parent.items().get(i), changed -> {
                List<Node> items = new ArrayList<>(parent.items());
                items.set(index, changed);
                return rootWith.apply(new Node.Sequence(items, NOWHERE));
            });
        }
    }

    private void mutate(Node value, UnaryOperator<Node> rootWith) {
        List<Node> changes = new ArrayList<>(KINDS);
        changes.removeIf(kind -> kind.getClass() == value.getClass());
        // A dash too many, and one too few.
        changes.add(new Node.Sequence(List.of(value), NOWHERE));
        value.items().stream().limit(1).forEach(changes::add);
        if (value instanceof Node.Text text && !isFreeChoice(text.value())) {
            changes.add(new Node.Text(misspelt(text.value()), NOWHERE));
        }
        changes.forEach(changed -> add(value, changed.toJson(), rootWith.apply(changed)));
        mutateInside(value, rootWith);
    }

    private void add(Node at, String change, Node root) {
        mutants.add(new Mutant(at.location().pointer().toString(), change, root));
    }

    private static Node withMember(Node parent, String oldKey, String newKey, Node value) {
        Map<String, Node> members = new LinkedHashMap<>();
        parent.members()
                .forEach(
                        (key, old) -> members.put(key.equals(oldKey) ? newKey : key, key.equals(oldKey) ? value : old));
        return new Node.Mapping(members, NOWHERE);
    }

    private static boolean isFreeChoice(String word) {
        return word.startsWith("my") || word.contains("//my.");
    }

    private static String misspelt(String word) {
        return word.substring(1, 2) + word.charAt(0) + word.substring(2);
    }
}
