package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.names.Words;
import dev.scalaapi.processor.render.Literals;
import dev.scalaapi.processor.render.OperationDocs;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** The methods of one operation in a Java client, and the builder of its optional arguments. */
final class ClientMethods {
    static final String RUNTIME = "dev.scalaapi.runtime.client";

    private static final ClassName FUTURE = ClassName.get(CompletableFuture.class);
    private static final ClassName RESPONSE = ClassName.get(RUNTIME, "ApiResponse");
    private static final ClassName RESPONSE_WITH_HEADERS = ClassName.get(RUNTIME, "ApiResponseWithHeaders");

    private final JavaTypes types;
    private final Operation operation;
    private final Function<String, CodeBlock> javadoc;
    private final MemberName name;
    private final List<Argument> signature;
    private final List<MemberName> argumentNames;
    private final int required;
    private final ClassName options;

    /**
     * One way to pass the arguments.
     *
     * @param call the expression for the call, before it is made
     */
    private record Form(List<ParameterSpec> parameters, String call) {}

    ClientMethods(JavaTypes types, ClassName client, Operation operation, Function<String, CodeBlock> javadoc) {
        this.types = types;
        this.operation = operation;
        this.javadoc = javadoc;
        name = types.target().names().operations().method(operation);
        signature = operation.signature();
        argumentNames = types.target().names().operations().arguments(operation);
        required = (int) signature.stream().filter(Argument::required).count();
        options = client.nestedClass(Words.capitalized(name.plain()) + "Options");
    }

    void addTo(TypeSpec.Builder client, OptionsClasses optionsClasses) {
        Type result = operation.result();
        TypeName body = result == null ? TypeName.VOID.box() : types.of(result);
        ModelId headers = operation.responseHeaders();
        TypeName response = headers == null
                ? ParameterizedTypeName.get(RESPONSE, body)
                : ParameterizedTypeName.get(RESPONSE_WITH_HEADERS, body, types.model(headers));
        TypeName plain = result == null ? TypeName.VOID : JavaTypes.unboxed(body);
        CodeBlock brief = javadoc.apply(OperationDocs.brief(operation));
        List<Form> forms = forms();
        for (int i = 0; i < forms.size(); i++) {
            Form form = forms.get(i);
            client.addMethod(method(name.java(), form, plain, "body", i == 0 ? fullJavadoc() : brief))
                    .addMethod(method(name.plain() + "Async", form, future(body), "bodyAsync", brief))
                    .addMethod(method(name.plain() + "WithResponse", form, response, "response", brief))
                    .addMethod(
                            method(name.plain() + "WithResponseAsync", form, future(response), "responseAsync", brief));
        }
        if (isPositional() && required < signature.size()) {
            client.addType(optionsClasses.of(types, operation, options));
        }
    }

    private boolean isPositional() {
        return !Argument.areTooMany(signature.subList(0, required));
    }

    private List<Form> forms() {
        String key = Literals.quoted(name.plain());
        List<Form> forms = new ArrayList<>();
        if (isPositional()) {
            List<ParameterSpec> parameters = IntStream.range(0, required)
                    .mapToObj(i -> ParameterSpec.builder(
                                    JavaTypes.unboxed(types.of(signature.get(i).type())),
                                    argumentNames.get(i).java())
                            .build())
                    .toList();
            String arguments =
                    parameters.stream().map(each -> ", " + each.name()).collect(Collectors.joining());
            String client =
                    parameters.stream().anyMatch(each -> each.name().equals("client")) ? "this.client" : "client";
            forms.add(new Form(parameters, client + ".call(" + key + arguments + ")"));
            if (required < signature.size()) {
                String local = MemberName.avoiding("options", argumentNames.subList(0, required));
                List<ParameterSpec> all = new ArrayList<>(parameters);
                all.add(ParameterSpec.builder(options, local).build());
                forms.add(new Form(all, client + ".callWith(" + key + ", " + local + arguments + ")"));
            }
        }
        ModelId request = operation.arguments();
        if (request != null) {
            ParameterSpec parameter =
                    ParameterSpec.builder(types.model(request), "request").build();
            forms.add(new Form(List.of(parameter), "client.callWithAll(" + key + ", request)"));
        }
        return forms;
    }

    private MethodSpec method(String methodName, Form form, TypeName result, String terminal, CodeBlock doc) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(methodName)
                .addJavadoc(doc)
                .addModifiers(Modifier.PUBLIC)
                .returns(result)
                .addParameters(form.parameters())
                .addCode(
                        "$L", (result.equals(TypeName.VOID) ? "" : "return ") + form.call() + "." + terminal + "();\n");
        return (operation.meta().deprecated() ? method.addAnnotation(Deprecated.class) : method).build();
    }

    private CodeBlock fullJavadoc() {
        CodeBlock.Builder doc = javadoc.apply(OperationDocs.full(operation)).toBuilder();
        String gap = "\n";
        for (int i = 0; i < required && isPositional(); i++) {
            CodeBlock text = javadoc.apply(OperationDocs.of(signature.get(i)));
            if (!text.isEmpty()) {
                doc.add("$L@param $L ", gap, argumentNames.get(i).java()).add(text);
                gap = "";
            }
        }
        return doc.build();
    }

    private static TypeName future(TypeName value) {
        return ParameterizedTypeName.get(FUTURE, value);
    }
}
