package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.render.AddedCase;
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
        return union;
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
