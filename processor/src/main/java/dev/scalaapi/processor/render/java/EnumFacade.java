package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.names.ScalarClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The facade of an enum: a Java enum, or a class with constants where it holds unlisted values or there are very many. */
final class EnumFacade {
    /** The initialiser of a Java enum with more would pass 64 KB. */
    private static final int MOST_IN_ENUM = 2000;

    private static final ClassName FACADES = JavaTypes.support("Facades");

    private static final ClassName FLAGS = JavaTypes.support("Flags");

    private final JavaTypes types;
    private final EnumModel model;
    private final ClassName self;
    private final ClassName valueType;
    private final List<String> names;
    private final boolean isFlags;

    /** Whether it holds any value of its type. */
    private final boolean open;

    EnumFacade(JavaTypes types, EnumModel model) {
        this.types = types;
        this.model = model;
        this.self = types.model(model.id());
        this.valueType = JavaTypes.className(ScalarClass.of(model.kind()).java());
        this.names = types.context().names().members().of(model).java();
        this.isFlags = model.range() == EnumModel.Range.FLAGS;
        this.open = model.range() == EnumModel.Range.OPEN
                || types.context().settings().keepsUnknownValues();
    }

    TypeSpec.Builder build() {
        boolean isClass = open
                || names.size() > MOST_IN_ENUM
                || (isFlags && types.context().settings().edition().retypesDialects());
        String name = types.context().names().classes().simple(model.id());
        TypeSpec.Builder type = isClass ? constantsClass(name) : javaEnum(name);
        if (isFlags) {
            addCombining(type, isClass);
        }
        return type.addSuperinterface(ParameterizedTypeName.get(JavaTypes.runtime("JsonEnum"), valueType))
                .addField(valueType, "value", Modifier.PRIVATE, Modifier.FINAL)
                .addStaticBlock(CodeBlock.of(
                        "$T.ofEnum($L, $L);\n",
                        JavaTypes.support("Binding"),
                        JavaTypes.LOOKUP,
                        CodeBlock.of(
                                open ? "($T value) -> of(value)" : "($T value) -> fromValue(value).orElseThrow()",
                                valueType)))
                .addMethod(overriding("getValue", valueType)
                        .addCode("return value;\n")
                        .build())
                .addMethod(overriding("toString", JavaTypes.STRING)
                        .addCode(model.kind() == ScalarKind.STRING ? "return value;\n" : "return value.toString();\n")
                        .build());
    }

    private TypeSpec.Builder javaEnum(String name) {
        TypeSpec.Builder type =
                TypeSpec.enumBuilder(name).addMethod(constructor().build());
        for (int i = 0; i < names.size(); i++) {
            EnumModel.Constant constant = model.constants().get(i);
            type.addEnumConstant(
                    names.get(i),
                    TypeSpec.anonymousClassBuilder(literal(constant.value()))
                            .addJavadoc(types.javadoc(constant.description()))
                            .build());
        }
        if (isFlags) {
            FlagCombinations.of(model, names)
                    .forEach((combination, value) -> type.addEnumConstant(
                            combination,
                            TypeSpec.anonymousClassBuilder(literal(value)).build()));
        }
        return type.addMethod(fromValue(CodeBlock.of("$T.of(values())", JavaTypes.LIST), false));
    }

    private void addCombining(TypeSpec.Builder type, boolean isClass) {
        type.addField(Members.constant(JavaTypes.listOf(valueType), "members")
                        .initializer(
                                isClass
                                        ? CodeBlock.of("listed.stream().map($T::getValue).toList()", self)
                                        : CodeBlock.of(
                                                "$T.of(values()).limit($L).map($T::getValue).toList()",
                                                Stream.class,
                                                names.size(),
                                                self))
                        .build())
                .addMethod(Members.method("with", self)
                        .addJavadoc(types.javadoc("These flags and those."))
                        .addParameter(self, "other")
                        .addCode(
                                open
                                        ? "return of($T.union(members, value, other.value));\n"
                                        : "return fromValue($T.union(members, value, other.value)).orElseThrow();\n",
                                FLAGS)
                        .build())
                .addMethod(Members.method("has", TypeName.BOOLEAN)
                        .addJavadoc(types.javadoc("Whether all of those flags are among these."))
                        .addParameter(self, "other")
                        .addCode("return $T.has(value, other.value);\n", FLAGS)
                        .build());
    }

    private TypeSpec.Builder constantsClass(String name) {
        TypeName list = JavaTypes.listOf(self);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.FINAL)
                .addField(FacadeFiles.serialVersion())
                .addField(Members.constant(list, "listed")
                        .initializer("new $T<>()", ArrayList.class)
                        .build());
        for (int i = 0; i < names.size(); i++) {
            EnumModel.Constant constant = model.constants().get(i);
            // Even a number is parsed from text, which takes the fewest bytes of the 64 KB initialiser.
            String text = constant.value() instanceof Node.Numeral number
                    ? number.value().toString()
                    : constant.value().asText();
            type.addField(FieldSpec.builder(self, names.get(i), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc(types.javadoc(constant.description()))
                    .initializer("list($L)", JavaTypes.literal(Objects.requireNonNull(text)))
                    .build());
        }
        type.addMethod(constructor().addModifiers(Modifier.PRIVATE).build())
                .addMethod(MethodSpec.methodBuilder("list")
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                        .returns(self)
                        .addParameter(JavaTypes.STRING, "text")
                        .addCode(
                                "$T constant = new $T($L);\nlisted.add(constant);\nreturn constant;\n",
                                self,
                                self,
                                parse(CodeBlock.of("text")))
                        .build())
                .addMethod(Members.staticMethod("values", list)
                        .addJavadoc(types.javadoc("The constants, in declared order."))
                        .addCode("return $T.unmodifiableList(listed);\n", Collections.class)
                        .build())
                .addMethod(fromValue(CodeBlock.of("listed"), true))
                .addMethod(MethodSpec.methodBuilder("readResolve")
                        .addModifiers(Modifier.PRIVATE)
                        .returns(ClassName.OBJECT)
                        .addCode("return fromValue(value).orElse(this);\n")
                        .build());
        if (open) {
            addUnlisted(type);
        }
        return open || isFlags ? withEquality(type) : type;
    }

    private void addUnlisted(TypeSpec.Builder type) {
        type.addMethod(Members.staticMethod("of", self)
                        .addJavadoc(types.javadoc("The constant with this value, or else an instance that keeps it."))
                        .addParameter(valueType, "value")
                        .addCode("return fromValue(value).orElseGet(() -> new $T(value));\n", self)
                        .build())
                .addMethod(Members.method("isRecognized", TypeName.BOOLEAN)
                        .addJavadoc(types.javadoc("Whether the spec lists this value."))
                        .addCode(isFlags ? "return fromValue(value).isPresent();\n" : "return listed.contains(this);\n")
                        .build());
    }

    private TypeSpec.Builder withEquality(TypeSpec.Builder type) {
        return type.addMethod(overriding("equals", TypeName.BOOLEAN)
                        .addParameter(ClassName.OBJECT, "other")
                        .addCode("return other instanceof $T constant && value.equals(constant.value);\n", self)
                        .build())
                .addMethod(overriding("hashCode", TypeName.INT)
                        .addCode("return value.hashCode();\n")
                        .build());
    }

    private MethodSpec.Builder constructor() {
        return MethodSpec.constructorBuilder().addParameter(valueType, "value").addCode("this.value = value;\n");
    }

    private MethodSpec fromValue(CodeBlock constants, boolean isClass) {
        if (isFlags) {
            return Members.staticMethod("fromValue", JavaTypes.optionalOf(self))
                    .addJavadoc(types.javadoc(
                            "The flags with this value on the wire, if it is a combination of the constants."))
                    .addParameter(valueType, "value")
                    .addCode("return $T.ofNullable($T.usual(members, value))", Optional.class, FLAGS)
                    .addCode(
                            isClass
                                    ? CodeBlock.of(
                                            ".map(usual -> $T.find($L, usual).orElseGet(() -> new $T(usual)));\n",
                                            FACADES,
                                            constants,
                                            self)
                                    : CodeBlock.of(".flatMap(usual -> $T.find($L, usual));\n", FACADES, constants))
                    .build();
        }
        return Members.staticMethod("fromValue", JavaTypes.optionalOf(self))
                .addJavadoc(types.javadoc("The constant with this value on the wire."))
                .addParameter(valueType, "value")
                .addCode("return $T.find($L, value);\n", FACADES, constants)
                .build();
    }

    private MethodSpec.Builder overriding(String name, TypeName result) {
        return Members.method(name, result).addAnnotation(Override.class);
    }

    private CodeBlock literal(Node value) {
        if (!(value instanceof Node.Numeral numeral)) {
            String text = Objects.requireNonNull(value.asText());
            return value instanceof Node.Bool ? CodeBlock.of(text) : JavaTypes.literal(text);
        }
        return switch (model.kind()) {
            case INT32 -> CodeBlock.of("$L", numeral.value());
            case INT64 -> CodeBlock.of("$LL", numeral.value());
            default -> parse(CodeBlock.of("$S", numeral.value()));
        };
    }

    private CodeBlock parse(CodeBlock text) {
        return switch (model.kind()) {
            case STRING -> text;
            case BIG_INTEGER, DECIMAL -> CodeBlock.of("new $T($L)", valueType, text);
            default -> CodeBlock.of("$T.valueOf($L)", valueType, text);
        };
    }
}
