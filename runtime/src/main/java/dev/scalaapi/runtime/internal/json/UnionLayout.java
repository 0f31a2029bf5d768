package dev.scalaapi.runtime.internal.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The branches of a union, indexed by what a look at the input can tell. Each array is in order of preference. */
final class UnionLayout {
    private static final int MOST_SCANNED = 8;

    final List<Choice> choices;
    final Arm[] arms;
    final List<String> tags;
    final KeyTable tagTable;
    final Arm[][] byTag;

    /** For each tag that chooses one branch, which can read on from it. */
    final @Nullable LeadingTag[] leading;

    /** The branches for an object whose tag chooses none. */
    final Arm[] untagged;

    final @Nullable Arm fallback;

    private final Map<JsonKind, Arm[]> byKind = new EnumMap<>(JsonKind.class);
    private final IdentityHashMap<Class<?>, Arm> byClass = new IdentityHashMap<>();

    UnionLayout(List<Choice> choices, @Nullable String discriminator) {
        this.choices = List.copyOf(choices);
        arms = choices.stream().map(choice -> new Arm(choice, discriminator)).toArray(Arm[]::new);
        Stream.of(arms).forEach(arm -> byClass.put(arm.type, arm));
        List<Arm> ranked = Stream.of(arms)
                .filter(arm -> arm.choice.codec() != null && !(arm.choice.fallback() && arm.choice.wrapped()))
                .sorted(Comparator.comparing(arm -> arm.heldCodec().rank()))
                .toList();
        for (JsonKind kind : JsonKind.values()) {
            byKind.put(kind, ranked.stream().filter(arm -> arm.accepts(kind)).toArray(Arm[]::new));
        }
        Map<String, List<Arm>> tagged = new LinkedHashMap<>();
        for (Arm arm : ranked) {
            arm.choice
                    .tags()
                    .forEach(tag -> tagged.computeIfAbsent(tag, unused -> new ArrayList<>())
                            .add(arm));
        }
        tags = List.copyOf(tagged.keySet());
        tagTable = new KeyTable(tags);
        byTag = tagged.values().stream().map(some -> some.toArray(Arm[]::new)).toArray(Arm[][]::new);
        leading = new LeadingTag[tags.size()];
        for (int i = 0; i < leading.length && discriminator != null; i++) {
            leading[i] = byTag[i].length == 1 ? byTag[i][0].leadingTag(discriminator, tags.get(i)) : null;
        }
        untagged = ranked.stream()
                .filter(arm -> arm.choice.tags().isEmpty() && arm.choice.wrapped() && arm.accepts(JsonKind.OBJECT))
                .toArray(Arm[]::new);
        fallback =
                Stream.of(arms).filter(arm -> arm.choice.fallback()).findFirst().orElse(null);
    }

    Arm[] accepting(JsonKind kind) {
        return Objects.requireNonNull(byKind.get(kind));
    }

    Arm armOf(Object value) {
        Class<?> type = value.getClass();
        if (arms.length <= MOST_SCANNED) {
            for (Arm arm : arms) {
                if (arm.type == type) {
                    return arm;
                }
            }
        }
        Arm arm = byClass.get(type);
        if (arm == null) {
            throw new IllegalArgumentException(type.getName() + " is not a type that the spec declares");
        }
        return arm;
    }
}
