package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.render.AddedCase;
import dev.scalaapi.processor.render.BranchShortcut;
import dev.scalaapi.processor.render.SharedProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The facade of a union: a sealed class with a subclass for each branch. */
final class UnionFacade {
    private UnionFacade() {}

    static TypeSpec.Builder build(JavaTypes types, UnionModel model) {
        ClassNames classes = types.context().names().classes();
        ClassNames.Inner inner = classes.inner(model.id());
        TypeSpec.Builder union = FacadeFiles.viewClass(classes.simple(model.id()), JavaTypes.support("Facade"))
                .addModifiers(Modifier.ABSTRACT, Modifier.SEALED);
        int index = 0;
        for (UnionModel.Branch branch : model.branches()) {
            String name = inner.branches().get(index);
            union.addType(branch(
                    types, model, name, index++, branch.type(), branch.meta().description()));
        }
        for (AddedCase added : AddedCase.of(types.context(), model)) {
            union.addType(branch(types, model, added.name(), index++, added.type(), added.description()));
            if (added.isSeveral()) {
                union.addMethod(branchReader(types));
            }
        }
        SharedProperty.of(types.context(), model).forEach(property -> union.addMethod(getter(types, property)));
        for (BranchShortcut shortcut : BranchShortcut.of(types.context(), new Type.Ref(model.id()), true)) {
            // Not "of", which the classes of the branches would inherit beside their own.
            union.addMethod(Members.staticMethod("from", types.model(model.id()))
                    .addParameter(types.unboxed(shortcut.type()), "value")
                    .addCode("return $L;\n", wrapping(types, shortcut))
                    .build());
        }
        return union;
    }

    private static MethodSpec getter(JavaTypes types, SharedProperty property) {
        TypeName result = property.isOptional()
                ? JavaTypes.optionalOf(types.boxed(property.type()))
                : types.unboxed(property.type());
        return Members.method("get" + property.name().stem(), result)
                .addModifiers(Modifier.FINAL)
                .addCode(
                        "return $T.$L(this, $L, $L);\n",
                        JavaTypes.support("Facades"),
                        property.isOptional() ? "optionalProperty" : "property",
                        JavaTypes.literal(property.wireName()),
                        property.asText())
                .build();
    }

    private static CodeBlock wrapping(JavaTypes types, BranchShortcut shortcut) {
        CodeBlock.Builder code = CodeBlock.builder();
        shortcut.path().forEach(each -> code.add("$T.of(", types.model(each.union(), each.name())));
        return code.add("value" + ")".repeat(shortcut.path().size())).build();
    }

    /**
     * For a method of a builder that takes a {@code wanted} and gives the builder: the same for each branch's value, or
     * for the string of an open enum.
     *
     * @param takesNull whether null leaves the value out
     */
    static List<MethodSpec> overloads(
            JavaTypes types, Type wanted, boolean takesNull, Supplier<MethodSpec.Builder> method, String name) {
        List<MethodSpec> all = new ArrayList<>();
        if (types.context().api().resolve(wanted) instanceof Type.Ref ref
                && types.context().api().model(ref.id()) instanceof EnumModel choice
                && choice.range() == EnumModel.Range.OPEN) {
            Type text = new Type.Scalar(ScalarKind.STRING, "");
            if (types.boxed(text).equals(JavaTypes.STRING)) {
                all.add(method.get()
                        .addParameter(takesNull ? types.nullable(text) : JavaTypes.STRING, "value")
                        .addCode(
                                "return $L($L$T.of(value));\n",
                                name,
                                takesNull ? "value == null ? null : " : "",
                                types.model(ref.id()))
                        .build());
            }
        }
        for (BranchShortcut shortcut : BranchShortcut.of(types.context(), wanted, true)) {
            TypeName value = types.unboxed(shortcut.type());
            boolean mayBeNull = takesNull && !value.isPrimitive();
            all.add(method.get()
                    .addParameter(mayBeNull ? types.nullable(shortcut.type()) : value, "value")
                    .addCode(
                            "return $L($L$T.from(value));\n",
                            name,
                            mayBeNull ? "value == null ? null : " : "",
                            types.boxed(wanted))
                    .build());
        }
        return all;
    }

    private static MethodSpec branchReader(JavaTypes types) {
        TypeVariableName held = TypeVariableName.get("T");
        return MethodSpec.methodBuilder("as")
                .addJavadoc(
                        types.javadoc("What the branch of this type holds, whether it stands alone or among several."))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addTypeVariable(held)
                .returns(JavaTypes.optionalOf(held))
                .addParameter(ParameterizedTypeName.get(ClassName.get(Class.class), held), "type")
                .addStatement("return $T.branchOf(this, type)", JavaTypes.support("Facades"))
                .build();
    }

    private static TypeSpec branch(
            JavaTypes types, UnionModel model, String name, int index, @Nullable Type held, String description) {
        ClassName self = types.model(model.id(), name);
        ClassName binding = JavaTypes.support("BranchBinding");
        TypeSpec.Builder type = FacadeFiles.viewClass(name, types.model(model.id()))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(types.javadoc(description))
                .addField(FacadeFiles.bindingField(binding, self)
                        .initializer("$T.<$T>of($L, $L, $T::new)", binding, self, JavaTypes.LOOKUP, index, self)
                        .build());
        MethodSpec.Builder of = Members.staticMethod("of", self);
        if (held == null) {
            return type.addMethod(of.addCode("return BINDING.empty();\n").build())
                    .build();
        }
        TypeName value = types.unboxed(held);
        return type.addMethod(of.addParameter(value, "value")
                        .addCode("return BINDING.holding(value);\n")
                        .build())
                .addMethod(Members.method("getValue", value)
                        .addCode("return BINDING.value(this);\n")
                        .build())
                .build();
    }
}
