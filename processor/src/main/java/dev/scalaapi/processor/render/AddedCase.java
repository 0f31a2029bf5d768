package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.settings.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A case that a union has besides the branches of its schema.
 *
 * @param role the runtime's word for the values that it takes
 */
public record AddedCase(String name, Type type, String role, String description) {
    private static final String SEVERAL = "several";

    /** In the order in which they follow the branches. */
    public static List<AddedCase> of(RenderContext context, UnionModel union) {
        return of(context.settings(), context.api(), context.names(), union);
    }

    public static List<AddedCase> of(Settings settings, Api api, Names allNames, UnionModel union) {
        if (union.origin() instanceof Origin.OfOperation origin
                && union.id().equals(ModelId.ofResult(origin.operationKey()))) {
            return List.of();
        }
        ClassNames.Inner names = allNames.classes().inner(union.id());
        boolean overlaps = settings.edition().hasLosslessUnions() && mayOverlap(api, union);
        List<AddedCase> cases = new ArrayList<>();
        if (settings.keepsUnknownValues() && union.discriminator() != null) {
            cases.add(new AddedCase(
                    names.special(),
                    new Type.FreeForm(),
                    "fallback",
                    "A value whose discriminator the spec does not list."));
        } else if (overlaps || settings.annotation().lenient()) {
            cases.add(new AddedCase(
                    names.special(), new Type.FreeForm(), "remainder", "JSON that no listed branch has a place for."));
        }
        if (overlaps) {
            cases.add(
                    new AddedCase(
                            names.several(),
                            new Type.ListOf(new Type.Ref(union.id())),
                            SEVERAL,
                            "A value that no one branch holds whole, the best branch first. On the wire its parts are merged."));
        }
        return cases;
    }

    public boolean isSeveral() {
        return role.equals(SEVERAL);
    }

    /** Whether two branches take objects, or two take arrays, and no discriminator tells them apart. */
    private static boolean mayOverlap(Api api, UnionModel union) {
        int lists = 0;
        int objects = 0;
        boolean toldApart = !union.keepsOverlapCases();
        Set<String> tags = new HashSet<>();
        for (UnionModel.Branch branch : union.branches()) {
            Type type = Objects.requireNonNull(branch.type());
            lists += takes(api, type, true, new HashSet<>()) ? 1 : 0;
            if (takes(api, type, false, new HashSet<>())) {
                objects++;
                toldApart &= !branch.tags().isEmpty() && Collections.disjoint(tags, branch.tags());
                tags.addAll(branch.tags());
            }
        }
        return lists > 1 || (objects > 1 && !toldApart);
    }

    /** Whether the type takes objects, or with {@code inList} arrays of what may have parts to lose. */
    private static boolean takes(Api api, Type described, boolean inList, Set<ModelId> seen) {
        Type type = api.resolve(described);
        if (type instanceof Type.Ref ref) {
            Model model = api.model(ref.id());
            return model instanceof UnionModel union
                    ? seen.add(ref.id()) && union.types().stream().anyMatch(each -> takes(api, each, inList, seen))
                    : !inList && model instanceof ObjectModel;
        } else if (type instanceof Type.ListOf list) {
            return inList && (takes(api, list.item(), true, seen) || takes(api, list.item(), false, new HashSet<>()));
        }
        return !inList && (type instanceof Type.MapOf || type instanceof Type.FreeForm);
    }
}
