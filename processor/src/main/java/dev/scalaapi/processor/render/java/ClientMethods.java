package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.render.Literals;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.Target;
import java.util.ArrayList;
import java.util.List;

/** The methods of one operation in a Java client. */
final class ClientMethods {
    private static final String RUNTIME = "dev.scalaapi.runtime.client";

    private final JavaScope scope;
    private final Operation operation;
    private final MemberName name;
    private final List<Argument> signature;
    private final List<MemberName> argumentNames;
    private final List<Argument> required;

    /** One method, with its only statement. */
    record Method(List<String> doc, boolean isDeprecated, String signature, String statement) {}

    /**
     * One way to pass the arguments.
     *
     * @param call the expression for the call, before it is made
     */
    private record Form(List<String> parameters, String call) {}

    ClientMethods(JavaScope scope, Operation operation) {
        this.scope = scope;
        this.operation = operation;
        name = scope.target().names().operations().method(operation);
        argumentNames = scope.target().names().operations().arguments(operation);
        signature = operation.signature();
        required = new ArrayList<>(signature);
        required.removeIf(argument -> !argument.required());
    }

    List<Method> all() {
        Type result = operation.result();
        String body = result == null ? scope.name("java.lang", "Void") : scope.boxed(result);
        ModelId headers = operation.responseHeaders();
        String response = headers == null
                ? scope.name(RUNTIME, "ApiResponse") + "<" + body + ">"
                : scope.name(RUNTIME, "ApiResponseWithHeaders") + "<" + body + ", " + scope.model(headers) + ">";
        String plain = result == null ? "void" : scope.unboxed(result);
        String future = scope.name("java.util.concurrent", "CompletableFuture");
        List<String> brief = scope.comment(OperationDocs.brief(operation));
        List<Method> methods = new ArrayList<>();
        for (Form form : forms()) {
            methods.add(method(methods.isEmpty() ? fullComment() : brief, plain, name.java(), form, "body"));
            methods.add(method(brief, future + "<" + body + ">", name.plain() + "Async", form, "bodyAsync"));
            methods.add(method(brief, response, name.plain() + "WithResponse", form, "response"));
            methods.add(method(
                    brief, future + "<" + response + ">", name.plain() + "WithResponseAsync", form, "responseAsync"));
        }
        return methods;
    }

    boolean takesOptions() {
        return isPositional() && required.size() < signature.size();
    }

    private boolean isPositional() {
        return !Argument.areTooMany(required);
    }

    private List<Form> forms() {
        String key = Literals.quoted(name.plain());
        List<Form> forms = new ArrayList<>();
        if (isPositional()) {
            List<String> parameters = new ArrayList<>();
            StringBuilder arguments = new StringBuilder();
            String client = "client";
            for (int i = 0; i < required.size(); i++) {
                String parameter = argumentNames.get(i).java();
                parameters.add(scope.unboxed(required.get(i).type()) + " " + parameter);
                arguments.append(", ").append(parameter);
                client = parameter.equals("client") ? "this.client" : client;
            }
            forms.add(new Form(parameters, client + ".call(" + key + arguments + ")"));
            if (takesOptions()) {
                String local = MemberName.avoiding("options", argumentNames.subList(0, required.size()));
                List<String> all = new ArrayList<>(parameters);
                all.add(OptionsClasses.className(scope.target(), operation) + " " + local);
                forms.add(new Form(all, client + ".callWith(" + key + ", " + local + arguments + ")"));
            }
        }
        ModelId request = operation.arguments();
        if (request != null) {
            forms.add(new Form(List.of(scope.model(request) + " request"), "client.callWithAll(" + key + ", request)"));
        }
        return forms;
    }

    private Method method(List<String> doc, String result, String methodName, Form form, String terminal) {
        String head = result + " " + methodName;
        return new Method(
                doc,
                operation.meta().deprecated(),
                head + "(" + JavaScope.parameterList(form.parameters(), head.length()) + ")",
                (result.equals("void") ? "" : "return ") + form.call() + "." + terminal + "()");
    }

    private List<String> fullComment() {
        Target target = scope.target();
        List<String> lines = Javadoc.lines(target.doc(OperationDocs.full(operation)));
        int prose = lines.size();
        for (int i = 0; i < required.size() && isPositional(); i++) {
            List<String> text = Javadoc.lines(target.doc(OperationDocs.of(required.get(i))));
            if (!text.isEmpty()) {
                text.set(0, "@param " + argumentNames.get(i).java() + " " + text.get(0));
                lines.addAll(text);
            }
        }
        if (lines.size() > prose) {
            lines.add(prose, "");
        }
        return Javadoc.framed(lines);
    }
}
