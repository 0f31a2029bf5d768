package dev.scalaapi.runtime;

import java.util.List;

/** What a lenient read gave, with every place where the JSON differs from the spec. */
public record Repaired<A>(A value, List<Deviation> deviations) {
    public Repaired {
        deviations = List.copyOf(deviations);
    }
}
