package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.names.MemberNames;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.render.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The facade of an object: a class with a builder, inside an interface if the model has subtypes. */
final class ObjectFacade {
    /** The data of the template "object". */
    record Data(
            String builder,
            List<Member> properties,
            @Nullable Additional additional) {}

    /** The data of the template "family": the properties that all subtypes share. */
    record Family(List<Member> properties) {}

    /**
     * A property.
     *
     * @param stem what follows "get", "has" or "unset"
     * @param threeStates the comments of the methods that tell absent from null, if it can be either
     */
    record Member(
            int index,
            String name,
            String stem,
            List<String> doc,
            boolean isDeprecated,
            String type,
            String parameterType,
            @Nullable OrDefault orDefault,
            @Nullable ThreeStates threeStates) {}

    record OrDefault(String stem, String type) {}

    record ThreeStates(List<String> hasDoc, List<String> unsetDoc) {}

    record Additional(int index, String name, String stem, List<String> doc, String type) {}

    private ObjectFacade() {}

    static Data of(JavaScope body, ObjectModel model) {
        Target target = body.target();
        MemberNames.OfObject names = target.names().members().of(model);
        List<Member> members = new ArrayList<>();
        for (int index = 0; index < model.properties().size(); index++) {
            members.add(member(body, model, index, true));
        }
        Type undeclared = target.additionalOf(model);
        Additional additional = undeclared == null
                ? null
                : new Additional(
                        members.size(),
                        names.additional().java(),
                        names.additional().stem(),
                        body.comment("The properties that the spec does not declare."),
                        body.boxed(new Type.MapOf(undeclared)));
        return new Data(target.names().classes().inner(model.id()).builder(), members, additional);
    }

    static Family family(JavaScope body, ObjectModel model) {
        return new Family(Traits.sharedProperties(body.target(), model).stream()
                .map(index -> member(body, model, index, false))
                .toList());
    }

    /** The class of a family's own values, which stands in its interface. */
    static FacadeData ownValues(JavaScope family, ObjectModel model) {
        ClassNames.Inner inner = family.target().names().classes().inner(model.id());
        JavaScope body = family.inside(inner.special(), Set.of(inner.builder()), Set.of());
        return new FacadeData(
                inner.special(),
                body.model(model.id(), inner.special()),
                family.comment("A value of this type itself, and of none of its subtypes."),
                false,
                false,
                family.model(model.id()),
                new Library(body),
                of(body, model),
                null,
                null,
                null,
                List.of());
    }

    static String parents(JavaScope outer, ObjectModel model) {
        if (model.parents().isEmpty()) {
            return model.family() == null ? "" : outer.runtime("JsonModel");
        }
        return model.parents().stream().map(outer::model).collect(Collectors.joining(", "));
    }

    /** Spelling a type imports it, so those that only a class uses are left out for an interface. */
    private static Member member(JavaScope body, ObjectModel model, int index, boolean ofClass) {
        MemberNames.OfObject names = body.target().names().members().of(model);
        Property property = model.properties().get(index);
        MemberName name = names.properties().get(index);
        MemberName orDefault = ofClass ? names.orDefaults().get(index) : null;
        boolean nullable = property.type() instanceof Type.OrNull;
        boolean mayBeEmpty = nullable || !property.alwaysPresent();
        Type value = property.type() instanceof Type.OrNull orNull ? orNull.value() : property.type();
        String type = mayBeEmpty ? body.optional(body.boxed(value)) : body.unboxed(value);
        return new Member(
                index,
                name.java(),
                name.stem(),
                body.comment(property.meta().description()),
                property.meta().deprecated(),
                type,
                mayBeEmpty && ofClass ? body.nullable(value) : type,
                orDefault == null ? null : new OrDefault(orDefault.stem(), body.unboxed(property.type())),
                nullable && !property.alwaysPresent()
                        ? new ThreeStates(
                                body.comment("Whether the property is there, even if it is null."),
                                body.comment("Leaves the property out; setting it to null writes a null."))
                        : null);
    }
}
