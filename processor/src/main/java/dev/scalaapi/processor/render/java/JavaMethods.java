package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.methods.ClientMethod;
import dev.scalaapi.processor.methods.ClientOperation;
import dev.scalaapi.processor.methods.ClientOperation.Input;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.StreamFlag;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.template.Literals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The methods of one operation in a Java client, and the builder of its optional arguments. */
final class JavaMethods {
    static final String RUNTIME = "dev.scalaapi.runtime.client";

    private static final ClassName FUTURE = ClassName.get(CompletableFuture.class);
    private static final ClassName PAGER = ClassName.get(RUNTIME, "Pager");
    private static final ClassName RESPONSE = ClassName.get(RUNTIME, "ApiResponse");
    private static final ClassName RESPONSE_WITH_HEADERS = ClassName.get(RUNTIME, "ApiResponseWithHeaders");

    private final JavaTypes types;
    private final ClientOperation offered;
    private final Operation operation;
    private final ClassName options;

    /**
     * One way to pass the arguments.
     *
     * @param call the expression for the call, before it is made
     * @param docs the descriptions of the parameters, by their names
     */
    private record Form(List<ParameterSpec> parameters, String call, Map<String, String> docs) {}

    /**
     * What a kind of method gives.
     *
     * @param getter the method of the runtime's call that waits for it; with "Async" after it, the one that does not
     * @param boxed the same type, as a future can hold it
     */
    private record Result(String getter, TypeName type, TypeName boxed) {}

    JavaMethods(JavaTypes types, ClassName client, ClientOperation offered) {
        this.types = types;
        this.offered = offered;
        operation = offered.operation();
        // A stream takes the very arguments of its plain method.
        StreamFlag flag = operation.streamFlag();
        String owner = flag != null && flag.streams() ? flag.twin() : operation.key();
        options = client.nestedClass(types.context().names().operations().classStem(owner) + "Options");
    }

    private Result resultOf(ClientMethod method) {
        TypeName body = types.boxedOrVoid(operation.result());
        return switch (method.kind()) {
            case PLAIN -> new Result("body", types.unboxedOrVoid(operation.result()), body);
            case WITH_RESPONSE -> {
                ModelId headers = operation.responseHeaders();
                TypeName response = headers == null
                        ? ParameterizedTypeName.get(RESPONSE, body)
                        : ParameterizedTypeName.get(RESPONSE_WITH_HEADERS, body, types.model(headers));
                yield new Result("response", response, response);
            }
            case ALL -> {
                TypeName pager = ParameterizedTypeName.get(
                        PAGER, offered.pagerTypes().stream().map(types::boxed).toArray(TypeName[]::new));
                yield new Result("pager", pager, pager);
            }
            case PAGES, OR_FAILURE -> throw new IllegalArgumentException("only Scala has " + method.name());
        };
    }

    void addTo(TypeSpec.Builder client, OptionsClasses optionsClasses) {
        List<Form> forms = new ArrayList<>();
        List<Input> required = offered.required();
        if (ClientOperation.fitInSignature(required)) {
            forms.add(positional(required, false));
            if (required.size() < offered.inputs().size()) {
                forms.add(positional(required, true));
                if (!operation.setsStreamFlag()) {
                    client.addType(optionsClasses.of(types, offered, options));
                }
            }
        }
        ModelId request = operation.arguments();
        if (request != null) {
            ParameterSpec parameter =
                    ParameterSpec.builder(types.model(request), "request").build();
            forms.add(new Form(List.of(parameter), "client.callWithAll(" + key() + ", request)", Map.of()));
        }
        // Only the first method has the whole description.
        String prose = OperationDocs.full(operation);
        String brief = OperationDocs.brief(operation);
        for (Form form : forms) {
            for (ClientMethod method : offered.javaMethods()) {
                Result result = resultOf(method);
                client.addMethod(blocking(method, form, result, (prose + "\n\n" + method.details()).strip()));
                if (method.kind() != ClientMethod.Kind.ALL) {
                    client.addMethod(async(method, form, result, brief));
                }
                prose = brief;
            }
        }
    }

    /** The required arguments one by one, with or without a builder of the others after them. */
    private Form positional(List<Input> required, boolean withOptions) {
        List<ParameterSpec> parameters = new ArrayList<>();
        Map<String, String> docs = new LinkedHashMap<>();
        StringBuilder arguments = new StringBuilder();
        for (Input input : required) {
            String name = input.name().java();
            parameters.add(ParameterSpec.builder(types.unboxed(input.argument().type()), name)
                    .build());
            docs.put(name, OperationDocs.of(input.argument()));
            arguments.append(", ").append(name);
        }
        String client = docs.containsKey("client") ? "this.client" : "client";
        if (!withOptions) {
            return new Form(parameters, client + ".call(" + key() + arguments + ")", docs);
        }
        String local = MemberName.avoiding(
                "options", required.stream().map(Input::name).toList());
        parameters.add(ParameterSpec.builder(options, local).build());
        return new Form(parameters, client + ".callWith(" + key() + ", " + local + arguments + ")", docs);
    }

    private MethodSpec blocking(ClientMethod method, Form form, Result result, String prose) {
        String remark = method.isPlain() ? "" : remark(method.difference());
        String call = form.call() + "." + result.getter() + "();\n";
        boolean isVoid = method.isPlain() && operation.result() == null;
        return declare(method.name(), result.type(), form, prose, remark)
                .addCode("$L", isVoid ? call : "return " + call)
                .build();
    }

    private MethodSpec async(ClientMethod method, Form form, Result result, String prose) {
        String remark =
                remark(method.isPlain() ? "but returns at once, with a future" : method.difference() + ", in a future");
        TypeName future = ParameterizedTypeName.get(FUTURE, result.boxed());
        return declare(method.name().withSuffix("Async"), future, form, prose, remark)
                .addCode("$L", "return " + form.call() + "." + result.getter() + "Async();\n")
                .build();
    }

    private MethodSpec.Builder declare(MemberName name, TypeName result, Form form, String prose, String remark) {
        return Members.method(name.java(), result, operation.meta().deprecated())
                .addJavadoc(types.javadoc(prose, remark, form.docs()))
                .addParameters(form.parameters());
    }

    private String remark(String difference) {
        return "As {@link #" + offered.name().java() + "}, " + difference + ".";
    }

    /** The literal that names the operation to the runtime. */
    private String key() {
        return Literals.quoted(offered.name().plain());
    }
}
