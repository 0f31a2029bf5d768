package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.scalaapi.processor.write.OutputFile;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Renders {@code javadsl.Serializer}. */
final class SerializerFacade {
    private static final ClassName MODEL = JavaTypes.runtime("JsonModel");
    private static final ClassName FACADES = JavaTypes.support("Facades");
    private static final TypeVariableName T = TypeVariableName.get("T", MODEL);

    private SerializerFacade() {}

    static OutputFile render(JavaFiles files) {
        JavaTypes types = files.open();
        TypeName anyModel = WildcardTypeName.subtypeOf(MODEL);
        TypeSpec.Builder type = TypeSpec.classBuilder("Serializer")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(types.javadoc(
                        "Reads, writes and validates the models as JSON. Reading throws DecodeException, which"
                                + " gives the path\nand the cause; it does not check constraints."))
                .addMethod(Members.constructor(Modifier.PRIVATE).build())
                .addMethod(
                        forward("serialize", JavaTypes.STRING, MODEL, "model").build())
                .addMethod(forward("serialize", JavaTypes.STRING, JavaTypes.listOf(anyModel), "models")
                        .build())
                .addMethod(forward("serialize", JavaTypes.STRING, JavaTypes.mapOf(anyModel), "models")
                        .build())
                .addMethod(reader("deserialize", T))
                .addMethod(reader("deserializeList", JavaTypes.listOf(T)))
                .addMethod(reader("deserializeMap", JavaTypes.mapOf(T)))
                .addMethods(lenientReaders(types, "deserializeLeniently", T))
                .addMethods(lenientReaders(types, "deserializeListLeniently", JavaTypes.listOf(T)))
                .addMethod(forward("validate", JavaTypes.listOf(JavaTypes.runtime("Violation")), MODEL, "model")
                        .addJavadoc(types.javadoc("Every constraint of the spec that the model breaks, with its path."))
                        .build());
        return files.render("javadsl", type, types);
    }

    private static MethodSpec.Builder forward(String name, TypeName result, TypeName parameterType, String parameter) {
        return Members.staticMethod(name, result)
                .addParameter(parameterType, parameter)
                .addStatement("return $T.$L($L)", FACADES, name, parameter);
    }

    private static List<MethodSpec> lenientReaders(JavaTypes types, String name, TypeName value) {
        TypeName result = ParameterizedTypeName.get(JavaTypes.runtime("Repaired"), value);
        return List.of(
                reading(name, result)
                        .addJavadoc(types.javadoc(
                                "Reads as a lenient client does: all that can be had, with each place that deviates."))
                        .addStatement("return $L(json, type, $T.UTC)", name, ZoneOffset.class)
                        .build(),
                reading(name, result)
                        .addJavadoc(types.javadoc("The same, where a date-time without an offset is in this zone."))
                        .addParameter(ZoneId.class, "zone")
                        .addStatement("return $T.$L(json, type, zone)", FACADES, name)
                        .build());
    }

    private static MethodSpec reader(String name, TypeName result) {
        return reading(name, result)
                .addStatement("return $T.$L(json, type)", FACADES, name)
                .build();
    }

    private static MethodSpec.Builder reading(String name, TypeName result) {
        return Members.staticMethod(name, result)
                .addTypeVariable(T)
                .addParameter(JavaTypes.STRING, "json")
                .addParameter(ParameterizedTypeName.get(ClassName.get(Class.class), T), "type");
    }
}
