package dev.scalaapi.processor.paging;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import dev.scalaapi.processor.settings.Settings;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes operations from a short notation, and tells how they page. */
final class SmallSpec {
    private static final Pattern SHORT_TYPE =
            Pattern.compile("\\b(str|int|bool|uri|time|list|texts)\\b(?:\\(([^)]*)\\))?");

    private SmallSpec() {}

    /**
     * @param call an id, or a method, a path and an id
     * @param request as {@code {page: int, body: <cursor: str>}}, without the braces; a capital begins a header's name
     * @param response a type; {@code <a: str>} is an object, and {@code str(words)} has a description
     * @param more further members of the operation
     */
    static String path(String call, String request, String response, String more) {
        String[] parts = call.contains(" ") ? call.split(" ", -1) : new String[] {"get", "/" + call, call};
        List<String> parameters = new ArrayList<>();
        List<String> members = new ArrayList<>(List.of("operationId: " + parts[2]));
        Specs.parse("{" + schema(request) + "}").members().forEach((name, type) -> {
            if (name.startsWith("body")) {
                members.add("requestBody: {required: %s, content: {application/json: {schema: %s}}}"
                        .formatted(name.equals("body"), type.toJson()));
            } else {
                String in = parts[1].contains("{" + name + "}") ? "path" : name.startsWith("X-") ? "header" : "query";
                Node words = type.get("description");
                parameters.add("{name: '%s', in: %s, required: %s, description: %s, schema: %s}"
                        .formatted(name, in, in.equals("path"), words == null ? "''" : words.toJson(), type.toJson()));
            }
        });
        String[] answer = response.split(" \\+ ", -1);
        List<String> headers = new ArrayList<>();
        if (answer.length > 1) {
            Specs.parse("{" + schema(answer[1]) + "}")
                    .members()
                    .forEach((name, type) -> headers.add(name + ": {schema: " + type.toJson() + "}"));
        }
        members.add("parameters: " + parameters);
        members.add("responses: {200: {description: d, headers: {%s}, content: {application/json: {schema: %s}}}}"
                .formatted(String.join(", ", headers), schema(answer[0])));
        return "  '%s':\n    %s: {%s%s}\n"
                .formatted(parts[1], parts[0], String.join(", ", members), more.isEmpty() ? "" : ", " + more);
    }

    static String path(String call, String request, String response) {
        return path(call, request, response, "");
    }

    private static String schema(String text) {
        return SHORT_TYPE
                .matcher(text.replace("<", "{type: object, properties: {").replace(">", "}}"))
                .replaceAll(found -> {
                    String type = switch (found.group(1)) {
                        case "str" -> "type: string";
                        case "int" -> "type: integer";
                        case "bool" -> "type: boolean";
                        case "uri" -> "type: string, format: uri";
                        case "time" -> "type: string, format: date-time";
                        case "texts" -> "type: array, items: {type: string}";
                        default -> "type: array, items: {type: object, properties: {id: {type: string}}}";
                    };
                    return Matcher.quoteReplacement("{" + type
                            + (found.group(2) == null ? "" : ", description: \"" + found.group(2) + "\"") + "}");
                });
    }

    static String of(String... paths) {
        return "openapi: 3.0.3\ninfo: {title: t, version: v}\npaths:\n" + String.join("", paths);
    }

    /** By id, or else by method and path. */
    static Map<String, Paging> pagings(String spec, Edition edition, Problems problems, String... lines) {
        GenerateScalaApi annotation = (GenerateScalaApi) Proxy.newProxyInstance(
                GenerateScalaApi.class.getClassLoader(),
                new Class<?>[] {GenerateScalaApi.class},
                (proxy, element, arguments) -> element.getName().equals("paging") ? lines : element.getDefaultValue());
        Api api = Specs.read(spec, edition);
        Pagings pagings = Pagings.find(
                new Settings("demo", annotation, Map.of()),
                api,
                api,
                Specs.parse(spec),
                unused -> Optional.empty(),
                problems);
        Map<String, Paging> found = new LinkedHashMap<>();
        api.operations()
                .forEach(each -> pagings.of(each)
                        .ifPresent(paging -> found.put(each.id().isEmpty() ? each.route() : each.id(), paging)));
        return found;
    }

    /** Its kind, items, parameter, next, first number, signs and traits, as far as it has them. */
    static String brief(Paging paging) {
        PagingData data = PagingData.of(paging);
        List<String> parts =
                new ArrayList<>(List.of(data.kind(), data.items(), data.parameter(), data.next(), data.first()));
        parts.addAll(List.of(data.hasMore(), data.isLast(), data.total(), data.pageCount(), data.currentPage()));
        paging.traits().forEach(trait -> parts.add(trait.name()));
        parts.removeIf(String::isEmpty);
        return String.join(" ", parts);
    }
}
