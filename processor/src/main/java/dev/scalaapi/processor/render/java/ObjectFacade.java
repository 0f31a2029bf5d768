package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.names.MemberNames;
import dev.scalaapi.processor.render.FamilyTraits;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The facade of an object: a class with a builder, inside an interface if the model has subtypes. */
final class ObjectFacade {
    private final JavaTypes types;
    private final ObjectModel model;
    private final MemberNames.OfObject names;
    private final ClassName self;
    private final ClassName builder;

    private ObjectFacade(JavaTypes types, ObjectModel model, String... inner) {
        this.types = types;
        this.model = model;
        this.names = types.context().names().members().of(model);
        this.self = types.model(model.id(), inner);
        String builderName = types.context().names().classes().inner(model.id()).builder();
        this.builder = types.model(
                model.id(),
                Stream.concat(Stream.of(inner), Stream.of(builderName)).toArray(String[]::new));
    }

    static TypeSpec.Builder build(JavaTypes types, ObjectModel model) {
        ClassNames classes = types.context().names().classes();
        List<ClassName> parents = model.parents().stream().map(types::model).toList();
        if (model.family() == null) {
            return new ObjectFacade(types, model)
                    .valueClass(classes.simple(model.id()))
                    .addSuperinterfaces(parents);
        }
        String base = classes.inner(model.id()).special();
        ObjectFacade own = new ObjectFacade(types, model, base);
        TypeSpec.Builder family = TypeSpec.interfaceBuilder(classes.simple(model.id()))
                .addSuperinterfaces(parents.isEmpty() ? List.of(JavaTypes.runtime("JsonModel")) : parents);
        for (int index : FamilyTraits.sharedProperties(types.context(), model)) {
            family.addMethod(own.getter(index).addModifiers(Modifier.ABSTRACT).build());
        }
        return family.addType(own.valueClass(base)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addSuperinterface(types.model(model.id()))
                .addJavadoc(types.javadoc("A value of this type itself, and of none of its subtypes."))
                .build());
    }

    private TypeSpec.Builder valueClass(String name) {
        ClassName binding = JavaTypes.support("ModelBinding");
        TypeSpec.Builder type = FacadeFiles.viewClass(name, JavaTypes.support("Facade"))
                .addModifiers(Modifier.FINAL)
                .addField(FacadeFiles.bindingField(binding, self)
                        // Inferring the type argument would take javac a fifteenth of its time for the facades.
                        .initializer("$T.<$T>of($L, $T::new)", binding, self, JavaTypes.LOOKUP, self)
                        .build())
                .addMethod(Members.staticMethod("builder", builder)
                        .addCode("return new $T(BINDING.draft());\n", builder)
                        .build());
        for (int index = 0; index < model.properties().size(); index++) {
            addAccessors(type, index);
        }
        Type additional = types.context().additionalOf(model);
        if (additional != null) {
            type.addMethod(Members.method("get" + names.additional().stem(), types.boxed(new Type.MapOf(additional)))
                    .addJavadoc(types.javadoc("The properties that the spec does not declare."))
                    .addCode(
                            "return BINDING.get(this, $L);\n",
                            model.properties().size())
                    .build());
        }
        return type.addMethod(Members.method("toBuilder", builder)
                        .addCode("return new $T(BINDING.draft(this));\n", builder)
                        .build())
                .addType(builderClass(additional));
    }

    private void addAccessors(TypeSpec.Builder type, int index) {
        Property property = model.properties().get(index);
        type.addMethod(
                getter(index).addCode("return BINDING.get(this, $L);\n", index).build());
        MemberName orDefault = names.orDefaults().get(index);
        if (orDefault != null) {
            type.addMethod(method("get" + orDefault.stem(), types.unboxed(property.type()), property)
                    .addCode("return BINDING.getOrDefault(this, $L);\n", index)
                    .build());
        }
        if (hasThreeStates(property)) {
            type.addMethod(method("has" + names.properties().get(index).stem(), TypeName.BOOLEAN, property)
                    .addJavadoc(types.javadoc("Whether the property is there, even if it is null."))
                    .addCode("return BINDING.has(this, $L);\n", index)
                    .build());
        }
    }

    private MethodSpec.Builder getter(int index) {
        Property property = model.properties().get(index);
        Type value = valueType(property);
        TypeName result = mayBeEmpty(property) ? JavaTypes.optionalOf(types.boxed(value)) : types.unboxed(value);
        return method("get" + names.properties().get(index).stem(), result, property)
                .addJavadoc(types.javadoc(property.meta().description()));
    }

    private TypeSpec builderClass(@Nullable Type additional) {
        TypeName draft = ParameterizedTypeName.get(JavaTypes.support("Draft"), self);
        TypeSpec.Builder type = TypeSpec.classBuilder(
                        types.context().names().classes().inner(model.id()).builder())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addField(draft, "draft", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(Members.constructor(Modifier.PRIVATE)
                        .addParameter(draft, "draft")
                        .addCode("this.draft = draft;\n")
                        .build());
        for (int index = 0; index < model.properties().size(); index++) {
            Property property = model.properties().get(index);
            MemberName name = names.properties().get(index);
            Type value = valueType(property);
            TypeName parameter = mayBeEmpty(property) ? types.nullable(value) : types.unboxed(value);
            type.addMethod(setter(method(name.java(), builder, property), parameter, index));
            type.addMethods(UnionFacade.overloads(
                    types, value, mayBeEmpty(property), () -> method(name.java(), builder, property), name.java()));
            addAdders(type, index);
            if (hasThreeStates(property)) {
                type.addMethod(method("unset" + name.stem(), builder, property)
                        .addJavadoc(types.javadoc("Leaves the property out; setting it to null writes a null."))
                        .addCode("draft.unset($L);\nreturn this;\n", index)
                        .build());
            }
        }
        if (additional != null) {
            TypeName parameter = types.boxed(new Type.MapOf(additional));
            type.addMethod(setter(
                    Members.method(names.additional().java(), builder),
                    parameter,
                    model.properties().size()));
            type.addMethod(Members.method("putAdditionalProperty", builder)
                    .addParameter(JavaTypes.STRING, "name")
                    .addParameter(types.boxed(additional), "value")
                    .addCode("draft.put(name, value);\nreturn this;\n")
                    .build());
        }
        return type.addMethod(Members.method("build", self)
                        .addCode("return draft.build();\n")
                        .build())
                .build();
    }

    /** A list of branches' values is no list of their union, so such a list is built item by item. */
    private void addAdders(TypeSpec.Builder type, int index) {
        Property property = model.properties().get(index);
        if (!(types.context().api().resolve(property.type()) instanceof Type.ListOf list)
                || list.item() instanceof Type.OrNull) {
            return;
        }
        String name = MemberName.avoiding("add" + names.properties().get(index).stem(), names.properties());
        List<MethodSpec> overloads =
                UnionFacade.overloads(types, list.item(), false, () -> method(name, builder, property), name);
        if (!overloads.isEmpty()) {
            type.addMethod(method(name, builder, property)
                            .addParameter(types.boxed(list.item()), "value")
                            .addCode("draft.add($L, value);\nreturn this;\n", index)
                            .build())
                    .addMethods(overloads);
        }
    }

    private static MethodSpec setter(MethodSpec.Builder method, TypeName parameter, int index) {
        return method.addParameter(parameter, "value")
                .addCode("draft.set($L, value);\nreturn this;\n", index)
                .build();
    }

    private static Type valueType(Property property) {
        return property.type() instanceof Type.OrNull orNull ? orNull.value() : property.type();
    }

    private static boolean mayBeEmpty(Property property) {
        return !property.alwaysPresent() || property.type() instanceof Type.OrNull;
    }

    private static boolean hasThreeStates(Property property) {
        return !property.alwaysPresent() && property.type() instanceof Type.OrNull;
    }

    private static MethodSpec.Builder method(String name, TypeName result, Property property) {
        return Members.method(name, result, property.meta().deprecated());
    }
}
