package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Modifier;

/** Begins the methods and fields that many generated classes have. */
public final class Members {
    private Members() {}

    static MethodSpec.Builder method(String name, TypeName result) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(result);
    }

    static MethodSpec.Builder method(String name, TypeName result, boolean deprecated) {
        return deprecated ? method(name, result).addAnnotation(JavaTypes.DEPRECATED) : method(name, result);
    }

    public static MethodSpec.Builder staticMethod(String name, TypeName result) {
        return method(name, result).addModifiers(Modifier.STATIC);
    }

    public static MethodSpec.Builder constructor(Modifier access) {
        return MethodSpec.constructorBuilder().addModifiers(access);
    }

    public static FieldSpec.Builder constant(TypeName type, String name) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    }
}
