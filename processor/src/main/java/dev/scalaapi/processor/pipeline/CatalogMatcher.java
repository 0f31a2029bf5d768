package dev.scalaapi.processor.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the classes of one catalog that another has too: for a schema of the same name, and the same all the way down. */
final class CatalogMatcher {
    private final List<ModelCatalog.Entry> ours;
    private final List<ModelCatalog.Entry> theirs;
    private final Map<Integer, Integer> matched = new TreeMap<>();
    private final Map<Integer, Integer> differing = new TreeMap<>();

    CatalogMatcher(ModelCatalog ourCatalog, ModelCatalog theirCatalog) {
        ours = ourCatalog.entries();
        theirs = theirCatalog.entries();
        Map<String, List<Integer>> bySchema = new HashMap<>();
        for (int i = 0; i < theirs.size(); i++) {
            bySchema.computeIfAbsent(theirs.get(i).schema(), unused -> new ArrayList<>())
                    .add(i);
        }
        bySchema.remove("");
        for (int i = 0; i < ours.size(); i++) {
            int one = i;
            List<Integer> namesakes = bySchema.getOrDefault(ours.get(i).schema(), List.of());
            if (!namesakes.isEmpty() && namesakes.stream().noneMatch(other -> match(one, other))) {
                differing.put(one, namesakes.get(0));
            }
        }
    }

    /** From the indexes of our entries to those of theirs. */
    Map<Integer, Integer> matched() {
        return matched;
    }

    /** The same for our entries whose namesake does not match. */
    Map<Integer, Integer> differing() {
        return differing;
    }

    /** Classes may refer to each other, so a pair counts as equal while it is compared. */
    private boolean match(int first, int firstOfTheirs) {
        Map<Integer, Integer> assumed = new HashMap<>();
        Deque<Map.Entry<Integer, Integer>> pending = new ArrayDeque<>(List.of(Map.entry(first, firstOfTheirs)));
        while (!pending.isEmpty()) {
            Map.Entry<Integer, Integer> pair = pending.remove();
            Integer known = matched.getOrDefault(pair.getKey(), assumed.get(pair.getKey()));
            if (known != null) {
                if (!known.equals(pair.getValue())) {
                    return false;
                }
                continue;
            }
            ModelCatalog.Entry one = ours.get(pair.getKey());
            ModelCatalog.Entry other = theirs.get(pair.getValue());
            if (other.shape().isEmpty() || !one.shape().equals(other.shape())) {
                return false;
            }
            assumed.put(pair.getKey(), pair.getValue());
            for (int i = 0; i < one.uses().size(); i++) {
                pending.add(Map.entry(one.uses().get(i), other.uses().get(i)));
            }
        }
        matched.putAll(assumed);
        return true;
    }
}
