package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Parameter.In;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Renders the package {@code api}: a client per tag. */
public final class ClientFiles {
    private static final String RUNTIME = "dev.scalaapi.runtime.client.";
    private static final int LONGEST_SIGNATURE = 96;

    private final ScalaFiles files;
    private final RenderContext context;

    /** Large specs repeat long descriptions of parameters in hundreds of operations. */
    private final Map<String, List<String>> linesByText = new HashMap<>();

    private ClientFiles(ScalaFiles files) {
        this.files = files;
        this.context = files.context();
    }

    public static List<OutputFile> render(ScalaFiles files) {
        RenderContext context = files.context();
        Set<String> siblings = context.clientGroups().stream()
                .map(tag -> context.clientName(tag))
                .collect(Collectors.toSet());
        ClientFiles clients = new ClientFiles(files);
        return context.clientGroups().stream()
                .map(tag -> clients.client(files.open("api", siblings), tag))
                .toList();
    }

    private OutputFile client(ScalaScope file, Tag tag) {
        String name = context.clientName(tag);
        List<String> members = new ArrayList<>(List.of("client", "request"));
        tag.operationsWithVariants().forEach(each -> members.add(nameOf(each).plain()));
        ScalaScope body = file.with(members);
        ScalaScope companion = file.with(List.of("apply", "baseUrl", "config", "facade"));
        String clientType = companion.support("ScalaClient");
        String configType = companion.name(RUNTIME + "ClientConfig");
        String table = context.tableName(tag);
        String tableInCompanion = companion.generated("internal", table);
        List<ClientData.Method> methods = tag.operationsWithVariants().stream()
                .map(each -> method(body, table, each))
                .toList();
        ClientData.Facade facade = context.options().javaFacades()
                ? new ClientData.Facade(body.javadsl("api", List.of(name)), companion.javadsl("api", List.of(name)))
                : null;
        ClientData data = new ClientData(
                name,
                tag.name(),
                tag.meta().description(),
                file.docLines(OperationDocs.of(tag)),
                body.suppression(),
                clientType,
                configType,
                companion.name("java.lang.String"),
                tableInCompanion,
                facade,
                methods,
                tag.meta().extensions());
        return files.render(file, name, "api", data);
    }

    private ClientData.Method method(ScalaScope body, String table, Operation operation) {
        MemberName name = nameOf(operation);
        List<Argument> signature = operation.signature();
        List<MemberName> names = context.names().operations().arguments(operation);
        List<String> locals = names.stream().map(MemberName::plain).toList();
        ScalaScope scope = body.with(locals);
        List<ClientData.Param> params = IntStream.range(0, signature.size())
                .mapToObj(i -> param(scope, signature.get(i), names.get(i)))
                .toList();
        Type result = operation.result();
        String returnType = result == null ? scope.name("scala.Unit") : scope.type(result);
        ModelId headers = operation.responseHeaders();
        String responseType = headers == null
                ? scope.name(RUNTIME + "ApiResponse") + "[" + returnType + "]"
                : scope.name(RUNTIME + "ApiResponseWithHeaders") + "[" + returnType + ", " + scope.model(headers) + "]";
        boolean isPositional = !Argument.areTooMany(signature);
        int length = name.plain().length()
                + responseType.length()
                + params.stream().mapToInt(ClientFiles::lengthOf).sum();
        return new ClientData.Method(
                name.scala(),
                operation.id(),
                name.plain() + "WithResponse",
                context.doc("As `" + name.plain() + "`, with the status and headers."),
                operation.method(),
                operation.path(),
                operation.summary(),
                operation.meta().description(),
                docLines(scope, operation, signature, locals),
                operation.meta().deprecated(),
                scope.name("scala.concurrent.Future"),
                returnType,
                responseType,
                locals.contains("client") ? "this.client" : "client",
                scope.generated("internal", table) + "." + name.scala(),
                params,
                isPositional,
                !params.isEmpty() && length > LONGEST_SIGNATURE,
                requestObject(scope, operation, isPositional),
                operation.meta().extensions());
    }

    private static int lengthOf(ClientData.Param param) {
        return param.paramName().length() + param.dataType().length() + (param.required() ? 4 : 11);
    }

    private static ClientData.@Nullable RequestObject requestObject(
            ScalaScope scope, Operation operation, boolean isOverload) {
        ModelId id = operation.arguments();
        if (id == null) {
            return null;
        }
        Type model = new Type.Ref(id);
        String doc = isOverload ? OperationDocs.brief(operation) : OperationDocs.full(operation);
        return new ClientData.RequestObject(scope.type(model), scope.codec(model), scope.docLines(doc));
    }

    private static ClientData.Param param(ScalaScope scope, Argument argument, MemberName name) {
        String type = scope.type(argument.type());
        Parameter parameter = argument.parameter();
        In in = parameter == null ? null : parameter.in();
        return new ClientData.Param(
                name.scala(),
                argument.name(),
                argument.required() ? type : scope.name("scala.Option") + "[" + type + "]",
                argument.required(),
                argument.required() ? "" : scope.name("scala.None"),
                argument.meta().description(),
                argument.meta().deprecated(),
                in == In.PATH,
                in == In.QUERY,
                in == In.HEADER,
                in == In.COOKIE,
                in == In.FORM,
                in == null,
                argument.meta().extensions());
    }

    private List<String> docLines(ScalaScope scope, Operation operation, List<Argument> signature, List<String> names) {
        List<String> lines = new ArrayList<>(scope.docLines(OperationDocs.full(operation)));
        int prose = lines.size();
        for (int i = 0; i < signature.size(); i++) {
            List<String> text = linesByText.computeIfAbsent(OperationDocs.of(signature.get(i)), scope::docLines);
            for (int line = 0; line < text.size(); line++) {
                lines.add(((line == 0 ? "@param " + names.get(i) + " " : "  ") + text.get(line)).stripTrailing());
            }
        }
        if (lines.size() > prose) {
            lines.add(prose, "");
        }
        return lines;
    }

    private MemberName nameOf(Operation operation) {
        return context.names().operations().method(operation);
    }
}
