package dev.scalaapi.processor.methods;

import dev.scalaapi.processor.methods.ClientMethod.Kind;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.names.OperationNames;
import dev.scalaapi.processor.paging.PagingWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An operation as a client offers it. A variant for another media type is one of these too, with its own methods.
 *
 * @param name of the plain method. The runtime knows the operation by it
 * @param inputs the required ones first
 * @param methods in the order in which a client declares them. An effect's client has all of them
 */
public record ClientOperation(
        Operation operation,
        MemberName name,
        List<Input> inputs,
        List<ClientMethod> methods,
        @Nullable Paging paging) {
    /** An argument, and the name of its parameter. */
    public record Input(MemberName name, Argument argument) {}

    public static ClientOperation of(
            Operation operation, OperationNames names, @Nullable Paging paging, boolean sealsFailures) {
        MemberName name = names.method(operation);
        List<MemberName> argumentNames = names.arguments(operation);
        List<Input> inputs = new ArrayList<>();
        for (Argument argument : operation.signature()) {
            inputs.add(new Input(argumentNames.get(inputs.size()), argument));
        }
        List<ClientMethod> methods = new ArrayList<>(List.of(
                new ClientMethod(Kind.PLAIN, name, ""),
                new ClientMethod(Kind.WITH_RESPONSE, name.withSuffix("WithResponse"), "with the status and headers")));
        if (paging != null) {
            methods.add(new ClientMethod(
                    Kind.ALL,
                    names.furtherMethod(operation, "All"),
                    "but gives the items of all pages, and fetches each page when it is needed",
                    PagingWords.of(paging)));
            methods.add(new ClientMethod(
                    Kind.PAGES,
                    names.furtherMethod(operation, "Pages"),
                    "but gives all pages whole. Its last argument takes the `next` of a page, to go on from there"));
        }
        if (sealsFailures && !FailureCase.allOf(operation).isEmpty()) {
            methods.add(new ClientMethod(
                    Kind.OR_FAILURE,
                    names.furtherMethod(operation, "OrFailure"),
                    "but gives a failure that the spec declares as a `Left`"));
        }
        return new ClientOperation(operation, name, inputs, List.copyOf(methods), paging);
    }

    /** The types of an item and of a page, for an operation that pages. */
    public List<Type> pagerTypes() {
        Content page =
                Objects.requireNonNull(Objects.requireNonNull(paging).response().content());
        return List.of(paging.item(), Objects.requireNonNull(page.type()));
    }

    /** Those of the Scala client that gives futures. */
    public List<ClientMethod> futureMethods() {
        return methods.stream().filter(each -> each.kind() != Kind.PAGES).toList();
    }

    public List<ClientMethod> javaMethods() {
        return futureMethods().stream()
                .filter(each -> each.kind() != Kind.OR_FAILURE)
                .toList();
    }

    public ClientMethod method(Kind kind) {
        return methods.stream()
                .filter(method -> method.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    public List<Input> required() {
        return inputs.stream().filter(input -> input.argument().required()).toList();
    }

    /** Whether a JVM method can take these one by one. Where it cannot, the operation has a request object. */
    public static boolean fitInSignature(List<Input> inputs) {
        return !Argument.areTooMany(inputs.stream().map(Input::argument).toList());
    }
}
