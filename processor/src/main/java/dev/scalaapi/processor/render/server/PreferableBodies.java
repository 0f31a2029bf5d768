package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.examples.Examples;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.RenderContext;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The bodies that a mock gives only when a {@code Prefer} header asks: other statuses, and named examples. */
final class PreferableBodies {
    private PreferableBodies() {}

    /** As the runtime's {@code MockTable.preferable} takes them: one text, which costs scalac next to nothing. */
    static String table(RenderContext context, Tag tag, Examples examples) {
        Map<String, StringBuilder> usesByJson = new LinkedHashMap<>();
        for (Operation operation : tag.operationsWithVariants()) {
            String method = context.names().operations().method(operation).plain();
            Response usual = operation.responses().stream()
                    .filter(Response::success)
                    .findFirst()
                    .orElse(null);
            Set<String> statuses = new HashSet<>();
            for (Response response : operation.responses()) {
                Content content = response.content();
                if (statuses.add(response.status()) && content != null) {
                    bodies(content, response.equals(usual), examples)
                            .forEach((name, body) -> usesByJson
                                    .computeIfAbsent(body.toJson(), unused -> new StringBuilder())
                                    .append('\t')
                                    .append(String.join("\t", method, response.status(), name)));
                }
            }
        }
        StringBuilder table = new StringBuilder();
        usesByJson.forEach((json, uses) -> table.append(json).append(uses).append('\n'));
        return table.toString();
    }

    /** By the name of the example, which is empty for the body that the status alone asks for. */
    private static Map<String, Node> bodies(Content content, boolean isUsual, Examples examples) {
        Type type = Objects.requireNonNull(content.type());
        Map<String, Node> bodies = new LinkedHashMap<>();
        if (!isUsual) {
            bodies.put("", examples.of(type, content.examples(), false));
        }
        content.namedExamples().forEach((name, value) -> {
            if (!name.isEmpty() && name.chars().allMatch(c -> c >= ' ')) {
                bodies.put(
                        name,
                        content.format() == Content.Format.JSON ? value : examples.of(type, List.of(value), false));
            }
        });
        return bodies;
    }
}
