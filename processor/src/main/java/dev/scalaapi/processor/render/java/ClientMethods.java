package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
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
import dev.scalaapi.processor.render.Literals;
import dev.scalaapi.processor.render.OperationDocs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The methods of one operation in a Java client, and the builder of its optional arguments. */
final class ClientMethods {
    static final String RUNTIME = "dev.scalaapi.runtime.client";

    private static final ClassName FUTURE = ClassName.get(CompletableFuture.class);
    private static final ClassName RESPONSE = ClassName.get(RUNTIME, "ApiResponse");
    private static final ClassName RESPONSE_WITH_HEADERS = ClassName.get(RUNTIME, "ApiResponseWithHeaders");

    private final JavaTypes types;
    private final Operation operation;
    private final MemberName name;
    private final List<Argument> signature;
    private final List<MemberName> argumentNames;
    private final int required;
    private final ClassName options;

    /**
     * One way to pass the arguments.
     *
     * @param call the expression for the call, before it is made
     * @param docs the descriptions of the parameters, by their names
     */
    private record Form(List<ParameterSpec> parameters, String call, Map<String, String> docs) {}

    /** The ways to make a call. {@code terminal} is the method of the runtime's call that does it. */
    private enum Variant {
        BLOCKING("", "body", ""),
        ASYNC("Async", "bodyAsync", "but returns at once, with a future."),
        WITH_RESPONSE("WithResponse", "response", "with the status and headers."),
        WITH_RESPONSE_ASYNC("WithResponseAsync", "responseAsync", "with the status and headers, in a future.");

        private final String suffix;
        private final String terminal;
        private final String difference;

        Variant(String suffix, String terminal, String difference) {
            this.suffix = suffix;
            this.terminal = terminal;
            this.difference = difference;
        }
    }

    ClientMethods(JavaTypes types, ClassName client, Operation operation) {
        this.types = types;
        this.operation = operation;
        name = types.context().names().operations().method(operation);
        signature = operation.signature();
        argumentNames = types.context().names().operations().arguments(operation);
        required = (int) signature.stream().filter(Argument::required).count();
        options = client.nestedClass(types.context().names().operations().classStem(operation.key()) + "Options");
    }

    void addTo(TypeSpec.Builder client, OptionsClasses optionsClasses) {
        Type result = operation.result();
        TypeName body = result == null ? JavaTypes.VOID : types.boxed(result);
        ModelId headers = operation.responseHeaders();
        TypeName response = headers == null
                ? ParameterizedTypeName.get(RESPONSE, body)
                : ParameterizedTypeName.get(RESPONSE_WITH_HEADERS, body, types.model(headers));
        TypeName plain = result == null ? TypeName.VOID : types.unboxed(result);
        String prose = OperationDocs.full(operation);
        String brief = OperationDocs.brief(operation);
        for (Form form : forms()) {
            client.addMethod(method(Variant.BLOCKING, form, plain, prose))
                    .addMethod(method(Variant.ASYNC, form, future(body), brief))
                    .addMethod(method(Variant.WITH_RESPONSE, form, response, brief))
                    .addMethod(method(Variant.WITH_RESPONSE_ASYNC, form, future(response), brief));
            prose = brief;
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
            List<ParameterSpec> parameters = new ArrayList<>();
            Map<String, String> docs = new LinkedHashMap<>();
            for (int i = 0; i < required; i++) {
                String parameter = argumentNames.get(i).java();
                parameters.add(
                        ParameterSpec.builder(types.unboxed(signature.get(i).type()), parameter)
                                .build());
                docs.put(parameter, OperationDocs.of(signature.get(i)));
            }
            String arguments =
                    parameters.stream().map(each -> ", " + each.name()).collect(Collectors.joining());
            String client =
                    parameters.stream().anyMatch(each -> each.name().equals("client")) ? "this.client" : "client";
            forms.add(new Form(parameters, client + ".call(" + key + arguments + ")", docs));
            if (required < signature.size()) {
                String local = MemberName.avoiding("options", argumentNames.subList(0, required));
                List<ParameterSpec> all = new ArrayList<>(parameters);
                all.add(ParameterSpec.builder(options, local).build());
                forms.add(new Form(all, client + ".callWith(" + key + ", " + local + arguments + ")", docs));
            }
        }
        ModelId request = operation.arguments();
        if (request != null) {
            ParameterSpec parameter =
                    ParameterSpec.builder(types.model(request), "request").build();
            forms.add(new Form(List.of(parameter), "client.callWithAll(" + key + ", request)", Map.of()));
        }
        return forms;
    }

    private MethodSpec method(Variant variant, Form form, TypeName result, String prose) {
        boolean blocking = variant == Variant.BLOCKING;
        String remark = blocking ? "" : "As {@link #" + name.java() + "}, " + variant.difference;
        String call = form.call() + "." + variant.terminal + "();\n";
        MethodSpec.Builder method = MethodSpec.methodBuilder(blocking ? name.java() : name.plain() + variant.suffix)
                .addJavadoc(types.javadoc().of(prose, remark, form.docs()))
                .addModifiers(Modifier.PUBLIC)
                .returns(result)
                .addParameters(form.parameters())
                .addCode("$L", blocking && operation.result() == null ? call : "return " + call);
        return (operation.meta().deprecated() ? method.addAnnotation(JavaTypes.DEPRECATED) : method).build();
    }

    private static TypeName future(TypeName value) {
        return ParameterizedTypeName.get(FUTURE, value);
    }
}
