package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.scalaapi.processor.methods.ClientOperation;
import dev.scalaapi.processor.methods.ClientOperation.Input;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * The builders of optional arguments. Large specs give hundreds of operations the same ones; those inherit their
 * setters from one base class, which spares javac a third of all the facades' methods.
 */
final class OptionsClasses {
    private static final String PACKAGE = "javadsl.internal";
    private static final int FEWEST_SHARERS = 8;
    private static final ClassName CALL_OPTIONS = JavaTypes.support("CallOptions");

    private final RenderContext context;
    private final Map<String, List<Setter>> settersByOperation = new HashMap<>();
    private final Map<List<Setter>, ClassName> bases = new LinkedHashMap<>();

    private record Setter(String name, Type type, String doc, boolean deprecated) {}

    OptionsClasses(RenderContext context) {
        this.context = context;
        Map<List<Setter>, Integer> uses = new HashMap<>();
        for (Tag tag : context.clientGroups()) {
            for (Operation operation : tag.operations()) {
                List<Setter> setters = settersOf(context.clientOperation(operation));
                settersByOperation.put(operation.key(), setters);
                if (setters.size() > 1 && uses.merge(setters, 1, Integer::sum) == FEWEST_SHARERS) {
                    bases.put(setters, baseName(setters));
                }
            }
        }
    }

    /** It comes from the setters, so that an edit elsewhere in the spec renames no class. */
    private ClassName baseName(List<Setter> setters) {
        List<String> texts =
                setters.stream().map(each -> each.name() + each.doc()).toList();
        for (int hash = texts.hashCode(); ; hash++) {
            String digits = HexFormat.of().toHexDigits(hash);
            ClassName name = ClassName.get(context.packageName(PACKAGE), "Options_" + digits);
            if (!bases.containsValue(name)) {
                return name;
            }
        }
    }

    private static List<Setter> settersOf(ClientOperation offered) {
        List<Setter> setters = new ArrayList<>();
        for (Input input : offered.inputs()) {
            Argument argument = input.argument();
            if (!argument.required()) {
                boolean deprecated = argument.meta().deprecated();
                setters.add(new Setter(input.name().java(), argument.type(), OperationDocs.of(argument), deprecated));
            }
        }
        return setters;
    }

    List<OutputFile> sharedBases(JavaFiles files) {
        List<OutputFile> out = new ArrayList<>();
        bases.forEach((setters, name) -> {
            JavaTypes types = files.open();
            // No model can have this name, so it hides none.
            TypeVariableName self = TypeVariableName.get("Self_");
            TypeSpec.Builder base = TypeSpec.classBuilder(name)
                    .addJavadoc(types.javadoc("Internal: optional arguments that many operations share."))
                    .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                    .addTypeVariable(self)
                    .superclass(CALL_OPTIONS)
                    .addMethod(constructor(Modifier.PROTECTED, setters))
                    .addMethod(MethodSpec.methodBuilder("self_")
                            .addAnnotation(JavaFiles.suppressing("unchecked"))
                            .addModifiers(Modifier.PRIVATE)
                            .returns(self)
                            .addCode("return ($T) this;\n", self)
                            .build());
            out.add(files.render(PACKAGE, withSetters(base, types, setters, self, "self_()"), types));
        });
        return out;
    }

    TypeSpec of(JavaTypes types, ClientOperation offered, ClassName name) {
        List<Setter> setters =
                settersByOperation.computeIfAbsent(offered.operation().key(), key -> settersOf(offered));
        String method = offered.name().java();
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(types.javadoc("The optional arguments of " + method + ". One that is not set is not sent."))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
        ClassName base = bases.get(setters);
        if (base != null) {
            return type.superclass(ParameterizedTypeName.get(base, name))
                    .addMethod(Members.constructor(Modifier.PUBLIC).build())
                    .build();
        }
        type.superclass(CALL_OPTIONS).addMethod(constructor(Modifier.PUBLIC, setters));
        return withSetters(type, types, setters, name, "this").build();
    }

    private static MethodSpec constructor(Modifier access, List<Setter> setters) {
        return Members.constructor(access)
                .addCode("super($L);\n", setters.size())
                .build();
    }

    private static TypeSpec.Builder withSetters(
            TypeSpec.Builder type, JavaTypes types, List<Setter> setters, TypeName result, String self) {
        for (int i = 0; i < setters.size(); i++) {
            Setter setter = setters.get(i);
            type.addMethod(Members.method(setter.name(), result, setter.deprecated())
                    .addJavadoc(types.javadoc(setter.doc()))
                    .addParameter(types.nullable(setter.type()), "value")
                    .addCode("set($L, value);\nreturn $L;\n", i, self)
                    .build());
            if (!(setter.type() instanceof Type.OrNull)) {
                type.addMethods(UnionFacade.overloads(
                        types,
                        setter.type(),
                        true,
                        () -> Members.method(setter.name(), result, setter.deprecated()),
                        setter.name()));
            }
        }
        return type;
    }
}
