package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.Metas;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the responses of an operation, and works out what a successful call gives. */
final class ResponseReader {
    private static final Pattern STATUS = Pattern.compile("[1-5](\\d\\d|XX)|default");
    private static final Map<String, String> WORDS = Map.of(
            "200", "ok",
            "201", "created",
            "202", "accepted",
            "204", "no content",
            "205", "reset content",
            "206", "partial content",
            "207", "multi status",
            "2XX", "success");

    private final Spec spec;
    private final Contents contents;
    private final ParameterReader parameters;

    record Answers(
            List<Response> responses,
            @Nullable Type result,
            boolean resultIsChoice,
            @Nullable ModelId headers) {}

    private record Declared(String status, Node written, Node node) {}

    ResponseReader(Spec spec, Contents contents, ParameterReader parameters) {
        this.spec = spec;
        this.contents = contents;
        this.parameters = parameters;
    }

    Answers read(Node operation, String key, boolean head) {
        List<Declared> declared = declaredBy(operation);
        // A 1xx never ends a call. A server that is not asked to switch protocols answers 200 instead.
        List<Declared> successful = startingWith("2", declared);
        if (successful.isEmpty()) {
            successful.addAll(startingWith("3", declared));
        }
        if (successful.isEmpty()) {
            // With no other success, "default" is that as well as the failure.
            startingWith("default", declared)
                    .forEach(each -> successful.add(new Declared("2XX", each.written(), each.node())));
            declared.addAll(0, successful);
        }
        TreeSet<String> successStatuses = new TreeSet<>();
        successful.forEach(each -> successStatuses.add(each.status()));
        List<Response> responses = new ArrayList<>();
        for (Declared each : declared) {
            String status = each.status();
            boolean success = successStatuses.contains(status);
            String role = success && status.equals(successStatuses.first())
                    ? "response"
                    : status.equals("default") ? "error" : status + " response";
            boolean bodiless = head || status.startsWith("1") || status.equals("204") || status.equals("304");
            List<Content> bodies = bodiless ? List.of() : bodies(operation, each, success, key, role);
            Meta meta = Metas.of(each.node());
            if (bodies.isEmpty()) {
                responses.add(new Response(status, success, null, meta));
            }
            bodies.forEach(body -> responses.add(new Response(status, success, body, meta)));
        }
        List<Response> successes = responses.stream().filter(Response::success).toList();
        ModelId headers = headersModel(successful, key, operation);
        if (successes.size() > 1
                && successes.stream()
                                .map(ResponseReader::comparableType)
                                .distinct()
                                .count()
                        > 1) {
            return new Answers(List.copyOf(responses), resultModel(successes, key, operation), true, headers);
        }
        return new Answers(
                List.copyOf(responses), successes.isEmpty() ? null : typeOf(successes.get(0)), false, headers);
    }

    private static List<Declared> startingWith(String prefix, List<Declared> all) {
        List<Declared> found = new ArrayList<>(all);
        found.removeIf(each -> !each.status().startsWith(prefix));
        return found;
    }

    private List<Declared> declaredBy(Node operation) {
        List<Declared> declared = new ArrayList<>();
        Nodes.members(operation, "responses").forEach((key, written) -> {
            String status = key.replace("xx", "XX");
            if (STATUS.matcher(status).matches()) {
                spec.resolve(written).ifPresent(node -> declared.add(new Declared(status, written, node)));
            } else if (!key.startsWith("x-")) {
                spec.problems()
                        .warning(written.location(), "\"" + key + "\" is no HTTP status, so this response is left out");
            }
        });
        return declared;
    }

    private static @Nullable Type typeOf(Response response) {
        return response.content() == null ? null : response.content().type();
    }

    private static Optional<Type> comparableType(Response response) {
        return Optional.ofNullable(typeOf(response)).map(type -> type instanceof Type.Constrained ? type.bare() : type);
    }

    /** The best offer; for a success, also those that are something else than another notation for it. */
    private List<Content> bodies(Node operation, Declared response, boolean success, String key, String role) {
        List<Contents.Offer> offers =
                spec.swagger() ? swaggerOffers(operation, response) : contents.offersIn(response.node());
        if (offers.isEmpty()) {
            return List.of();
        }
        offers = offers.stream().map(ResponseReader::withoutForms).toList();
        Contents.Offer best = contents.best(offers);
        Map<Content.Format, Contents.Offer> chosen = new LinkedHashMap<>(Map.of(best.format(), best));
        for (Contents.Offer offer : offers) {
            if (success && !spec.swagger() && isFileOrStream(offer)) {
                chosen.putIfAbsent(offer.format(), offer);
            }
        }
        List<Content> bodies = new ArrayList<>();
        for (Contents.Offer offer : chosen.values()) {
            Origin origin =
                    Spec.originOf(response.written(), response.node(), key, bodies.isEmpty() ? role : role + " item");
            Content content = contents.content(offer, origin);
            bodies.add(
                    new Content(acceptedType(content, offers), content.format(), content.type(), content.examples()));
        }
        return bodies;
    }

    private boolean isFileOrStream(Contents.Offer offer) {
        return offer.format() == Content.Format.EVENTS
                || offer.format() == Content.Format.JSON_LINES
                || (offer.schema() != null && spec.schemas().isBinary(offer.schema()));
    }

    private static Contents.Offer withoutForms(Contents.Offer offer) {
        boolean form = offer.format() == Content.Format.FORM || offer.format() == Content.Format.MULTIPART;
        return form
                ? new Contents.Offer(offer.mediaType(), Content.Format.BINARY, null, List.of(), offer.node())
                : offer;
    }

    /** Raw content that comes in several types is described by a range that holds them all. */
    private static String acceptedType(Content content, List<Contents.Offer> offers) {
        if (content.format() != Content.Format.BINARY && content.format() != Content.Format.TEXT) {
            return content.mediaType();
        }
        List<String> types = offers.stream()
                .filter(offer -> offer.format() == content.format())
                .map(offer -> Contents.essence(offer.mediaType()))
                .distinct()
                .toList();
        if (types.size() < 2) {
            return content.mediaType();
        }
        List<String> families = types.stream()
                .map(type -> type.replaceFirst("/.*", ""))
                .distinct()
                .toList();
        return families.size() == 1 ? families.get(0) + "/*" : "*/*";
    }

    private List<Contents.Offer> swaggerOffers(Node operation, Declared response) {
        List<String> produces = contents.swaggerMediaTypes(operation, "produces");
        if (response.node().get("schema") != null) {
            return contents.swaggerOffers(produces, response.node());
        }
        // An operation that says it produces a tar file does, even if the response has no schema.
        boolean raw = response.status().equals("200")
                && !Nodes.texts(operation.get("produces")).isEmpty()
                && produces.stream().noneMatch(type -> type.contains("json") || type.contains("*"));
        return raw ? contents.swaggerOffers(produces, response.node()) : List.of();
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
        ModelId id = new ModelId(key + " #result");
        Meta meta =
                new Meta(operation.location(), "What " + key + " gives when it succeeds.", false, List.of(), Map.of());
        spec.schemas()
                .add(new UnionModel(id, new Origin.OfOperation(key, "result"), meta, List.copyOf(branches), null));
        return new Type.Ref(id);
    }

    private @Nullable ModelId headersModel(List<Declared> successful, String key, Node operation) {
        ModelId id = new ModelId(key + " #headers");
        Origin origin = new Origin.OfOperation(key, "headers");
        spec.schemas().reserve(id, origin);
        Map<String, Property> headers = new LinkedHashMap<>();
        for (Declared response : successful) {
            Nodes.members(response.node(), "headers")
                    .forEach((name, written) -> spec.resolve(written).ifPresent(node -> {
                        if (!name.equalsIgnoreCase("content-type")) {
                            Origin inner = Nodes.same(written, node)
                                    ? new Origin.Nested(id, name)
                                    : Spec.originOf(written, node, key, name);
                            headers.computeIfAbsent(
                                    name.toLowerCase(Locale.ROOT),
                                    unused -> new Property(
                                            name,
                                            parameters.typeOf(node, inner),
                                            false,
                                            Property.Access.READ_WRITE,
                                            null,
                                            Metas.of(node)));
                        }
                    }));
        }
        if (headers.isEmpty()) {
            return null;
        }
        Meta meta =
                new Meta(operation.location(), "The headers of a successful " + key + ".", false, List.of(), Map.of());
        spec.schemas()
                .add(new ObjectModel(
                        id, origin, meta, List.copyOf(headers.values()), null, false, List.of(), List.of(), null));
        return id;
    }
}
