package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mends the cycles that generated code could not express or read. */
final class CycleBreaker {
    private final Map<ModelId, Model> models;

    private CycleBreaker(Map<ModelId, Model> models) {
        this.models = models;
    }

    static void mend(Map<ModelId, Model> models) {
        CycleBreaker cycles = new CycleBreaker(models);
        models.replaceAll((id, model) -> model instanceof AliasModel alias ? cycles.wrapIfRecursive(alias) : model);
        Map<ModelId, Model> flattened = new HashMap<>();
        models.forEach((id, model) -> {
            if (model instanceof UnionModel union && cycles.reaches(union, union.id(), new HashSet<>())) {
                flattened.put(id, cycles.flatten(union));
            }
        });
        models.putAll(flattened);
    }

    /** A type alias cannot name itself, so a list of itself becomes a union with one branch. */
    private Model wrapIfRecursive(AliasModel alias) {
        Set<ModelId> seen = new HashSet<>();
        Optional<ModelId> next = alias.type().referencedModel();
        while (next.isPresent() && seen.add(next.get()) && models.get(next.get()) instanceof AliasModel inner) {
            next = inner.type().referencedModel();
        }
        if (!seen.contains(alias.id()) || alias.type().bare() instanceof Type.Ref) {
            return alias;
        }
        String name = alias.type().bare() instanceof Type.MapOf ? "entries" : "items";
        UnionModel.Branch only = new UnionModel.Branch(
                name, alias.type(), List.of(), Meta.at(alias.meta().location()));
        return new UnionModel(alias.id(), alias.origin(), alias.meta(), List.of(only), null);
    }

    private boolean reaches(UnionModel from, ModelId goal, Set<ModelId> seen) {
        return from.branches().stream()
                .flatMap(branch -> unionIn(branch.type()).stream())
                .anyMatch(inner -> inner.id().equals(goal) || (seen.add(inner.id()) && reaches(inner, goal, seen)));
    }

    /** A union that is, at any remove, its own branch would be read without end. It takes the other branches instead. */
    private UnionModel flatten(UnionModel union) {
        Map<Type, UnionModel.Branch> leaves = new LinkedHashMap<>();
        addLeaves(union, new HashSet<>(), leaves);
        if (leaves.isEmpty()) {
            Type any = new Type.FreeForm();
            leaves.put(
                    any,
                    new UnionModel.Branch(
                            "json", any, List.of(), Meta.at(union.meta().location())));
        }
        return union.with(union.origin(), List.copyOf(leaves.values()));
    }

    private void addLeaves(UnionModel union, Set<ModelId> seen, Map<Type, UnionModel.Branch> leaves) {
        if (seen.add(union.id())) {
            for (UnionModel.Branch branch : union.branches()) {
                unionIn(branch.type())
                        .ifPresentOrElse(
                                inner -> addLeaves(inner, seen, leaves),
                                () -> leaves.putIfAbsent(branch.type(), branch));
            }
        }
    }

    private Optional<UnionModel> unionIn(@Nullable Type type) {
        Model model = type != null && type.bare() instanceof Type.Ref ref ? models.get(ref.id()) : null;
        if (model instanceof AliasModel alias) {
            return unionIn(alias.type());
        }
        return model instanceof UnionModel union ? Optional.of(union) : Optional.empty();
    }
}
