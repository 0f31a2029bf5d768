package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.examples.Examples;
import dev.scalaapi.processor.examples.XmlExamples;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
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
import java.util.stream.Stream;

/** Renders what the mock of a tag answers, as JSON text. Operations with the same answer share it. */
public final class MockFile {
    /** The data of the template "mock". {@code preferable} is an expression, or empty if there is no such body. */
    public record MockData(String classname, String parent, String unit, List<AnswerData> answers, String preferable) {}

    /**
     * One text. All but {@code part}, which is "body" or "headers", are expressions.
     *
     * @param operations the names of those that answer with it
     */
    public record AnswerData(String part, String json, List<String> operations) {}

    private record Text(String part, String json) {}

    private MockFile() {}

    static String name(RenderContext context, Tag tag) {
        return context.names().operations().tag(tag) + "Mock";
    }

    static OutputFile render(ScalaFiles files, Tag tag, Examples examples) {
        RenderContext context = files.context();
        String name = name(context, tag);
        ScalaScope scope = files.open("internal", Set.of(name));
        Map<Text, List<String>> users = new LinkedHashMap<>();
        for (Operation operation : tag.operationsWithVariants()) {
            String key =
                    scope.literal(context.names().operations().method(operation).plain());
            Stream.concat(body(context.api(), operation, examples).stream(), headers(operation, examples).stream())
                    .forEach(text -> users.computeIfAbsent(text, unused -> new ArrayList<>())
                            .add(key));
        }
        List<AnswerData> answers = new ArrayList<>();
        users.forEach((text, keys) -> answers.add(new AnswerData(text.part(), scope.literal(text.json()), keys)));
        String table = PreferableBodies.table(context, tag, examples);
        MockData data = new MockData(
                name,
                scope.support("MockTable"),
                scope.name("scala.Unit"),
                answers,
                table.isEmpty() ? "" : scope.literal(table));
        return files.render(scope, name, "mock", data);
    }

    private static Optional<Text> body(Api api, Operation operation, Examples examples) {
        return contentOf(operation)
                .map(content -> typedXmlOf(operation, content)
                        .<Node>map(typed -> new Node.Text(
                                XmlExamples.document(api, typed, example(typed, examples)), Location.NONE))
                        .orElseGet(() -> example(content, examples)))
                .map(value -> new Text("body", value.toJson()));
    }

    private static Optional<Content> contentOf(Operation operation) {
        return operation.responses().stream()
                .filter(Response::success)
                .findFirst()
                .map(Response::content);
    }

    private static Node example(Content content, Examples examples) {
        return examples.of(Objects.requireNonNull(content.type()), content.examples(), false);
    }

    /** Edition 1 has XML as text, which must be a document of the type that the client's further method reads. */
    private static Optional<Content> typedXmlOf(Operation operation, Content own) {
        boolean lacksText =
                own.format() == Content.Format.TEXT && own.examples().stream().noneMatch(Node.Text.class::isInstance);
        return operation.variants().stream()
                .flatMap(variant -> contentOf(variant).stream())
                .filter(typed -> lacksText
                        && typed.format() == Content.Format.XML
                        && typed.mediaType().equals(own.mediaType()))
                .findFirst();
    }

    private static Optional<Text> headers(Operation operation, Examples examples) {
        return Optional.ofNullable(operation.responseHeaders()).map(model -> {
            Map<String, Node> members = new LinkedHashMap<>(
                    examples.of(new Type.Ref(model), List.of(), false).members());
            members.values().removeIf(value -> !fitsInHeader(value));
            return new Text("headers", new Node.Mapping(members, Location.NONE).toJson());
        });
    }

    private static boolean fitsInHeader(Node value) {
        return value instanceof Node.Text text
                ? text.value().chars().allMatch(c -> c >= ' ' && c <= '~')
                : Stream.concat(value.items().stream(), value.members().values().stream())
                        .allMatch(MockFile::fitsInHeader);
    }
}
