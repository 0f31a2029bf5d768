package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Representation;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.SecurityScheme;
import dev.scalaapi.processor.model.Server;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.write.OutputFile;
import dev.scalaapi.processor.xml.XmlLayouts;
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

    /**
     * The data of the template "apiDescription". All but the suppression are expressions.
     *
     * @param modifiers the calls that describe the rest
     */
    public record ApiData(
            String apiInfo,
            String title,
            String userAgent,
            List<String> servers,
            List<String> schemes,
            List<String> modifiers,
            String suppression) {}

    /** The data of the template "operations". */
    public record TableData(
            String classname,
            String suppression,
            String table,
            String tag,
            String operation,
            String array,
            List<SharedArgument> sharedArguments,
            List<OperationData> operations) {}

    /** An argument that several operations have. */
    public record SharedArgument(String name, String type, String expression) {}

    /**
     * One description. All but the name are expressions.
     *
     * @param shortArguments the arguments, with a name in the place of each shared one
     * @param modifiers the calls between the arguments and the responses
     */
    public record OperationData(
            String name,
            String key,
            String httpMethod,
            String path,
            List<String> arguments,
            List<String> shortArguments,
            List<String> modifiers,
            List<String> responses) {}

    private OperationFiles() {}

    public static List<OutputFile> render(ScalaFiles files) {
        RenderContext context = files.context();
        Set<String> siblings = new HashSet<>(Set.of(DESCRIPTION));
        context.api().allGroups().forEach(tag -> siblings.add(context.tableName(tag)));
        XmlLayouts xml = new XmlLayouts(context.api().models(), new Problems());
        boolean hasXml = xml.addBodiesOf(context.api().allGroups());
        if (hasXml) {
            siblings.add(XmlFile.NAME);
        }
        ScalaScope top = files.open("internal", siblings);
        List<OutputFile> out =
                new ArrayList<>(List.of(files.render(top, DESCRIPTION, "apiDescription", apiData(top, xml))));
        if (hasXml) {
            out.add(XmlFile.render(files, xml));
        }
        for (Tag tag : context.api().allGroups()) {
            ScalaScope file = files.open("internal", siblings);
            ScalaScope scope = file.with(tag.operationsWithVariants().stream()
                    .map(each -> context.names().operations().method(each).plain())
                    .toList());
            List<OperationData> operations = tag.operations().stream()
                    .flatMap(base -> base.withVariants()
                            .map(each -> new OperationDescriptors(scope, xml).of(each, base, tag.ofWebhooks())))
                    .toList();
            SharedArguments shared = new SharedArguments(operations);
            TableData data = new TableData(
                    context.tableName(tag),
                    file.suppression(),
                    file.support("OperationTable"),
                    file.literal(tag.name()),
                    scope.support("Operation"),
                    scope.name("scala.Array"),
                    shared.definitions(scope),
                    operations.stream().map(shared::shorten).toList());
            out.add(files.render(file, data.classname(), "operations", data));
        }
        return out;
    }

    private static ApiData apiData(ScalaScope scope, XmlLayouts xml) {
        RenderContext context = scope.context();
        Api api = context.api();
        String baseUrl = context.options().baseUrl();
        List<Server> servers = baseUrl.isEmpty() ? api.servers() : List.of(new Server(baseUrl, Map.of(), api.meta()));
        return new ApiData(
                scope.support("ApiInfo"),
                scope.literal(api.title()),
                scope.literal(
                        context.options().userAgent().isEmpty()
                                ? userAgent(api)
                                : context.options().userAgent()),
                servers.stream()
                        .map(new OperationDescriptors(scope, xml)::baseUrl)
                        .toList(),
                api.securitySchemes().stream()
                        .map(scheme -> scheme(scope, scheme))
                        .toList(),
                modifiers(scope),
                scope.suppression());
    }

    /** What a client checks its media types against, keeps out of its log, and reads undeclared failures as. */
    private static List<String> modifiers(ScalaScope scope) {
        RenderContext context = scope.context();
        List<Operation> all = context.whole().allOperations().stream()
                .flatMap(Operation::withVariants)
                .toList();
        List<String> calls = new ArrayList<>();
        calls.add("consuming"
                + typesOf(
                        scope,
                        all.stream()
                                .flatMap(each -> Stream.ofNullable(each.body()))
                                .map(RequestBody::content)));
        if (context.settings().edition().checksAllMediaTypes()) {
            calls.add("producing"
                    + typesOf(
                            scope,
                            all.stream()
                                    .flatMap(each -> each.responses().stream())
                                    .flatMap(each -> Stream.ofNullable(each.content()))));
        }
        List<String> passwords = Passwords.namesIn(context.api());
        if (!passwords.isEmpty()) {
            calls.add(passwords.stream().map(scope::literal).collect(Collectors.joining(", ", "hiding(", ")")));
        }
        if (context.settings().edition().recognizesErrors()
                && !context.clientGroups().isEmpty()) {
            ErrorModels.of(context).forEach(id -> calls.add("failingWith(() => " + scope.model(id) + ".codec)"));
        }
        if (context.settings().annotation().server() && SchemaFile.hasRules(context.api())) {
            calls.add("withConditions()");
        }
        return calls;
    }

    private static String typesOf(ScalaScope scope, Stream<Content> bodies) {
        return bodies.flatMap(body -> Stream.concat(
                        body.representations().stream().map(OperationFiles::typeOf),
                        body.rawTypes().stream().map(MediaTypes::essence)))
                .distinct()
                .sorted()
                .map(scope::literal)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** A model is written under a range only in a type of its own format. */
    private static String typeOf(Representation body) {
        String essence = MediaTypes.essence(body.mediaType());
        return essence.endsWith("/*") && body.format() == Content.Format.JSON ? essence + "+json" : essence;
    }

    private static String userAgent(Api api) {
        String product = Stream.of(api.title(), api.version())
                .map(text -> text.replaceAll("[^A-Za-z0-9._]+", "-").replaceAll("^-|-$", ""))
                .filter(token -> !token.isEmpty() && token.length() <= 64)
                .collect(Collectors.joining("/"));
        return (product + " scalaapi").strip();
    }

    private static String scheme(ScalaScope scope, SecurityScheme scheme) {
        String type = scope.support("Scheme");
        return type + ".of(" + scope.literal(scheme.name()) + ", " + type + ".Kind." + scheme.kind()
                + (scheme.key().isEmpty() ? "" : ", " + scope.literal(scheme.key())) + ")";
    }
}
