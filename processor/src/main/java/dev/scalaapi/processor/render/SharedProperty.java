package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.MemberName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A property that every branch of a union has, so that the union has it too.
 *
 * @param type of its value, without null
 * @param isOptional whether some branch may lack it, or have null
 * @param asText whether the branches have different enums for it, so that the union gives its text
 */
public record SharedProperty(String wireName, MemberName name, Type type, boolean isOptional, boolean asText) {
    private static final Type TEXT = new Type.Scalar(ScalarKind.STRING, "");

    /** The members that the cases have themselves. */
    private static final Set<String> TAKEN = Set.of("value", "Value", "as");

    public static List<SharedProperty> of(RenderContext context, UnionModel union) {
        Branches branches = new Branches(context);
        if (!context.settings().edition().hasEasyUnions()
                || !context.options().codecs()
                || union.id().isOfCall()
                || !branches.add(union)) {
            return List.of();
        }
        ObjectModel first = branches.objects.get(0);
        List<MemberName> names = context.names().members().of(first).properties();
        Map<String, List<Property>> byName = branches.objects.stream()
                .flatMap(object -> object.properties().stream())
                .collect(Collectors.groupingBy(Property::name));
        List<SharedProperty> shared = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            List<Property> alike =
                    Objects.requireNonNull(byName.get(first.properties().get(i).name()));
            MemberName name = names.get(i);
            if (TAKEN.contains(name.plain())) {
                name = MemberName.of(MemberName.avoiding("shared" + name.stem(), names));
            }
            if (alike.size() == branches.objects.size()) {
                joined(context, alike, name, branches.mayBeUnrecognized).ifPresent(shared::add);
            }
        }
        return shared;
    }

    private static Optional<SharedProperty> joined(
            RenderContext context, List<Property> alike, MemberName name, boolean mayBeUnrecognized) {
        List<Type> types = alike.stream().map(each -> withoutNull(each.type())).toList();
        boolean agree = types.stream()
                        .map(type -> ClassKeys.of(context, type, false))
                        .distinct()
                        .count()
                == 1;
        if (!agree && !types.stream().allMatch(type -> isText(context, type))) {
            return Optional.empty();
        }
        boolean isOptional = mayBeUnrecognized
                || alike.stream().anyMatch(each -> !each.alwaysPresent() || each.type() instanceof Type.OrNull);
        return Optional.of(
                new SharedProperty(alike.get(0).name(), name, agree ? types.get(0) : TEXT, isOptional, !agree));
    }

    private static Type withoutNull(Type type) {
        return type instanceof Type.OrNull orNull ? orNull.value() : type;
    }

    private static boolean isText(RenderContext context, Type type) {
        String string = String.class.getName();
        boolean isListedText = context.api().resolve(type) instanceof Type.Ref ref
                && context.api().model(ref.id()) instanceof EnumModel listed
                && listed.kind() == ScalarKind.STRING;
        return ClassKeys.of(context, TEXT, false).equals(string)
                && (isListedText || ClassKeys.of(context, type, false).equals(string));
    }

    /** The objects that a value of a union may be. */
    private static final class Branches {
        final List<ObjectModel> objects = new ArrayList<>();
        boolean mayBeUnrecognized;

        private final RenderContext context;
        private final Set<ModelId> seen = new HashSet<>();

        Branches(RenderContext context) {
            this.context = context;
        }

        /** False if it may be anything else. */
        boolean add(Model model) {
            if (!seen.add(model.id())) {
                return true;
            } else if (model instanceof ObjectModel object) {
                objects.add(object);
                return object.family() == null
                        || object.family().members().stream()
                                .allMatch(member -> add(context.api().model(member.id())));
            } else if (model instanceof UnionModel union) {
                mayBeUnrecognized |= context.settings().keepsUnknownValues()
                        && !AddedCase.of(context, union).isEmpty();
                return union.types().stream()
                        .allMatch(type -> context.api().resolve(type) instanceof Type.Ref ref
                                && add(context.api().model(ref.id())));
            }
            return false;
        }
    }
}
