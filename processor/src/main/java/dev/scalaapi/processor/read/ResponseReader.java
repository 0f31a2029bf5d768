package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.read.MethodPlan.Result;
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.OperationReader.Found;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the responses of an operation, and works out what a successful call gives. */
final class ResponseReader {
    private static final Pattern STATUS = Pattern.compile("[1-5](\\d\\d|XX)|default");
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("200", "ok"),
            Map.entry("201", "created"),
            Map.entry("202", "accepted"),
            Map.entry("204", "no content"),
            Map.entry("205", "reset content"),
            Map.entry("206", "partial content"),
            Map.entry("207", "multi status"),
            Map.entry("304", "not modified"),
            Map.entry("2XX", "success"));

    private static final Set<String> SCALARS = Set.of("string", "integer", "number", "boolean");
    private static final Set<String> PLAIN_KEYWORDS = Set.of(
            "type", "format", "minimum", "maximum", "minLength", "maxLength", "description", "example", "examples");

    private final SpecContext spec;
    private final ContentReader contents;
    private final ParameterReader parameters;
    private final OfferGroups groups;
    private final OfferMerger merger;

    /** A {@link Result} with its types. */
    record Outputs(List<Response> responses, @Nullable Type result, boolean resultIsChoice) {}

    ResponseReader(SpecContext spec, ContentReader contents, EncodingReader encodings, ParameterReader parameters) {
        this.spec = spec;
        this.contents = contents;
        this.parameters = parameters;
        this.groups = new OfferGroups(spec, contents);
        this.merger = new OfferMerger(spec, contents, encodings);
    }

    /**
     * The result of the operation's own method, and one for each further group of its successes.
     *
     * @param isConditional whether the request has a header that may bring a 304
     */
    List<Result> resultsOf(Found found, boolean isConditional) {
        List<DeclaredResponse> declared = declaredBy(found.operation());
        // A 1xx never ends a call. A server that is not asked to switch protocols answers 200 instead.
        String successes = declared.stream().anyMatch(each -> each.status().startsWith("2")) ? "2" : "3";
        boolean hasSuccess = declared.stream().anyMatch(each -> each.status().startsWith(successes));
        List<DeclaredResponse> responses = new ArrayList<>();
        for (DeclaredResponse each : declared) {
            String status = each.status();
            responses.add(
                    withGroups(found, each, status.startsWith(successes) || (isConditional && status.equals("304"))));
            if (!hasSuccess && status.equals("default")) {
                // With no other success, "default" is that as well as the failure.
                DeclaredResponse success = new DeclaredResponse("2XX", each.written(), each.node(), true, List.of());
                responses.add(0, withGroups(found, success, true));
            }
        }
        return resultsOf(responses);
    }

    static List<Result> resultsOf(List<DeclaredResponse> responses) {
        Set<String> words = new LinkedHashSet<>(List.of(""));
        responses.stream()
                .filter(DeclaredResponse::success)
                .forEach(each -> each.groups().forEach(group -> words.add(group.resultWords())));
        return words.stream().map(each -> new Result(each, responses)).toList();
    }

    private List<DeclaredResponse> declaredBy(Node operation) {
        List<DeclaredResponse> declared = new ArrayList<>();
        Nodes.members(operation, "responses").forEach((key, written) -> {
            String status = key.replace("xx", "XX");
            if (STATUS.matcher(status).matches()) {
                spec.resolve(written)
                        .ifPresent(node -> declared.add(new DeclaredResponse(status, written, node, false, List.of())));
            } else if (!key.startsWith("x-")) {
                spec.warn(written, "\"" + key + "\" is no HTTP status, so this response is left out");
            }
        });
        return declared;
    }

    private DeclaredResponse withGroups(Found found, DeclaredResponse response, boolean success) {
        String status = response.status();
        if (found.method().equals("HEAD") || status.startsWith("1") || status.equals("204") || status.equals("304")) {
            return response.with(success, List.of());
        }
        List<Offer> offers =
                spec.swagger() ? swaggerOffers(found.operation(), response) : contents.offersIn(response.node(), false);
        if (offers.isEmpty()) {
            return response.with(success, List.of());
        }
        return response.with(
                success,
                success
                        ? new HiddenStreams(spec, groups).groupsOf(offers, found, response.node())
                        : groups.ofResponse(offers, false));
    }

    private List<Offer> swaggerOffers(Node operation, DeclaredResponse response) {
        List<String> produces = contents.swaggerMediaTypes(operation, "produces");
        // An operation that says it produces a tar file does, even if the response has no schema.
        boolean hasBody = response.node().get("schema") != null
                || (response.status().equals("200")
                        && !Nodes.texts(operation.get("produces")).isEmpty()
                        && produces.stream().noneMatch(type -> MediaTypes.mentionsJson(type) || type.contains("*")));
        return hasBody ? contents.swaggerOffers(produces, response.node(), false) : List.of();
    }

    Outputs read(Found found, Result result) {
        String key = found.key(result.words());
        List<DeclaredResponse> declared = inOrder(result);
        String lowestSuccess = declared.stream()
                .filter(DeclaredResponse::success)
                .map(DeclaredResponse::status)
                .min(Comparator.naturalOrder())
                .orElse("");
        List<Response> responses = new ArrayList<>();
        for (DeclaredResponse each : declared) {
            String role = each.status().equals(lowestSuccess) ? "response" : roleOf(each);
            List<Group> chosen = groupsFor(each.success() ? result.words() : "", each);
            if (chosen.isEmpty()) {
                responses.add(response(each, null, ""));
            }
            for (int i = 0; i < chosen.size(); i++) {
                responses.add(response(each, body(each, chosen.get(i), key, i == 0 ? role : role + " item"), ""));
            }
        }
        List<Response> successes = responses.stream().filter(Response::success).toList();
        if (result.mayBeUnmodified()
                || successes.stream()
                                .map(ResponseReader::comparableType)
                                .distinct()
                                .count()
                        > 1) {
            return new Outputs(responses, resultModel(successes, key, found.operation()), true);
        }
        return new Outputs(responses, successes.isEmpty() ? null : typeOf(successes.get(0)), false);
    }

    /** A 304 comes last, since the first success is what a handler or the mock answers unless it says otherwise. */
    private static List<DeclaredResponse> inOrder(Result result) {
        List<DeclaredResponse> responses = new ArrayList<>(result.responses());
        if (result.mayBeUnmodified()) {
            responses.sort(Comparator.comparing(each -> each.status().equals("304")));
        }
        return responses;
    }

    private static List<Group> groupsFor(String words, DeclaredResponse response) {
        List<Group> asked = response.groups().stream()
                .filter(group -> group.resultWords().equals(words))
                .toList();
        return asked.isEmpty() ? response.groups().stream().filter(Group::isOwn).toList() : asked;
    }

    /** The bodies that failures have besides their usual one. In 2.0 a status has but one schema. */
    List<Response> furtherFailures(Found found, Result own) {
        List<Response> responses = new ArrayList<>();
        for (DeclaredResponse each : own.responses()) {
            for (Group group : each.groups()) {
                if (!spec.swagger() && !each.success() && !group.isOwn()) {
                    Content body = body(each, group, found.key(), roleOf(each) + " " + group.words());
                    responses.add(response(each, body, group.words()));
                }
            }
        }
        return responses;
    }

    private static String roleOf(DeclaredResponse response) {
        return response.status().equals("default") ? "error" : response.status() + " response";
    }

    private Response response(DeclaredResponse declared, @Nullable Content body, String variant) {
        return new Response(
                declared.status(),
                declared.success(),
                body,
                MetadataReader.summarized(declared.node()),
                variant,
                headersOf(declared));
    }

    private List<Response.Header> headersOf(DeclaredResponse response) {
        List<Response.Header> headers = new ArrayList<>();
        Nodes.members(response.node(), "headers").forEach((name, written) -> {
            // No method needs the headers of a failure, so a broken reference there fails no build.
            Node node = response.success()
                    ? spec.resolve(written).orElse(written)
                    : spec.references().targetOrSelf(written);
            boolean required = Nodes.isTrue(node.get("required"));
            Type type = response.success() || !isPlainScalar(spec.swagger() ? node : node.get("schema"))
                    ? null
                    : parameters.typeOf(node, new Origin.OfOperation(response.status(), name));
            if ((required || (type != null && !type.equals(ContentReader.STRING)))
                    && !name.equalsIgnoreCase("content-type")) {
                headers.add(new Response.Header(name, required, ContentReader.STRING.equals(type) ? null : type));
            }
        });
        return List.copyOf(headers);
    }

    /** Any other schema may make a model, which would take a name and which no method uses. */
    private static boolean isPlainScalar(@Nullable Node schema) {
        return schema != null
                && SCALARS.contains(Nodes.text(schema, "type"))
                && PLAIN_KEYWORDS.containsAll(schema.members().keySet());
    }

    private Content body(DeclaredResponse response, Group group, String key, String role) {
        return merger.typed(group, SpecContext.originOf(response.written(), response.node(), key, role));
    }

    private static @Nullable Type typeOf(Response response) {
        return response.content() == null ? null : response.content().type();
    }

    private static Optional<Type> comparableType(Response response) {
        return Optional.ofNullable(typeOf(response)).map(type -> type instanceof Type.Constrained ? type.bare() : type);
    }

    private Type resultModel(List<Response> successes, String key, Node operation) {
        List<UnionModel.Branch> branches = new ArrayList<>();
        Set<String> statuses = new HashSet<>();
        for (Response response : successes) {
            String name = WORDS.getOrDefault(response.status(), "status " + response.status());
            if (!statuses.add(response.status()) && response.content() != null) {
                name += " " + response.content().format().name().toLowerCase(Locale.ROOT);
            }
            branches.add(new UnionModel.Branch(name, typeOf(response), List.of(), response.meta()));
        }
        ModelId id = ModelId.ofResult(key);
        Meta meta = Meta.of(operation.location(), "What " + key + " gives when it succeeds.");
        spec.schemas()
                .add(new UnionModel(id, new Origin.OfOperation(key, "result"), meta, List.copyOf(branches), null));
        return new Type.Ref(id);
    }

    /** The headers of the successes, which all methods of the operation share. Null if there are none. */
    @Nullable
    ModelId headersModel(Found found, Result own) {
        String key = found.key();
        ModelId id = new ModelId(key + " #headers");
        Origin origin = new Origin.OfOperation(key, "headers");
        spec.schemas().reserve(id, origin);
        Map<String, Property> headers = new LinkedHashMap<>();
        for (DeclaredResponse response :
                inOrder(own).stream().filter(DeclaredResponse::success).toList()) {
            Nodes.members(response.node(), "headers")
                    .forEach((name, written) -> spec.resolve(written).ifPresent(node -> {
                        if (!name.equalsIgnoreCase("content-type")) {
                            Origin inner = Nodes.same(written, node)
                                    ? new Origin.Nested(id, name)
                                    : SpecContext.originOf(written, node, key, name);
                            headers.computeIfAbsent(
                                    name.toLowerCase(Locale.ROOT),
                                    unused -> new Property(
                                            name,
                                            parameters.typeOf(node, inner),
                                            false,
                                            Property.Access.READ_WRITE,
                                            null,
                                            MetadataReader.of(node)));
                        }
                    }));
        }
        if (headers.isEmpty()) {
            return null;
        }
        Meta meta = Meta.of(found.operation().location(), "The headers of a successful " + key + ".");
        spec.schemas().add(ObjectModel.of(id, origin, meta, List.copyOf(headers.values())));
        return id;
    }
}
