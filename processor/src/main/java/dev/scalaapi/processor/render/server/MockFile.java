package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.examples.Examples;
import dev.scalaapi.processor.examples.XmlExamples;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.scala.ScalaFiles;
import dev.scalaapi.processor.render.scala.ScalaScope;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Renders what the mock of a tag answers, as JSON text. Operations with the same answer share it. */
public final class MockFile {
    /** The data of the template "mock". {@code preferable} has the same as the groups, for released templates. */
    public record MockData(
            String classname,
            String parent,
            String unit,
            List<AnswerData> answers,
            List<List<PreferableBodies.BodyData>> preferableGroups,
            Supplier<String> preferable) {}

    /**
     * One text. All but {@code part}, which is "body" or "headers", are expressions.
     *
     * @param operations the names of those that answer with it
     */
    public record AnswerData(String part, String json, List<String> operations) {}

    private MockFile() {}

    static String name(RenderContext context, Tag tag) {
        return context.names().operations().tag(tag) + "Mock";
    }

    static OutputFile render(ScalaFiles files, Tag tag, Examples examples) {
        RenderContext context = files.context();
        String name = name(context, tag);
        ScalaScope scope = files.open("internal", Set.of(name));
        Map<String, AnswerData> answers = new LinkedHashMap<>();
        PreferableBodies preferable = new PreferableBodies();
        for (Operation operation : tag.operationsWithVariants()) {
            String method = context.names().operations().method(operation).plain();
            usualAnswer(context, operation, examples).forEach((part, value) -> {
                String json = value.toJson();
                answers.computeIfAbsent(
                                part + json, key -> new AnswerData(part, scope.literal(json), new ArrayList<>()))
                        .operations()
                        .add(scope.literal(method));
            });
            preferable.add(method, operation, examples);
        }
        List<List<PreferableBodies.BodyData>> groups = preferable.groups(scope);
        MockData data = new MockData(
                name,
                scope.support("MockTable"),
                scope.name("scala.Unit"),
                List.copyOf(answers.values()),
                groups,
                () -> groups.isEmpty() ? "" : scope.literal(preferable.packed()));
        return files.render(scope, name, "mock", data);
    }

    /** The one that the mock gives unless a request prefers another. */
    static Optional<Response> usualResponse(Operation operation) {
        return operation.responses().stream().filter(Response::success).findFirst();
    }

    /** Its body and its headers, as far as it has them, by the names of the runtime's methods. */
    private static Map<String, Node> usualAnswer(RenderContext context, Operation operation, Examples examples) {
        Map<String, Node> parts = new LinkedHashMap<>();
        Content content = usualResponse(operation).map(Response::content).orElse(null);
        Content xml = content == null ? null : typedXmlOf(operation, content).orElse(null);
        if (xml != null) {
            parts.put(
                    "body",
                    new Node.Text(XmlExamples.document(context.api(), xml, example(xml, examples)), Location.NONE));
        } else if (content != null) {
            Node body = example(content, examples);
            Paging paging = context.paging().of(operation).orElse(null);
            if (paging != null && content.equals(paging.response().content())) {
                body = withItems(body, paging.items(), paging.item(), examples);
            }
            parts.put("body", body);
        }
        if (operation.responseHeaders() != null) {
            Node all = examples.of(new Type.Ref(operation.responseHeaders()), List.of(), false);
            Map<String, Node> headers = new LinkedHashMap<>(all.members());
            headers.values().removeIf(value -> !fitsInHeader(value));
            parts.put("headers", new Node.Mapping(headers, Location.NONE));
        }
        return parts;
    }

    /** The spec's example of a page may be an empty one, from which no pages can be made. */
    private static Node withItems(Node value, List<String> path, Type item, Examples examples) {
        if (path.isEmpty()) {
            return value.items().isEmpty() ? examples.of(new Type.ListOf(item), List.of(), false) : value;
        }
        Map<String, Node> members = new LinkedHashMap<>(value.members());
        Node inner = members.getOrDefault(path.get(0), new Node.Null(Location.NONE));
        if (inner instanceof Node.Mapping || path.size() == 1) {
            members.put(path.get(0), withItems(inner, path.subList(1, path.size()), item, examples));
        }
        return new Node.Mapping(members, Location.NONE);
    }

    private static Node example(Content content, Examples examples) {
        return examples.of(Objects.requireNonNull(content.type()), content.examples(), false);
    }

    /** Where XML is plain text, as in edition 1, the text must still be a document that the typed variant can read. */
    private static Optional<Content> typedXmlOf(Operation operation, Content own) {
        boolean lacksText =
                own.format() == Content.Format.TEXT && own.examples().stream().noneMatch(Node.Text.class::isInstance);
        return operation.variants().stream()
                .flatMap(variant -> usualResponse(variant).map(Response::content).stream())
                .filter(typed -> lacksText
                        && typed.format() == Content.Format.XML
                        && typed.mediaType().equals(own.mediaType()))
                .findFirst();
    }

    private static boolean fitsInHeader(Node value) {
        return value instanceof Node.Text text
                ? text.value().chars().allMatch(c -> c >= ' ' && c <= '~')
                : Stream.concat(value.items().stream(), value.members().values().stream())
                        .allMatch(MockFile::fitsInHeader);
    }
}
