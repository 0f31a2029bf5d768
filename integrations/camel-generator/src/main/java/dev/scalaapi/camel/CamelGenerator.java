package dev.scalaapi.camel;

import dev.scalaapi.generator.Generator;
import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.generator.GeneratorOption;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a route builder for each tag, with one {@code direct:} route for each operation. */
public final class CamelGenerator implements Generator {
    record Routes(String packageName, String classname, String baseUrl, List<Route> routes) {}

    record Route(
            String name,
            String summary,
            String httpMethod,
            String path,
            List<Query> queryParams,
            String contentType,
            String accept) {}

    /** The items of a list are joined by {@code separator}, or else each repeats the name. */
    record Query(String name, String separator) {}

    @Override
    public String name() {
        return "camel";
    }

    @Override
    public String help() {
        return "Writes an Apache Camel producer route for each operation.";
    }

    @Override
    public List<GeneratorOption> options() {
        return List.of(new GeneratorOption("prefix", "What the name of each route starts with.", "", "[\\w.-]*"));
    }

    @Override
    public List<String> templates() {
        return List.of("routes", "call");
    }

    @Override
    public Map<String, UnaryOperator<String>> lambdas() {
        // Camel looks up a property for what stands in double braces.
        return Map.of("noPlaceholders", text -> text.replaceAll("\\{(?=\\{)", "{ "));
    }

    @Override
    public void generate(GeneratorContext context) {
        String packageName = context.packageName() + ".camel";
        Map<String, Long> uses = context.api().operations().stream()
                .collect(Collectors.groupingBy(context::methodName, Collectors.counting()));
        String baseUrl = context.baseUrl().matches("https?://[^{}]+") ? context.baseUrl() : "";
        for (Tag tag : context.api().tags()) {
            List<Route> routes = new ArrayList<>();
            for (Operation operation : tag.operations()) {
                String method = context.methodName(operation);
                String name = uses.getOrDefault(method, 0L) > 1 ? context.className(tag) + "." + method : method;
                routes.add(route(context.option("prefix") + name, operation, context));
            }
            Routes data = new Routes(packageName, context.className(tag) + "Routes", baseUrl, routes);
            context.write("camel/" + data.classname() + ".java", context.render("routes", data));
        }
        context.write(
                "camel/HttpCall.java", context.render("call", new Routes(packageName, "HttpCall", baseUrl, List.of())));
    }

    private static Route route(String name, Operation operation, GeneratorContext context) {
        List<Query> query = new ArrayList<>();
        for (Parameter parameter : operation.parameters()) {
            if (!isSupported(parameter)) {
                context.warning(
                        parameter.meta().location(),
                        "the Camel route does not write this parameter in its style or place");
            } else if (parameter.in() == Parameter.In.QUERY) {
                query.add(new Query(parameter.name(), parameter.explode() ? "" : separator(parameter.style())));
            }
        }
        RequestBody body = operation.body();
        String accept = operation.responses().stream()
                .flatMap(response -> Stream.ofNullable(response.content()))
                .map(content -> content.mediaType())
                .distinct()
                .collect(Collectors.joining(", "));
        return new Route(
                name,
                operation.summary().isBlank() ? operation.key() : operation.summary(),
                operation.method(),
                operation.path().replaceFirst("(?s)#.*", ""),
                query,
                body == null ? "" : body.content().mediaType(),
                accept);
    }

    private static boolean isSupported(Parameter parameter) {
        return parameter.in() != Parameter.In.COOKIE
                && parameter.in() != Parameter.In.QUERYSTRING
                && parameter.in() != Parameter.In.PART_HEADER
                && (parameter.in() == Parameter.In.FORM
                        || !Set.of(Parameter.Style.LABEL, Parameter.Style.MATRIX, Parameter.Style.DEEP_OBJECT)
                                .contains(parameter.style()));
    }

    private static String separator(Parameter.Style style) {
        return switch (style) {
            case SPACE_DELIMITED -> "%20";
            case PIPE_DELIMITED -> "%7C";
            case TAB_DELIMITED -> "%09";
            default -> ",";
        };
    }
}
