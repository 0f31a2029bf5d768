package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.names.ResponseNames;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.template.Literals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The method of a service that serves one operation, for either language.
 *
 * @param inputs before the context
 * @param packed whether the only input is the model of all arguments, as they are too many for a method
 * @param contextName differs from the names of the inputs
 * @param isOptional whether a service may leave the method out
 */
record ServiceMethod(
        Operation operation,
        MemberName name,
        List<Input> inputs,
        boolean packed,
        String contextName,
        boolean isOptional,
        List<Failure> failures) {
    /** {@code optional} is false for an argument with a default, which the server applies. */
    record Input(MemberName name, Type type, boolean optional, boolean isBody, String doc) {}

    /** A response that is no success, and the name of the method that makes it. */
    record Failure(String name, Response response) {
        /** What picks this body among those of its status, as it stands before the call that makes the reply. */
        String selector() {
            Content content = response.content();
            return content == null || response.variant().isEmpty()
                    ? ""
                    : "as(" + Literals.quoted(content.representations().get(0).mediaType()) + ").";
        }

        /** False for a range or the default, where the handler gives the status. */
        boolean hasOwnStatus() {
            return response.status().chars().allMatch(Character::isDigit);
        }

        @Nullable
        Type body() {
            return response.content() == null ? null : response.content().type();
        }
    }

    static List<ServiceMethod> allOf(RenderContext target, Tag tag) {
        Set<String> failureNames = new HashSet<>();
        List<ServiceMethod> handlers = tag.operationsWithVariants().stream()
                .filter(operation ->
                        operation.variant() == null || !operation.variant().clientOnly())
                .map(operation -> of(target, operation, tag.ofWebhooks() || operation.variant() != null))
                .toList();
        // The further bodies of failures come last, so that they take no name from a usual one.
        handlers.forEach(handler -> handler.nameFailures(false, failureNames));
        handlers.forEach(handler -> handler.nameFailures(true, failureNames));
        return handlers;
    }

    private static ServiceMethod of(RenderContext target, Operation operation, boolean isOptional) {
        MemberName name = target.names().operations().method(operation);
        List<Argument> signature = operation.signature();
        boolean packed = Argument.areTooMany(signature);
        List<Input> inputs = new ArrayList<>();
        if (packed) {
            Type model = new Type.Ref(Objects.requireNonNull(operation.arguments()));
            inputs.add(new Input(MemberName.of("arguments"), model, false, false, ""));
        } else {
            List<MemberName> names = target.names().operations().arguments(operation);
            for (int i = 0; i < names.size(); i++) {
                Argument argument = signature.get(i);
                boolean optional = !argument.required() && argument.defaultValue() == null;
                inputs.add(new Input(
                        names.get(i),
                        argument.type(),
                        optional,
                        argument.parameter() == null,
                        OperationDocs.of(argument)));
            }
        }
        String contextName =
                MemberName.avoiding("context", inputs.stream().map(Input::name).toList());
        return new ServiceMethod(operation, name, inputs, packed, contextName, isOptional, new ArrayList<>());
    }

    private void nameFailures(boolean further, Set<String> taken) {
        for (Response response : operation.variant() == null ? operation.responses() : List.<Response>of()) {
            if (!response.success()
                    && !response.status().startsWith("1")
                    && response.variant().isEmpty() != further) {
                String wanted = name.plain() + ResponseNames.of(response);
                while (!taken.add(wanted)) {
                    wanted += "Error";
                }
                failures.add(new Failure(wanted, response));
            }
        }
    }

    /** A deprecated operation must still be served, so its method has a remark and no annotation. */
    String doc() {
        String heading = operation.route() + (operation.meta().deprecated() ? " (deprecated)" : "");
        String note = operation.variant() != null ? " Unless you override it, the server does not offer this." : "";
        return Stream.of(
                        operation.summary(),
                        operation.variant() != null ? "" : operation.meta().description(),
                        heading,
                        OperationDocs.mediaTypes(operation) + note)
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n\n"));
    }

    /**
     * The arguments for the method from the runtime's {@code call}, the same in both languages.
     *
     * @param getter the expression for an input and its index
     */
    String argumentsFromCall(String packedModel, BiFunction<Input, Integer, String> getter) {
        Stream<String> values = packed
                ? Stream.of("call.all(" + packedModel + ")")
                : IntStream.range(0, inputs.size()).mapToObj(index -> getter.apply(inputs.get(index), index));
        String context = operation.responseHeaders() == null ? "call.context()" : "call.contextWithHeaders()";
        return Stream.concat(values, Stream.of(context)).collect(Collectors.joining(", "));
    }
}
