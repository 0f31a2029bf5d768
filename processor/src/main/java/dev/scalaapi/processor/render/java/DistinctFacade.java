package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.names.DistinctTypes;
import dev.scalaapi.processor.render.RenderContext;
import javax.lang.model.element.Modifier;

/** Builds the facade of a scalar that is a type of its own. */
final class DistinctFacade {
    private DistinctFacade() {}

    static TypeSpec.Builder build(JavaTypes types, AliasModel model) {
        RenderContext context = types.context();
        ClassName self = types.model(model.id());
        ClassName binding = JavaTypes.support("DistinctBinding");
        TypeName value = types.unboxed(DistinctTypes.heldBy(model, context.api()));
        TypeSpec.Builder type = FacadeFiles.viewClass(self.simpleName(), JavaTypes.support("Facade"))
                .addModifiers(Modifier.FINAL)
                .addField(FacadeFiles.bindingField(binding, self)
                        .initializer("$T.<$T>of($L, $T::new)", binding, self, JavaTypes.LOOKUP, self)
                        .build())
                .addMethod(Members.staticMethod("of", self)
                        .addParameter(value, "value")
                        .addCode("return BINDING.holding(value);\n")
                        .build())
                .addMethod(Members.staticMethod("parse", self)
                        .addJavadoc(types.javadoc(
                                "Throws a DecodeException if the text is no such value, or breaks a constraint."))
                        .addParameter(JavaTypes.STRING, "text")
                        .addCode("return BINDING.parse(text);\n")
                        .build())
                .addMethod(Members.method("getValue", value)
                        .addCode("return BINDING.value(this);\n")
                        .build());
        if (DistinctTypes.isOrdered(model, context.api(), context.scalars())) {
            type.addSuperinterface(ParameterizedTypeName.get(ClassName.get(Comparable.class), self))
                    .addMethod(Members.method("compareTo", TypeName.INT)
                            .addAnnotation(Override.class)
                            .addParameter(self, "other")
                            .addCode("return BINDING.compare(this, other);\n")
                            .build());
        }
        return type;
    }
}
