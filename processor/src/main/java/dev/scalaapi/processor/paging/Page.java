package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A response that holds a list, and so may be a page.
 *
 * @param outputs the headers, and the values around the list. Those of other things in the body are not among them
 * @param inputs as {@link Input#candidates}
 */
record Page(Operation operation, Body body, Field list, List<Output> outputs, List<Input> inputs) {
    private static final int DEEPEST = 3;

    /** The body of a success. */
    record Body(Response response, Field field) {
        /** The first that is decoded whole. */
        static Optional<Body> of(Api api, Operation operation) {
            for (Response response : operation.responses()) {
                Content content = response.content();
                if (response.success()
                        && content != null
                        && content.type() != null
                        && (content.format() == Content.Format.JSON || content.format() == Content.Format.XML)) {
                    return Optional.of(new Body(response, Field.body(api, content.type(), response.meta())));
                }
            }
            return Optional.empty();
        }
    }

    /** Empty unless it is plain where the list is. */
    static Optional<Page> of(Api api, Operation operation) {
        return Body.of(api, operation)
                .flatMap(body -> new ItemLists(operation).in(body.field()).map(list -> of(operation, body, list)));
    }

    static Page of(Operation operation, Body body, Field list) {
        Api api = list.api();
        List<Output> outputs = new ArrayList<>();
        addAround(body.field(), list.path(), outputs);
        if (operation.responseHeaders() != null
                && api.model(operation.responseHeaders()) instanceof ObjectModel headers) {
            for (Property header : headers.properties()) {
                outputs.add(new Output(
                        Field.header(api, header.name(), header.type(), header.meta(), null),
                        new Paging.Source.InHeader(header.name())));
            }
        }
        return new Page(operation, body, list, outputs, Input.candidates(api, operation));
    }

    private static void addAround(Field holder, List<String> toList, List<Output> outputs) {
        if (toList.isEmpty()) {
            return;
        }
        for (Field child : holder.children()) {
            if (child.name().equals(toList.get(0))) {
                addAround(child, toList.subList(1, toList.size()), outputs);
            } else {
                add(child, DEEPEST, outputs);
            }
        }
    }

    private static void add(Field field, int depth, List<Output> outputs) {
        outputs.add(Output.inBody(field));
        if (depth > 0 && (Vocabulary.tellsOfPage(field.key()) || repeatsPosition(field))) {
            for (Field child : field.children()) {
                add(child, depth - 1, outputs);
            }
        }
    }

    /** As in {@code range: {offset, limit, total}}. With a list of its own it would be another page. */
    private static boolean repeatsPosition(Field field) {
        List<Field> children = field.children();
        return children.stream()
                        .anyMatch(each ->
                                Vocabulary.OFFSETS.contains(each.key()) || Vocabulary.PAGE_NUMBERS.contains(each.key()))
                && children.stream()
                        .noneMatch(each -> each.item() != null || each.key().equals("id"));
    }

    /** Whether the list is inside an object with an id, which the body wraps. */
    boolean isInWrappedThing() {
        return list.path().size() > 1
                && outputs.stream()
                        .anyMatch(each ->
                                each.key().equals("id") && each.field().parent().equals(list.parent()));
    }

    Type item() {
        return Objects.requireNonNull(list.item());
    }

    /** An item, with the paths that lead from it. */
    Field itemField() {
        return Field.body(list.api(), item(), list.meta());
    }

    boolean hasInput(Set<String> keys) {
        return inputs.stream().anyMatch(each -> keys.contains(each.key()));
    }

    boolean hasOutput(String key) {
        return outputs.stream().anyMatch(each -> each.key().equals(key));
    }

    Paging paging(
            Paging.Kind kind,
            @Nullable Input position,
            Paging.@Nullable Source next,
            List<Paging.Sign> signs,
            @Nullable Long first,
            Set<Paging.Trait> traits) {
        return new Paging(
                kind,
                body.response(),
                list.path(),
                item(),
                position == null ? null : position.place(),
                next,
                signs,
                first,
                traits);
    }
}
