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
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the responses of an operation, and works out what a successful call gives. */
final class ResponseReader {
    private static final Pattern STATUS = Pattern.compile("[1-5](\\d\\d|XX)|default");
    private static final Map<String, String> WORDS = Map.of(
            "200",
            "ok",
            "201",
            "created",
            "202",
            "accepted",
            "204",
            "no content",
            "205",
            "reset content",
            "206",
            "partial content",
            "207",
            "multi status",
            "304",
            "not modified",
            "2XX",
            "success");
    private static final String IF_MODIFIED = "if modified";

    private final SpecContext spec;
    private final ContentReader contents;
    private final ParameterReader parameters;
    private final OfferGroups groups;
    private final OfferMerger groupContents;

    record Answers(
            List<Response> responses,
            @Nullable Type result,
            boolean resultIsChoice,
            @Nullable ModelId headers) {
        Answers with(List<Response> more) {
            return new Answers(
                    Stream.concat(responses.stream(), more.stream()).toList(), result, resultIsChoice, headers);
        }
    }

    /** A further result of an operation; {@code words} are such as "as csv". */
    record Choice(String words, boolean clientOnly) {}

    /**
     * What decides how the responses are read.
     *
     * @param isConditional whether the request has a header that may bring a 304
     */
    record Source(Node operation, String key, boolean isHead, boolean isConditional) {}

    private record Declared(String status, Node written, Node node) {}

    ResponseReader(SpecContext spec, ContentReader contents, ParameterReader parameters) {
        this.spec = spec;
        this.contents = contents;
        this.parameters = parameters;
        EncodingReader encodings = new EncodingReader(spec);
        this.groups = new OfferGroups(spec, contents, encodings, false);
        this.groupContents = new OfferMerger(spec, contents, encodings);
    }

    /** For the operation's own method. */
    Answers read(Source source) {
        List<Declared> declared = declaredBy(source.operation());
        List<Declared> successful =
                successful(declared, source.isConditional() && spec.edition().typesEveryBody());
        return answers(
                source, "", declared, successful, () -> headersModel(successful, source.key(), source.operation()));
    }

    /** For a variant, which has the headers of its operation. */
    Answers read(Source source, Choice choice, @Nullable ModelId headers) {
        List<Declared> declared = declaredBy(source.operation());
        List<Declared> successful = successful(declared, source.isConditional());
        return answers(source, choice.words(), declared, successful, () -> headers)
                .with(furtherFailures(source));
    }

    /** The results that an operation has besides that of its own method. */
    List<Choice> choices(Source source) {
        List<Declared> declared = declaredBy(source.operation());
        List<Declared> successful = successful(declared, false);
        Map<String, Choice> choices = new LinkedHashMap<>();
        for (Declared each : successful) {
            groupsOf(source, each, true).stream()
                    .filter(group -> !group.words().isEmpty())
                    .forEach(group ->
                            choices.putIfAbsent(group.words(), new Choice("as " + group.words(), group.clientOnly())));
        }
        if (source.isConditional()
                && !spec.edition().typesEveryBody()
                && successful(declaredBy(source.operation()), true).size() > successful.size()) {
            choices.put(IF_MODIFIED, new Choice(IF_MODIFIED, true));
        }
        return List.copyOf(choices.values());
    }

    /** The bodies that failures have besides their usual one. In 2.0 a status has but one schema. */
    List<Response> furtherFailures(Source source) {
        List<Declared> failures = spec.swagger() ? new ArrayList<>() : declaredBy(source.operation());
        List<Declared> successful = successful(failures, false);
        failures.removeIf(
                each -> successful.stream().anyMatch(other -> other.status().equals(each.status())));
        List<Response> responses = new ArrayList<>();
        for (Declared each : failures) {
            for (OfferGroups.Group group : groupsOf(source, each, false)) {
                if (!group.words().isEmpty() && !group.clientOnly()) {
                    String role = failureRole(each.status()) + " " + group.words();
                    Content body = body(each, group, source.key(), role);
                    responses.add(new Response(
                            each.status(), false, body, MetadataReader.summarized(each.node()), group.words()));
                }
            }
        }
        return responses;
    }

    /** May add to {@code declared}, and reorder it. */
    private static List<Declared> successful(List<Declared> declared, boolean withNotModified) {
        // A 1xx never ends a call. A server that is not asked to switch protocols answers 200 instead.
        List<Declared> successful = startingWith("2", declared);
        if (successful.isEmpty()) {
            successful.addAll(startingWith("3", declared));
        } else if (withNotModified) {
            // The first success is what a handler or the mock answers unless it says otherwise.
            List<Declared> notModified = startingWith("304", declared);
            declared.removeIf(each -> each.status().equals("304"));
            declared.addAll(notModified);
            successful.addAll(notModified);
        }
        if (successful.isEmpty()) {
            // With no other success, "default" is that as well as the failure.
            startingWith("default", declared)
                    .forEach(each -> successful.add(new Declared("2XX", each.written(), each.node())));
            declared.addAll(0, successful);
        }
        return successful;
    }

    private Answers answers(
            Source source,
            String words,
            List<Declared> declared,
            List<Declared> successful,
            Supplier<@Nullable ModelId> headersModel) {
        String key = words.isEmpty() ? source.key() : source.key() + " " + words;
        TreeSet<String> successStatuses = new TreeSet<>();
        successful.forEach(each -> successStatuses.add(each.status()));
        List<Response> responses = new ArrayList<>();
        for (Declared each : declared) {
            String status = each.status();
            boolean success = successStatuses.contains(status);
            String role = success && status.equals(successStatuses.first()) ? "response" : failureRole(status);
            List<OfferGroups.Group> all = groupsOf(source, each, success);
            List<OfferGroups.Group> own = all.stream()
                    .filter(group -> success && words.equals("as " + group.words()))
                    .toList();
            List<OfferGroups.Group> chosen = own.isEmpty()
                    ? all.stream().filter(group -> group.words().isEmpty()).toList()
                    : own;
            Meta meta = MetadataReader.summarized(each.node());
            if (chosen.isEmpty()) {
                responses.add(new Response(status, success, null, meta));
            }
            for (int i = 0; i < chosen.size(); i++) {
                responses.add(new Response(
                        status, success, body(each, chosen.get(i), key, i == 0 ? role : role + " item"), meta));
            }
        }
        List<Response> successes = responses.stream().filter(Response::success).toList();
        ModelId headers = headersModel.get();
        boolean mayBeUnmodified =
                successStatuses.contains("304") && successStatuses.first().startsWith("2");
        if (mayBeUnmodified
                || successes.stream()
                                .map(ResponseReader::comparableType)
                                .distinct()
                                .count()
                        > 1) {
            return new Answers(List.copyOf(responses), resultModel(successes, key, source), true, headers);
        }
        return new Answers(
                List.copyOf(responses), successes.isEmpty() ? null : typeOf(successes.get(0)), false, headers);
    }

    private static String failureRole(String status) {
        return status.equals("default") ? "error" : status + " response";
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

    /** The operation's own method has the best offer; for a success, also the files and streams beside it. */
    private List<OfferGroups.Group> groupsOf(Source source, Declared response, boolean success) {
        String status = response.status();
        if (source.isHead() || status.startsWith("1") || status.equals("204") || status.equals("304")) {
            return List.of();
        }
        List<ContentReader.Offer> offers = (spec.swagger()
                        ? swaggerOffers(source.operation(), response)
                        : contents.offersIn(response.node()))
                .stream()
                        .map(offer -> offer.isForm() ? offer.as(Content.Format.BINARY) : offer)
                        .toList();
        if (offers.isEmpty()) {
            return List.of();
        }
        ContentReader.Offer best = contents.best(offers);
        Map<Content.Format, ContentReader.Offer> leads = new LinkedHashMap<>(Map.of(best.format(), best));
        for (ContentReader.Offer offer : offers) {
            if (success && !spec.swagger() && isFileOrStream(offer)) {
                leads.putIfAbsent(offer.format(), offer);
            }
        }
        return groups.of(offers, List.copyOf(leads.values()));
    }

    private Content body(Declared response, OfferGroups.Group group, String key, String role) {
        Origin origin = SpecContext.originOf(response.written(), response.node(), key, role);
        return groupContents.typed(group, SpecContext.inVariant(origin, group.words()), false);
    }

    private boolean isFileOrStream(ContentReader.Offer offer) {
        return offer.format() == Content.Format.EVENTS
                || offer.format() == Content.Format.JSON_LINES
                || (offer.schema() != null && spec.schemas().isBinary(offer.schema()));
    }

    private List<ContentReader.Offer> swaggerOffers(Node operation, Declared response) {
        List<String> produces = contents.swaggerMediaTypes(operation, "produces");
        if (response.node().get("schema") != null) {
            return contents.swaggerOffers(produces, response.node());
        }
        // An operation that says it produces a tar file does, even if the response has no schema.
        boolean raw = response.status().equals("200")
                && !Nodes.texts(operation.get("produces")).isEmpty()
                && produces.stream().noneMatch(type -> MediaTypes.mentionsJson(type) || type.contains("*"));
        return raw ? contents.swaggerOffers(produces, response.node()) : List.of();
    }

    private Type resultModel(List<Response> successes, String key, Source source) {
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
        Meta meta = new Meta(
                source.operation().location(), "What " + key + " gives when it succeeds.", false, List.of(), Map.of());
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
        Meta meta =
                new Meta(operation.location(), "The headers of a successful " + key + ".", false, List.of(), Map.of());
        spec.schemas()
                .add(new ObjectModel(
                        id, origin, meta, List.copyOf(headers.values()), null, false, List.of(), List.of(), null));
        return id;
    }
}
