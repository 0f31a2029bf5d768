package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.examples.Examples;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.scala.ScalaScope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The bodies that a mock gives only when a {@code Prefer} header asks: other statuses, and named examples. */
public final class PreferableBodies {
    /** A use takes about 30 bytes of code, and a method holds 65,535. */
    private static final int MOST_USES_IN_A_METHOD = 1000;

    private final List<Use> uses = new ArrayList<>();

    /** One body in the template "mock". All are literals, but {@code example} is empty if the status alone asks. */
    public record BodyData(String status, String example, String json, List<String> operations) {}

    private record Use(String method, String status, String example, String json) {}

    void add(String method, Operation operation, Examples examples) {
        Response usual = MockFile.usualResponse(operation).orElse(null);
        Set<String> statuses = new HashSet<>();
        for (Response response : operation.responses()) {
            Content content = response.content();
            if (statuses.add(response.status()) && content != null) {
                bodies(content, response.equals(usual), examples)
                        .forEach((name, value) -> uses.add(new Use(method, response.status(), name, value.toJson())));
            }
        }
    }

    /** In groups that each fit in a method. Within a group, operations with the same body share it. */
    List<List<BodyData>> groups(ScalaScope scope) {
        List<List<BodyData>> groups = new ArrayList<>();
        for (int from = 0; from < uses.size(); from += MOST_USES_IN_A_METHOD) {
            Map<List<String>, BodyData> group = new LinkedHashMap<>();
            for (Use use : uses.subList(from, Math.min(uses.size(), from + MOST_USES_IN_A_METHOD))) {
                group.computeIfAbsent(List.of(use.status(), use.example(), use.json()), key -> data(scope, use))
                        .operations()
                        .add(scope.literal(use.method()));
            }
            groups.add(List.copyOf(group.values()));
        }
        return groups;
    }

    /** All in one text, which released templates pass to the runtime's {@code MockTable.preferable}. */
    String packed() {
        Map<String, StringBuilder> lines = new LinkedHashMap<>();
        uses.forEach(use -> lines.computeIfAbsent(use.json(), json -> new StringBuilder(json))
                .append(String.join("\t", "", use.method(), use.status(), use.example())));
        return String.join("\n", lines.values());
    }

    private static BodyData data(ScalaScope scope, Use use) {
        String example = use.example().isEmpty() ? "" : scope.literal(use.example());
        return new BodyData(scope.literal(use.status()), example, scope.literal(use.json()), new ArrayList<>());
    }

    /** By the name of the example, which is empty for the body that the status alone asks for. */
    private static Map<String, Node> bodies(Content content, boolean isUsual, Examples examples) {
        Type type = Objects.requireNonNull(content.type());
        Map<String, Node> bodies = new LinkedHashMap<>();
        if (!isUsual) {
            bodies.put("", examples.of(type, content.examples(), false));
        }
        content.namedExamples().forEach((name, value) -> {
            // No header could ask for a name with a control character.
            if (!name.isEmpty() && name.chars().allMatch(c -> c >= ' ')) {
                bodies.put(
                        name,
                        content.format() == Content.Format.JSON ? value : examples.of(type, List.of(value), false));
            }
        });
        return bodies;
    }
}
