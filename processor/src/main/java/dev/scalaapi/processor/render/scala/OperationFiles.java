package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.SecurityScheme;
import dev.scalaapi.processor.model.Server;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders the package {@code internal}: the descriptions of the API and its operations that the runtime works from. */
public final class OperationFiles {
    private static final String DESCRIPTION = "ApiDescription";

    /** The data of the template "apiDescription". All are expressions. */
    public record ApiData(String apiInfo, String title, String userAgent, List<String> servers, List<String> schemes) {}

    /** The data of the template "operations". */
    public record TableData(
            String classname,
            String suppression,
            String table,
            String tag,
            String operation,
            String array,
            List<OperationData> operations) {}

    /**
     * One description. All but the name are expressions.
     *
     * @param modifiers the calls between the arguments and the responses
     */
    public record OperationData(
            String name,
            String key,
            String httpMethod,
            String path,
            List<String> arguments,
            List<String> modifiers,
            List<String> responses) {}

    private OperationFiles() {}

    /** The simple name of a tag's table, in the package {@code internal}. */
    public static String tableName(Target target, Tag tag) {
        return target.names().operations().tag(tag) + "Operations";
    }

    public static List<OutputFile> render(ScalaFiles files) {
        Target target = files.target();
        Set<String> siblings = new HashSet<>(Set.of(DESCRIPTION));
        target.api().tags().forEach(tag -> siblings.add(tableName(target, tag)));
        Scope top = files.open("internal", siblings);
        List<OutputFile> out = new ArrayList<>(List.of(files.render(top, DESCRIPTION, "apiDescription", apiData(top))));
        for (Tag tag : target.api().tags()) {
            Scope file = files.open("internal", siblings);
            Scope scope = file.with(tag.operations().stream()
                    .map(each -> target.names().operations().method(each).plain())
                    .toList());
            List<OperationData> operations =
                    tag.operations().stream().map(new Descriptors(scope)::of).toList();
            TableData data = new TableData(
                    tableName(target, tag),
                    file.suppression(),
                    file.support("OperationTable"),
                    file.literal(tag.name()),
                    scope.support("Operation"),
                    scope.name("scala.Array"),
                    operations);
            out.add(files.render(file, data.classname(), "operations", data));
        }
        return out;
    }

    private static ApiData apiData(Scope scope) {
        Target target = scope.target();
        Api api = target.api();
        String baseUrl = target.options().baseUrl();
        List<Server> servers = baseUrl.isEmpty() ? api.servers() : List.of(new Server(baseUrl, Map.of(), api.meta()));
        return new ApiData(
                scope.support("ApiInfo"),
                scope.literal(api.title()),
                scope.literal(
                        target.options().userAgent().isEmpty()
                                ? userAgent(api)
                                : target.options().userAgent()),
                servers.stream().map(new Descriptors(scope)::baseUrl).toList(),
                api.securitySchemes().stream()
                        .map(scheme -> scheme(scope, scheme))
                        .toList());
    }

    private static String userAgent(Api api) {
        String product = Stream.of(api.title(), api.version())
                .map(text -> text.replaceAll("[^A-Za-z0-9._]+", "-").replaceAll("^-|-$", ""))
                .filter(token -> !token.isEmpty() && token.length() <= 64)
                .collect(Collectors.joining("/"));
        return (product + " scalaapi").strip();
    }

    private static String scheme(Scope scope, SecurityScheme scheme) {
        String type = scope.support("Scheme");
        return type + ".of(" + scope.literal(scheme.name()) + ", " + type + ".Kind." + scheme.kind()
                + (scheme.key().isEmpty() ? "" : ", " + scope.literal(scheme.key())) + ")";
    }
}
