package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What some constraints demand of a value that is to be made up, sorted by kind. */
final class Demands {
    final List<BigDecimal> bounds = new ArrayList<>();
    final List<BigDecimal> factors = new ArrayList<>();
    final List<String> patterns = new ArrayList<>();
    final List<List<Node>> listedValues = new ArrayList<>();
    final List<Constraint.RequiredSets> requiredSets = new ArrayList<>();
    private final List<Constraint.Size> sizes = new ArrayList<>();
    boolean uniqueItems;

    Demands(List<Constraint> constraints) {
        Constraint.Visitor<Boolean> sorter = new Constraint.Visitor<>(
                minimum -> bounds.add(minimum.bound()),
                maximum -> bounds.add(maximum.bound()),
                multiple -> factors.add(multiple.factor()),
                sizes::add,
                matches -> patterns.add(matches.regex()),
                unique -> uniqueItems = true,
                among -> listedValues.add(among.values()),
                requiredSets::add,
                // The list or map that holds the value gives it the type of its place.
                placed -> false,
                // A scalar has its format itself.
                format -> false,
                schema -> false);
        constraints.forEach(each -> each.accept(sorter));
    }

    /** The tightest of the bounds with this keyword, such as "minItems". */
    int size(String keyword) {
        IntStream all =
                sizes.stream().filter(size -> size.keyword().equals(keyword)).mapToInt(Constraint.Size::bound);
        return keyword.startsWith("min") ? all.max().orElse(0) : all.min().orElse(Integer.MAX_VALUE);
    }

    /** The names in the set at this index of each list of required sets. */
    Set<String> requiredSet(int index) {
        Set<String> names = new LinkedHashSet<>();
        for (Constraint.RequiredSets required : requiredSets) {
            if (!required.sets().isEmpty()) {
                names.addAll(required.sets().get(index % required.sets().size()));
            }
        }
        return names;
    }
}
