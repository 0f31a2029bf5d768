package dev.scalaapi.processor.select;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.report.Problems;
import java.util.function.Predicate;

/** Tells a user who selects nothing when much of the build goes into schemas that no operation needs. */
public final class UnneededSchemas {
    /** Fewer cost only seconds. */
    private static final int FEWEST = 100;

    private UnneededSchemas() {}

    /** Speaks if they are a fifth of the schemas or more. {@code isGenerated} is false for a shared model. */
    public static void mention(Api api, Predicate<Model> isGenerated, Problems problems) {
        long all = count(api, isGenerated);
        if (all < FEWEST || api.allGroups().isEmpty()) {
            return;
        }
        long unneeded = all - count(Selection.allOperationsOf(api), isGenerated);
        if (unneeded >= FEWEST && unneeded * 5 >= all) {
            problems.note(api.meta().location().file() + ": no operation needs " + unneeded + " of the " + all
                    + " schemas. With operations = \"*\" they are not generated, and the build is faster;"
                    + " name any that you use in models");
        }
    }

    private static long count(Api api, Predicate<Model> isGenerated) {
        return api.models().values().stream()
                .filter(model -> model.origin() instanceof Origin.Declared && isGenerated.test(model))
                .count();
    }
}
