package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.render.java.JavaFiles;
import dev.scalaapi.processor.render.java.JavaScope;
import dev.scalaapi.processor.render.java.Library;
import dev.scalaapi.processor.render.scala.OperationFiles;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders the Java interface of a tag, with its asynchronous twin and its declared failures inside. */
final class JavaService {
    static final String ASYNC = "Async";

    private static final String SERVER = "dev.scalaapi.runtime.server";

    /** The data of the template "service"; {@code table} is a literal. */
    private record Data(
            String name,
            List<String> doc,
            boolean hasDocs,
            Library lib,
            String table,
            Variant blocking,
            Variant async,
            boolean hasErrors,
            List<Failure> errors) {}

    /** One of the two interfaces. */
    private record Variant(String self, List<Method> methods) {}

    /** {@code binding} is the call on the route table that binds the method. */
    private record Method(List<String> doc, String signature, String binding) {}

    private record Failure(List<String> doc, String signature, String call) {}

    private JavaService() {}

    static OutputFile render(JavaFiles files, Set<String> siblings, Tag tag, List<Handler> handlers) {
        Target target = files.target();
        String name = ServerFiles.serviceName(target, tag);
        JavaScope body = files.open("javadsl.server", siblings).inside(name, Set.of(ASYNC, "Errors"), Set.of());
        String doc = tag.meta().description() + "\n\nImplement it as " + target.packageName(name + "Impl")
                + " for the generated mains to find. Its methods may block.";
        List<Failure> errors = new ArrayList<>();
        handlers.forEach(handler -> handler.failures().forEach(each -> errors.add(error(body, handler, each))));
        Data data = new Data(
                name,
                body.comment(doc),
                target.options().docComments(),
                new Library(body),
                body.literal(target.packageName("internal." + OperationFiles.tableName(target, tag))),
                new Variant(
                        name,
                        handlers.stream().map(each -> method(body, each, false)).toList()),
                new Variant(
                        ASYNC,
                        handlers.stream().map(each -> method(body, each, true)).toList()),
                !errors.isEmpty(),
                errors);
        return files.render(body, name, "service", data);
    }

    private static Method method(JavaScope body, Handler handler, boolean async) {
        List<String> parameters = new ArrayList<>();
        for (Handler.Input input : handler.inputs()) {
            String type = input.optional() ? body.optional(body.boxed(input.type())) : body.unboxed(input.type());
            parameters.add(type + " " + input.name().java());
        }
        ModelId headers = handler.operation().responseHeaders();
        parameters.add(body.name(SERVER, "RequestContext")
                + (headers == null ? "" : ".WithHeaders<" + body.model(headers) + ">") + " " + handler.contextName());
        Type result = handler.operation().result();
        String head = resultType(body, result, async) + " " + handler.name().java();
        String packed = handler.packed() ? body.boxed(handler.inputs().get(0).type()) + ".class" : "";
        return new Method(
                async ? List.of() : body.comment(handler.doc()),
                head + "(" + JavaScope.parameterList(parameters, head.length()) + ")"
                        + (async ? "" : " throws " + body.name("java.lang", "Exception")),
                (async || result != null ? "on(" : "onVoid(")
                        + body.literal(handler.name().plain()) + ", call -> service."
                        + handler.name().java() + "(" + handler.argumentsFromCall(packed) + "))");
    }

    private static String resultType(JavaScope body, @Nullable Type result, boolean async) {
        if (!async) {
            return result == null ? "void" : body.unboxed(result);
        }
        String value = result == null ? body.name("java.lang", "Void") : body.boxed(result);
        return body.name("java.util.concurrent", "CompletionStage") + "<" + value + ">";
    }

    private static Failure error(JavaScope body, Handler handler, Handler.Failure failure) {
        List<String> parameters = new ArrayList<>(failure.hasOwnStatus() ? List.of() : List.of("int status"));
        Type content = failure.body();
        if (content != null) {
            parameters.add(body.unboxed(content) + " body");
        }
        String key = body.literal(handler.name().plain());
        String status = failure.response().status();
        String call = failure.hasOwnStatus()
                ? "exact(" + key + ", " + status
                : "within(" + key + ", " + body.literal(status) + ", status";
        return new Failure(
                body.comment(failure.response().meta().description()),
                failure.name() + "(" + String.join(", ", parameters) + ")",
                call + (content == null ? ")" : ", body)"));
    }
}
