package dev.scalaapi.processor.render.server;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.java.JavaFiles;
import dev.scalaapi.processor.render.java.JavaTypes;
import dev.scalaapi.processor.render.java.Members;
import dev.scalaapi.processor.write.OutputFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import javax.lang.model.element.Modifier;

/** Renders the Java interface of a tag, with its asynchronous twin and its declared failures inside. */
final class JavaService {
    static final String ASYNC = "Async";

    private static final String SERVER = "dev.scalaapi.runtime.server";
    private static final ClassName CONTEXT = ClassName.get(SERVER, "RequestContext");

    private final JavaFiles files;
    private final JavaTypes types;
    private final Tag tag;
    private final List<ServiceMethod> handlers;
    private final ClassName self;
    private final CodeBlock table;

    JavaService(JavaFiles files, Tag tag, List<ServiceMethod> handlers) {
        RenderContext context = files.context();
        this.files = files;
        this.types = files.open();
        this.tag = tag;
        this.handlers = handlers;
        self = ClassName.get(context.packageName("javadsl.server"), ServerFiles.serviceName(context, tag));
        table = JavaTypes.literal(context.qualifiedTableName(tag));
    }

    OutputFile render() {
        String doc = ServerFiles.serviceDoc(files.context(), tag) + " Its methods may block.";
        TypeSpec.Builder service = service(self, false).addJavadoc(types.javadoc(doc));
        service.addType(service(self.nestedClass(ASYNC), true)
                .addModifiers(Modifier.STATIC)
                .addJavadoc(types.javadoc("The same operations, for an implementation that answers later."))
                .build());
        if (handlers.stream().anyMatch(handler -> !handler.failures().isEmpty())) {
            service.addType(errors());
        }
        return files.render("javadsl.server", service, types);
    }

    private TypeSpec.Builder service(ClassName name, boolean async) {
        TypeSpec.Builder service = TypeSpec.interfaceBuilder(name).addModifiers(Modifier.PUBLIC);
        handlers.forEach(handler -> service.addMethod(method(handler, async)));
        return service.addMethod(routes(name, async));
    }

    private MethodSpec method(ServiceMethod handler, boolean async) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(handler.name().java())
                .addModifiers(Modifier.PUBLIC, handler.isOptional() ? Modifier.DEFAULT : Modifier.ABSTRACT);
        if (handler.isOptional()) {
            method.addCode("throw $T.unimplemented();\n", JavaTypes.support("RouteTable"));
        }
        Map<String, String> docs = new LinkedHashMap<>();
        for (ServiceMethod.Input input : handler.inputs()) {
            Type type = input.type();
            method.addParameter(
                    input.optional() ? JavaTypes.optionalOf(types.boxed(type)) : types.unboxed(type),
                    input.name().java());
            docs.put(input.name().java(), input.doc());
        }
        ModelId headers = handler.operation().responseHeaders();
        method.addParameter(
                headers == null
                        ? CONTEXT
                        : ParameterizedTypeName.get(CONTEXT.nestedClass("WithHeaders"), types.model(headers)),
                handler.contextName());
        Type result = handler.operation().result();
        if (async) {
            String remark = "As the blocking method, but the stage gives the answer.";
            return method.addJavadoc(types.javadoc(OperationDocs.brief(handler.operation()), remark, docs))
                    .returns(ParameterizedTypeName.get(ClassName.get(CompletionStage.class), types.boxedOrVoid(result)))
                    .build();
        }
        return method.addJavadoc(types.javadoc(handler.doc(), "", docs))
                .returns(types.unboxedOrVoid(result))
                .addException(Exception.class)
                .build();
    }

    private MethodSpec routes(ClassName service, boolean async) {
        ClassName routeTable = JavaTypes.support("RouteTable");
        MethodSpec.Builder routes = Members.staticMethod("routes", ClassName.get(SERVER, "Routes"))
                .addJavadoc(types.javadoc("Binds an implementation, for ApiServer.builder().serve(...)."))
                .addParameter(service, "service")
                .addStatement("$T table = $T.forJava($L, $L)", routeTable, routeTable, JavaTypes.LOOKUP, table);
        for (ServiceMethod handler : handlers) {
            CodeBlock arguments = handler.packed()
                    ? CodeBlock.of(
                            handler.argumentsFromCall("$T.class", (input, index) -> ""),
                            types.boxed(handler.inputs().get(0).type()))
                    : CodeBlock.of(handler.argumentsFromCall("", (input, index) -> "call.get(" + index + ")"));
            routes.addStatement(
                    "table.$L($L, call -> service.$L($L))",
                    async || handler.operation().result() != null ? "on" : "onVoid",
                    JavaTypes.literal(handler.name().plain()),
                    handler.name().java(),
                    arguments);
        }
        return routes.addStatement("return table").build();
    }

    private TypeSpec errors() {
        ClassName declared = JavaTypes.support("DeclaredErrors");
        TypeSpec.Builder errors = TypeSpec.classBuilder("Errors")
                .addJavadoc(types.javadoc("The failures that the spec declares. Throw one to answer with it."))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addField(Members.constant(declared, "DECLARED")
                        .initializer("$T.forJava($L, $L)", declared, JavaTypes.LOOKUP, table)
                        .build())
                .addMethod(Members.constructor(Modifier.PRIVATE).build());
        handlers.forEach(handler -> handler.failures().forEach(each -> errors.addMethod(error(handler, each))));
        return errors.build();
    }

    private MethodSpec error(ServiceMethod handler, ServiceMethod.Failure failure) {
        MethodSpec.Builder method = Members.staticMethod(failure.name(), ClassName.get(SERVER, "ErrorReply"))
                .addJavadoc(types.javadoc(failure.response().meta().description()));
        if (!failure.hasOwnStatus()) {
            method.addParameter(TypeName.INT, "status");
        }
        Type body = failure.body();
        if (body != null) {
            method.addParameter(types.unboxed(body), "body");
        }
        return method.addStatement(
                        failure.hasOwnStatus()
                                ? "return DECLARED.$Lexact($S, $L$L)"
                                : "return DECLARED.$Lwithin($S, $S, status$L)",
                        failure.selector(),
                        handler.name().plain(),
                        failure.response().status(),
                        body == null ? "" : ", body")
                .build();
    }
}
