package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.List;

/** The scalars that the reader has made types of their own, for the element {@code distinctTypes}. */
public final class DistinctTypes {
    private DistinctTypes() {}

    /** Reports each name that has not become one. */
    public static void check(String[] names, Api api, Problems problems) {
        for (String name : names) {
            Model model = api.models().get(new ModelId(name));
            if (name.equals("*") || (model instanceof AliasModel alias && alias.distinct())) {
                continue;
            }
            List<String> scalars = api.models().values().stream()
                    .filter(each -> each.origin() instanceof Origin.Declared
                            && api.resolve(new Type.Ref(each.id())) instanceof Type.Scalar scalar
                            && scalar.kind() != ScalarKind.BINARY)
                    .map(each -> each.id().value())
                    .toList();
            String hint = Suggestions.didYouMean(name, scalars);
            if (scalars.isEmpty()) {
                hint = "; the spec declares no string, number or boolean by name";
            } else if (hint.isEmpty()) {
                // The id of an Order is mostly an OrderId.
                hint = Suggestions.didYouMean(name + "Id", scalars);
            }
            problems.error(
                    model == null ? Location.NONE : model.meta().location(),
                    "distinctTypes names \"" + name + "\", which "
                            + (model == null ? "the spec does not have" : whatIs(model, api)) + hint);
        }
    }

    private static String whatIs(Model model, Api api) {
        Type type = api.resolve(new Type.Ref(model.id()));
        if (type instanceof Type.Ref ref && api.model(ref.id()) instanceof EnumModel) {
            return "is an enum, and so a type of its own already";
        }
        return type instanceof Type.Scalar ? "is a file" : "is no string, number or boolean";
    }

    /** What its class holds: the scalar with all its rules, however many references lead there. */
    public static Type heldBy(AliasModel distinct, Api api) {
        return inlined(distinct.type(), api);
    }

    private static Type inlined(Type type, Api api) {
        if (type instanceof Type.Constrained constrained) {
            return new Type.Constrained(inlined(constrained.value(), api), constrained.constraints());
        }
        return type instanceof Type.Ref ref && api.model(ref.id()) instanceof AliasModel alias
                ? inlined(alias.type(), api)
                : type;
    }

    /** Whether what it holds has a natural order in both languages. */
    public static boolean isOrdered(AliasModel distinct, Api api, TypeMappings scalars) {
        ScalarKind kind = api.resolve(distinct.type()) instanceof Type.Scalar scalar
                ? scalars.of(scalar).kind()
                : null;
        return kind != null && kind != ScalarKind.BYTES;
    }
}
