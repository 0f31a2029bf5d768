package dev.scalaapi.runtime.internal.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The branches of a union, indexed by what a look at the input can tell. Each list is in order of preference. */
final class UnionLayout {
    final List<Choice> choices;
    final List<String> tags;
    final KeyTable tagTable;
    final List<List<Choice>> byTag = new ArrayList<>();
    private final Map<JsonKind, List<Choice>> byKind = new EnumMap<>(JsonKind.class);

    /** The branches for an object whose tag chooses none. */
    final List<Choice> untagged;

    final @Nullable Choice fallback;
    private final IdentityHashMap<Class<?>, Choice> byClass = new IdentityHashMap<>();

    UnionLayout(List<Choice> choices) {
        this.choices = List.copyOf(choices);
        choices.forEach(choice -> byClass.put(choice.type(), choice));
        List<Choice> ranked = choices.stream()
                .filter(choice -> choice.codec() != null && !(choice.fallback() && choice.wrapped()))
                .sorted(Comparator.comparing(choice -> choice.heldCodec().rank()))
                .toList();
        for (JsonKind kind : JsonKind.values()) {
            byKind.put(
                    kind, ranked.stream().filter(choice -> choice.accepts(kind)).toList());
        }
        Map<String, List<Choice>> tagged = new LinkedHashMap<>();
        for (Choice choice : ranked) {
            choice.tags()
                    .forEach(tag -> tagged.computeIfAbsent(tag, unused -> new ArrayList<>())
                            .add(choice));
        }
        tags = List.copyOf(tagged.keySet());
        tagTable = new KeyTable(tags);
        byTag.addAll(tagged.values());
        untagged = ranked.stream()
                .filter(choice -> choice.tags().isEmpty() && choice.wrapped() && choice.accepts(JsonKind.OBJECT))
                .toList();
        fallback = choices.stream().filter(Choice::fallback).findFirst().orElse(null);
    }

    List<Choice> accepting(JsonKind kind) {
        return Objects.requireNonNull(byKind.get(kind));
    }

    Choice choiceOf(Object value) {
        Choice choice = byClass.get(value.getClass());
        if (choice == null) {
            throw new IllegalArgumentException(value.getClass().getName() + " is not a type that the spec declares");
        }
        return choice;
    }
}
