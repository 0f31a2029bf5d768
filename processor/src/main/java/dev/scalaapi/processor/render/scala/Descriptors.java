package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.SecurityRequirement;
import dev.scalaapi.processor.model.Server;
import dev.scalaapi.processor.names.MemberName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the description of an operation in the runtime's terms. */
final class Descriptors {
    private final Scope scope;

    Descriptors(Scope scope) {
        this.scope = scope;
    }

    OperationFiles.OperationData of(Operation operation) {
        MemberName name = scope.target().names().operations().method(operation);
        List<String> modifiers = new ArrayList<>();
        if (!operation.id().isBlank() && !operation.id().equals(name.plain())) {
            modifiers.add("id(" + scope.literal(operation.id()) + ")");
        }
        if (operation.body() != null) {
            modifiers.add(body(operation.body()));
        }
        if (operation.resultIsChoice()) {
            modifiers.add("result(" + scope.codec(Objects.requireNonNull(operation.result())) + ")");
        }
        if (operation.responseHeaders() != null) {
            modifiers.add("responseHeaders(" + scope.model(operation.responseHeaders()) + ".codec)");
        }
        addCall("security", operation.security().stream().map(this::security), modifiers);
        if (scope.target().options().baseUrl().isEmpty()) {
            addCall("servedAt", operation.servers().stream().map(this::baseUrl), modifiers);
        }
        return new OperationFiles.OperationData(
                name.scala(),
                scope.literal(name.plain()),
                scope.literal(operation.method()),
                scope.literal(operation.path()),
                operation.signature().stream().map(this::argument).toList(),
                modifiers,
                operation.responses().stream().map(this::response).toList());
    }

    private static void addCall(String method, Stream<String> arguments, List<String> calls) {
        String list = arguments.collect(Collectors.joining(", "));
        if (!list.isEmpty()) {
            calls.add(method + "(" + list + ")");
        }
    }

    private String argument(Argument argument) {
        Parameter parameter = argument.parameter();
        String codec = scope.codec(argument.type());
        StringBuilder text = new StringBuilder(scope.support("Argument"));
        if (parameter == null) {
            return text + ".body(" + codec + ")" + (argument.required() ? ".required()" : "");
        }
        text.append('.').append(parameter.in().name().toLowerCase(Locale.ROOT));
        text.append('(')
                .append(scope.literal(parameter.name()))
                .append(", ")
                .append(codec)
                .append(')');
        if (parameter.required() && parameter.in() != Parameter.In.PATH) {
            text.append(argument.required() ? ".required()" : ".neededInBody()");
        }
        boolean simple = parameter.in() == Parameter.In.PATH || parameter.in() == Parameter.In.HEADER;
        if (parameter.style() != (simple ? Parameter.Style.SIMPLE : Parameter.Style.FORM)
                || parameter.explode() == simple) {
            text.append(parameter.explode() ? ".exploded(" : ".joined(");
            text.append(scope.support("Style"))
                    .append('.')
                    .append(parameter.style())
                    .append(')');
        }
        if (parameter.allowReserved()) {
            text.append(".allowReserved()");
        }
        if (parameter.mediaType() != null) {
            text.append(".content(")
                    .append(scope.literal(parameter.mediaType()))
                    .append(')');
        }
        Node defaultValue = argument.defaultValue();
        return defaultValue == null
                ? text.toString()
                : text + ".withDefault(" + scope.literal(defaultValue.toJson()) + ")";
    }

    private String body(RequestBody body) {
        return Stream.concat(Stream.of(body.content().mediaType()), body.otherMediaTypes().stream())
                .map(scope::literal)
                .collect(Collectors.joining(
                        ", ",
                        (body.required() ? "requiresBody(" : "allowsBody(") + format(body.content()) + ", ",
                        ")"));
    }

    private String response(Response response) {
        String head = scope.support("Response") + (response.success() ? ".success(" : ".failure(")
                + scope.literal(response.status()) + ")";
        Content content = response.content();
        if (content == null || content.type() == null) {
            return head;
        } else if (content.format() == Content.Format.JSON
                && content.mediaType().equals("application/json")) {
            return head + ".json(" + scope.codec(content.type()) + ")";
        }
        return head + ".body(" + format(content) + ", " + scope.literal(content.mediaType()) + ", "
                + scope.codec(content.type()) + ")";
    }

    private String format(Content content) {
        return scope.support("Format") + "." + content.format();
    }

    private String security(List<SecurityRequirement> all) {
        StringBuilder text = new StringBuilder(scope.support("Security"));
        for (int i = 0; i < all.size(); i++) {
            text.append(Stream.concat(Stream.of(all.get(i).scheme()), all.get(i).scopes().stream())
                    .map(scope::literal)
                    .collect(Collectors.joining(", ", i == 0 ? ".of(" : ".and(", ")")));
        }
        return all.isEmpty() ? text + ".anonymous()" : text.toString();
    }

    String baseUrl(Server server) {
        StringBuilder text = new StringBuilder(scope.support("BaseUrl") + ".of(" + scope.literal(server.url()) + ")");
        server.variables()
                .forEach((name, value) ->
                        text.append(".variable(" + scope.literal(name) + ", " + scope.literal(value) + ")"));
        return text.toString();
    }
}
