package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A type whose values do where a union is wanted, since just one case of the union holds it.
 *
 * @param path the cases that wrap the value, the outermost first. There are several if unions are branches of each other
 */
public record BranchShortcut(Type type, List<Case> path) {
    /** Beyond this many, the branches of inner unions are not offered: each is a method in every builder. */
    private static final int MOST_NESTED = 64;

    /** A case of a union, by the name of its class. */
    public record Case(ModelId union, String name) {}

    /**
     * Those of a union, if the type is one and the edition has them.
     *
     * @param isErased whether the language tells two lists, or two maps, apart by nothing
     */
    public static List<BranchShortcut> of(RenderContext context, Type wanted, boolean isErased) {
        Set<String> taken = new HashSet<>(Set.of(ClassKeys.of(context, wanted, isErased)));
        List<BranchShortcut> found = new ArrayList<>();
        List<BranchShortcut> level = context.settings().edition().hasEasyUnions()
                ? new BranchShortcut(wanted, List.of()).inside(context)
                : List.of();
        while (!level.isEmpty()) {
            Map<String, List<BranchShortcut>> byClass = new LinkedHashMap<>();
            level.forEach(each -> byClass.computeIfAbsent(
                            ClassKeys.of(context, each.type, isErased), unused -> new ArrayList<>())
                    .add(each));
            List<BranchShortcut> inner = new ArrayList<>();
            byClass.forEach((key, rivals) -> {
                if (taken.add(key) && rivals.size() == 1) {
                    found.add(rivals.get(0));
                    inner.addAll(rivals.get(0).inside(context));
                }
            });
            level = found.size() + inner.size() <= MOST_NESTED ? inner : List.of();
        }
        return found;
    }

    private List<BranchShortcut> inside(RenderContext context) {
        List<BranchShortcut> all = new ArrayList<>();
        // The case of a result is its status, which should be chosen by name.
        if (context.api().resolve(type) instanceof Type.Ref ref
                && !ref.id().isOfCall()
                && context.api().model(ref.id()) instanceof UnionModel union) {
            List<String> names = context.names().classes().inner(union.id()).branches();
            for (int i = 0; i < names.size(); i++) {
                List<Case> longer = new ArrayList<>(path);
                longer.add(new Case(union.id(), names.get(i)));
                all.add(new BranchShortcut(
                        Objects.requireNonNull(union.branches().get(i).type()), longer));
            }
        }
        return all;
    }
}
