package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.SecurityRequirement;
import dev.scalaapi.processor.model.Server;
import dev.scalaapi.processor.model.StreamFlag;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.xml.XmlLayouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the description of an operation in the runtime's terms. */
final class OperationDescriptors {
    private final ScalaScope scope;
    private final BodyDescriptors bodies;

    OperationDescriptors(ScalaScope scope, XmlLayouts xml) {
        this.scope = scope;
        this.bodies = new BodyDescriptors(scope, xml);
    }

    /** {@code base} is the operation itself, or the one that it is a variant of. */
    OperationFiles.OperationData of(Operation operation, Operation base, boolean isWebhook) {
        MemberName name = scope.context().names().operations().method(operation);
        List<String> modifiers = new ArrayList<>(isWebhook ? List.of("webhook()") : List.of());
        String baseName =
                scope.context().names().operations().method(operation.route()).plain();
        String id = operation.id().isBlank() ? baseName : operation.id();
        if (!id.equals(name.plain())) {
            modifiers.add("id(" + scope.literal(id) + ")");
        }
        if (operation.variant() != null) {
            modifiers.add("variantOf(" + scope.literal(baseName) + ")"
                    + (operation.variant().clientOnly() ? ".clientOnly()" : ""));
        }
        Stream.ofNullable(operation.streamFlag()).map(this::streamFlag).forEach(modifiers::add);
        if (operation.body() != null) {
            modifiers.add(
                    bodies.request(operation.body()) + (operation.body().nullIsAbsent() ? ".nullIsNoBody()" : ""));
        }
        if (scope.context().options().lenient()) {
            modifiers.add("lenient()");
        }
        if (operation.resultIsChoice()) {
            modifiers.add("result(" + scope.codec(Objects.requireNonNull(operation.result())) + ")");
        }
        if (operation.responseHeaders() != null) {
            modifiers.add("responseHeaders(" + scope.model(operation.responseHeaders()) + ".codec)");
        }
        addCall("security", operation.security().stream().map(this::security), modifiers);
        addCall("servedAt", ownServers(operation).stream().map(this::baseUrl), modifiers);
        addCall(
                "mayBeEmpty",
                operation.parameters().stream()
                        .filter(Parameter::allowEmptyValue)
                        .map(each -> scope.literal(each.name())),
                modifiers);
        KeyHeaders.of(operation)
                .ifPresent(header -> modifiers.add(
                        "keyedBy(" + scope.literal(header.name()) + ", " + KeyHeaders.isOrdered(header) + ")"));
        if (Passwords.areBodiesOf(scope.context().api(), operation)) {
            modifiers.add("secretBodies()");
        }
        addCall("rawTypes", BodyDescriptors.rawTypes(operation).map(scope::literal), modifiers);
        if (scope.context().settings().edition().acceptsNotModified()
                && operation.responses().stream().anyMatch(each -> each.status().equals("304") && !each.success())) {
            modifiers.add("mayBeUnmodified()");
        }
        scope.context()
                .paging()
                .of(operation)
                .ifPresent(paging -> modifiers.add("paged(" + PagingDescriptors.of(scope, operation, paging) + ")"));
        boolean isEncoded = operation.body() != null
                && BodyDescriptors.hasEncodings(operation.body().content());
        List<String> arguments = operation.signature().stream()
                .map(each -> argument(each, isEncoded))
                .toList();
        return new OperationFiles.OperationData(
                name.scala(),
                scope.literal(name.plain()),
                scope.literal(operation.method()),
                scope.literal(isWebhook ? operation.path().replaceFirst("#.*", "") : operation.path()),
                arguments,
                arguments,
                modifiers,
                responsesOf(operation, base).map(bodies::response).toList());
    }

    /** A variant shares the sealed failures of its operation, so it must then know all their bodies. */
    private Stream<Response> responsesOf(Operation operation, Operation base) {
        boolean shares =
                operation.variant() != null && scope.context().options().sealedFailures();
        return Stream.concat(
                operation.responses().stream(),
                base.responses().stream()
                        .filter(each -> shares && !each.variant().isEmpty()));
    }

    private String streamFlag(StreamFlag flag) {
        String twin = scope.context().names().operations().method(flag.twin()).plain();
        return (flag.streams() ? "streamOf(" : "streamedBy(") + scope.literal(twin) + ", " + flag.isOnByDefault() + ", "
                + flag.argument()
                + flag.path().stream().map(name -> ", " + scope.literal(name)).collect(Collectors.joining()) + ")";
    }

    /** The annotation's base URL replaces the API's servers, also where an operation repeats one of them. */
    private List<Server> ownServers(Operation operation) {
        Set<String> shared = scope.context().api().servers().stream()
                .map(OperationDescriptors::placeOf)
                .collect(Collectors.toSet());
        boolean isReplaced = !scope.context().options().baseUrl().isEmpty()
                && operation.servers().stream()
                        .limit(1)
                        .map(OperationDescriptors::placeOf)
                        .anyMatch(shared::contains);
        return isReplaced ? List.of() : operation.servers();
    }

    private static String placeOf(Server server) {
        return server.url().replaceAll("^[a-z]+://|/+$", "");
    }

    private static void addCall(String method, Stream<String> arguments, List<String> calls) {
        String list = arguments.collect(Collectors.joining(", "));
        if (!list.isEmpty()) {
            calls.add(method + "(" + list + ")");
        }
    }

    /** {@code isEncoded} if the body's own description says how its fields are written. */
    private String argument(Argument argument, boolean isEncoded) {
        Parameter parameter = argument.parameter();
        String codec = scope.codec(argument.type());
        StringBuilder text = new StringBuilder(scope.support("Argument"));
        if (parameter == null) {
            return text + ".body(" + codec + ")" + (argument.required() ? ".required()" : "");
        }
        text.append('.')
                .append(
                        parameter.in() == Parameter.In.PART_HEADER
                                ? "partHeader"
                                : parameter.in().name().toLowerCase(Locale.ROOT));
        text.append('(')
                .append(scope.literal(parameter.name()))
                .append(", ")
                .append(codec)
                .append(')');
        if (parameter.required() && parameter.in() != Parameter.In.PATH) {
            text.append(argument.required() ? ".required()" : ".neededInBody()");
        }
        if (!isEncoded || parameter.in() != Parameter.In.FORM) {
            appendSpelling(text, parameter);
        }
        Node defaultValue = argument.defaultValue();
        return defaultValue == null
                ? text.toString()
                : text + ".withDefault(" + scope.literal(defaultValue.toJson()) + ")";
    }

    private void appendSpelling(StringBuilder text, Parameter parameter) {
        Parameter.Style usual = Parameter.Style.usualIn(parameter.in());
        if (parameter.style() != usual || parameter.explode() != (usual == Parameter.Style.FORM)) {
            text.append(parameter.explode() ? ".exploded(" : ".joined(");
            text.append(scope.support("Style"))
                    .append('.')
                    .append(parameter.style())
                    .append(')');
        }
        if (parameter.resourceName() != null) {
            text.append(".spanning(")
                    .append(scope.literal(parameter.resourceName()))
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
