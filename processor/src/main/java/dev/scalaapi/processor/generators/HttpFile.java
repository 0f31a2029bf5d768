package dev.scalaapi.processor.generators;

import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.processor.examples.WireForms;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.template.TemplateLambdas;
import dev.scalaapi.processor.write.PrettyJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gathers the data of one {@code .http} file. The tools run what stands in double braces as a script and read the files
 * that some lines name, so no text from the spec may take those forms.
 */
final class HttpFile implements ExampleRequest.Notation {
    private static final Pattern INERT_LINE =
            Pattern.compile("(?![A-Z]+\\s|\\w+://)([\\p{L}\\p{N}\\[{\"]|<[A-Za-z/?]).*|");

    /** httpyac evaluates a variable as JavaScript, beside names of its own. */
    private static final Set<String> RESERVED = Set.of((HttpCredentials.BASE_URL
                    + " await break case catch class const continue debugger default delete do else enum export extends"
                    + " false finally for function if implements import in instanceof interface let new null package"
                    + " private protected public return static super switch this throw true try typeof var void while"
                    + " with yield arguments eval undefined host request response exports module require console"
                    + " process global httpFile httpRegion test sleep")
            .split(" "));

    private final GeneratorContext context;
    private final HttpCredentials credentials;
    private final Map<String, String> variables = new LinkedHashMap<>();

    record Data(
            String title,
            String classname,
            List<WireForms.Pair> variables,
            List<Request> requests,
            Map<String, Node> vendorExtensions) {}

    record Request(
            String operationId,
            String summary,
            String httpMethod,
            String url,
            List<WireForms.Pair> headers,
            String body,
            Map<String, Node> vendorExtensions) {
        /** With its cookie jar on, httpyac sends only the first cookie of a header. */
        public boolean hasCookies() {
            return headers.stream().anyMatch(header -> header.name().equals("Cookie"));
        }
    }

    HttpFile(GeneratorContext context, HttpCredentials credentials) {
        this.context = context;
        this.credentials = credentials;
    }

    static String variableName(String text) {
        String name = text.replaceAll("\\W+", "_");
        return name.matches("\\d.*|") ? "_" + name : RESERVED.contains(name) ? name + "_" : name;
    }

    Data describe(Tag tag) {
        List<Request> requests = tag.operations().stream().map(this::describe).toList();
        return new Data(
                remark(context.api().title()),
                context.className(tag),
                pairs(variables),
                requests,
                tag.meta().extensions());
    }

    private Request describe(Operation operation) {
        ExampleRequest request = ExampleRequest.of(operation, context, this);
        String target = request.target();
        Map<String, String> headers = new LinkedHashMap<>();
        request.headers().forEach(header -> headers.put(header.name(), header.value()));
        for (HttpCredentials.Credential credential : credentials.of(operation)) {
            WireForms.Pair pair = credential.pair();
            switch (credential.in()) {
                case QUERY -> target = ExampleRequest.withQuery(target, List.of(pair));
                case COOKIE -> headers.merge("Cookie", pair.name() + "=" + pair.value(), (a, b) -> a + "; " + b);
                default -> headers.put(pair.name(), pair.value());
            }
        }
        operation.responses().stream()
                .filter(Response::success)
                .flatMap(response -> Stream.ofNullable(response.content()))
                .filter(content -> !content.mediaType().contains("*"))
                .findFirst()
                .ifPresent(content -> headers.put("Accept", ExampleRequest.concrete(content.mediaType(), "*/*")));
        if (!request.contentType().isEmpty()) {
            headers.put("Content-Type", request.contentType());
        }
        return new Request(
                context.methodName(operation),
                remark(operation.summary().isBlank() ? operation.key() : operation.summary()),
                operation.method(),
                "{{" + HttpCredentials.BASE_URL + "}}" + target,
                pairs(headers),
                request.body().replace("\r\n", "\n").stripTrailing(),
                operation.meta().extensions());
    }

    @Override
    public boolean includes(Parameter parameter) {
        return context.option("parameters").equals("all") && !parameter.meta().deprecated();
    }

    /** Parameters of one name share a variable as long as their examples agree. */
    @Override
    public String slot(String name, String value) {
        if (value.isBlank()) {
            return "";
        }
        String inert = value.replaceAll("\\{(?=\\{)", "{ ");
        String base = variableName(name);
        String free = base;
        for (int n = 2;
                credentials.variables().contains(free)
                        || !variables.getOrDefault(free, inert).equals(inert);
                n++) {
            free = base + "_" + n;
        }
        variables.put(free, inert);
        return "{{" + free + "}}";
    }

    @Override
    public String json(Node value) {
        return PrettyJson.of(value)
                .replace("{{", "{\\u007b")
                .replace("\\u007b{", "\\u007b\\u007b")
                .replace("\u2028", "\\u2028")
                .replace("\u2029", "\\u2029");
    }

    @Override
    public String text(String text) {
        boolean inert = !text.contains("{{") && text.lines().map(String::strip).allMatch(INERT_LINE.asMatchPredicate());
        return inert || text.matches("-\\d+(\\.\\d+)?") ? text : "example";
    }

    private static List<WireForms.Pair> pairs(Map<String, String> byName) {
        return byName.entrySet().stream()
                .map(each -> new WireForms.Pair(each.getKey(), each.getValue()))
                .toList();
    }

    private static String remark(String text) {
        return TemplateLambdas.oneLine(text).replaceAll("\\{(?=\\{)", "{ ").replaceFirst("^[@#\\s]+", "");
    }
}
