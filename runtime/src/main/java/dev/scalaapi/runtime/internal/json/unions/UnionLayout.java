package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.KeyTable;
import dev.scalaapi.runtime.internal.json.objects.LeadingTag;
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

    final List<UnionBranch> choices;
    final PreparedBranch[] arms;
    final List<String> tags;
    final KeyTable tagTable;
    final PreparedBranch[][] byTag;

    /** For each tag that chooses one branch, which can read on from it. */
    final @Nullable LeadingTag[] leading;

    /** The branches for an object whose tag chooses none. */
    final PreparedBranch[] untagged;

    final @Nullable PreparedBranch fallback;
    private final @Nullable PreparedBranch byDefault;
    final @Nullable UnionBranch remainder;
    final @Nullable UnionBranch several;

    private final Map<JsonKind, PreparedBranch[]> byKind = new EnumMap<>(JsonKind.class);
    private final IdentityHashMap<Class<?>, PreparedBranch> byClass = new IdentityHashMap<>();

    UnionLayout(List<UnionBranch> choices, @Nullable String discriminator) {
        this.choices = List.copyOf(choices);
        arms = choices.stream()
                .map(choice -> new PreparedBranch(choice, discriminator))
                .toArray(PreparedBranch[]::new);
        Stream.of(arms).forEach(branch -> byClass.put(branch.type, branch));
        List<PreparedBranch> ranked = Stream.of(arms)
                .filter(branch -> branch.choice.codec() != null && branch.choice.isListed())
                .sorted(Comparator.comparing(branch -> branch.heldCodec().rank()))
                .toList();
        for (JsonKind kind : JsonKind.values()) {
            byKind.put(
                    kind, ranked.stream().filter(branch -> branch.accepts(kind)).toArray(PreparedBranch[]::new));
        }
        Map<String, List<PreparedBranch>> tagged = new LinkedHashMap<>();
        for (PreparedBranch branch : ranked) {
            branch.choice
                    .tags()
                    .forEach(tag -> tagged.computeIfAbsent(tag, unused -> new ArrayList<>())
                            .add(branch));
        }
        tags = List.copyOf(tagged.keySet());
        tagTable = new KeyTable(tags);
        byTag = tagged.values().stream()
                .map(some -> some.toArray(PreparedBranch[]::new))
                .toArray(PreparedBranch[][]::new);
        leading = new LeadingTag[tags.size()];
        for (int i = 0; i < leading.length && discriminator != null; i++) {
            leading[i] = byTag[i].length == 1 ? byTag[i][0].leadingTag(discriminator, tags.get(i)) : null;
        }
        untagged = ranked.stream()
                .filter(branch ->
                        branch.choice.tags().isEmpty() && branch.choice.wrapped() && branch.accepts(JsonKind.OBJECT))
                .toArray(PreparedBranch[]::new);
        byDefault = Stream.of(arms)
                .filter(branch -> branch.choice.byDefault())
                .findFirst()
                .orElse(null);
        fallback = Stream.of(arms)
                .filter(branch -> branch.choice.role() == UnionBranch.Role.FALLBACK)
                .findFirst()
                .orElse(null);
        several = choices.stream()
                .filter(choice -> choice.role() == UnionBranch.Role.SEVERAL)
                .findFirst()
                .orElse(null);
        remainder = choices.stream()
                .filter(choice -> !choice.isListed() && choice.role() != UnionBranch.Role.SEVERAL)
                .findFirst()
                .orElse(null);
    }

    /** The branches for an object with this discriminator, or with none; no branch if it is unknown. */
    PreparedBranch[] forTag(@Nullable String tag) {
        if (byDefault != null && (tag == null || !tags.contains(tag))) {
            return new PreparedBranch[] {byDefault};
        } else if (tag == null) {
            boolean family = !choices.get(0).wrapped();
            return family ? new PreparedBranch[] {arms[0]} : accepting(JsonKind.OBJECT);
        }
        return tags.contains(tag) ? byTag[tags.indexOf(tag)] : untagged;
    }

    PreparedBranch[] accepting(JsonKind kind) {
        return Objects.requireNonNull(byKind.get(kind));
    }

    PreparedBranch armOf(Object value) {
        Class<?> type = value.getClass();
        if (arms.length <= MOST_SCANNED) {
            for (PreparedBranch branch : arms) {
                if (branch.type == type) {
                    return branch;
                }
            }
        }
        PreparedBranch branch = byClass.get(type);
        if (branch == null) {
            throw new IllegalArgumentException(type.getName() + " is not a type that the spec declares");
        }
        return branch;
    }
}
