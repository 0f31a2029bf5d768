package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.MemberName;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Decides what the trait of a family, and its Java interface, can declare. */
public final class FamilyTraits {
    private FamilyTraits() {}

    /** The indexes of the properties that every subtype has under the same name and type. */
    public static List<Integer> sharedProperties(RenderContext context, ObjectModel parent) {
        List<ObjectModel.Member> members =
                Objects.requireNonNull(parent.family()).members();
        return IntStream.range(0, parent.properties().size())
                .filter(index -> members.stream()
                        .allMatch(member -> hasSame(context, parent, index, (ObjectModel)
                                context.api().model(member.id()))))
                .boxed()
                .toList();
    }

    private static boolean hasSame(RenderContext context, ObjectModel parent, int index, ObjectModel member) {
        MemberName name = context.names().members().of(parent).properties().get(index);
        int position = context.names().members().of(member).properties().indexOf(name);
        if (position < 0) {
            return false;
        }
        Property inherited = parent.properties().get(index);
        Property own = member.properties().get(position);
        return own.name().equals(inherited.name())
                && own.alwaysPresent() == inherited.alwaysPresent()
                && (context.settings().edition().hidesPasswords()
                        // A subtype may make a password of a string.
                        ? ClassKeys.of(context, own.type(), false)
                                .equals(ClassKeys.of(context, inherited.type(), false))
                        : erased(own.type()).equals(erased(inherited.type())));
    }

    /** The type as code sees it, which is without constraints. */
    private static Type erased(Type type) {
        if (type instanceof Type.Constrained constrained) {
            return erased(constrained.value());
        } else if (type instanceof Type.OrNull orNull) {
            return new Type.OrNull(erased(orNull.value()));
        } else if (type instanceof Type.ListOf list) {
            return new Type.ListOf(erased(list.item()));
        }
        return type instanceof Type.MapOf map ? new Type.MapOf(erased(map.value()), map.key()) : type;
    }
}
