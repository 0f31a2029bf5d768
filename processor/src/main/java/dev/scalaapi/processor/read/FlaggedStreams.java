package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.StreamFlag;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.read.MethodPlan.Result;
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.OperationReader.Found;
import dev.scalaapi.processor.read.RequestFlags.Flag;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the operations whose response a flag switches to a stream, and parts that stream from the plain result. */
final class FlaggedStreams {
    private static final String WORD = "streaming";
    private static final String CONDITIONAL = "x-fern-streaming";
    private static final String OVERLOAD = "x-speakeasy-sse-overload";
    private static final Pattern NAMES =
            Pattern.compile("(is|use|enable|should)?(stream(ing|ed)?|sse)(response|output|results?)?|watch");

    private final SpecContext spec;
    private final Watches watches;
    private final UndeclaredStreams undeclared;

    /**
     * An operation's responses without and with its flag.
     *
     * @param isSeparate whether the plain method has no part in the stream, and refuses the flag
     * @param isShared whether the plain method can give the stream too, so that a service needs no other
     */
    record Split(Flag flag, List<DeclaredResponse> plain, Result stream, boolean isSeparate, boolean isShared) {
        List<Result> plainResults() {
            return ResponseReader.resultsOf(plain);
        }

        MethodPlan streaming(MethodPlan method) {
            boolean clientOnly =
                    isShared || (method.variant() != null && method.variant().clientOnly());
            return new MethodPlan(method.body(), stream, new Operation.Variant(streamingWords(method), clientOnly));
        }

        /** Null for a method that asks for another media type, or whose body has no place for the flag. */
        @Nullable
        StreamFlag flagOf(Found found, MethodPlan method, List<Argument> signature) {
            boolean streams = method.result().words().equals(WORD);
            if (!(streams || method.result().words().isEmpty())
                    || !flag.bodies().contains(method.body())) {
                return null;
            }
            // An older edition goes on answering a request without the flag as it did.
            boolean isOn = flag.isOnByDefault() && isSeparate;
            String twin = found.key(streams ? method.body() : streamingWords(method));
            for (int i = 0; i < signature.size(); i++) {
                if (flag.isIn(signature.get(i))) {
                    int outer = signature.get(i).parameter() == null ? 0 : 1;
                    return new StreamFlag(
                            streams,
                            twin,
                            i,
                            flag.path().subList(outer, flag.path().size()),
                            isOn);
                }
            }
            return null;
        }

        private static String streamingWords(MethodPlan method) {
            return (method.body() + " " + WORD).strip();
        }
    }

    FlaggedStreams(SpecContext spec) {
        this.spec = spec;
        this.watches = new Watches(spec);
        this.undeclared = new UndeclaredStreams(spec);
    }

    /** Null if the operation has no such flag. {@code own} is what its own method would give. */
    @Nullable
    Split of(Found found, List<ParameterReader.Declared> parameters, List<Group> bodies, Result own) {
        Node extension = found.operation().get(CONDITIONAL);
        Node overload = found.operation().get(OVERLOAD);
        if (extension instanceof Node.Bool || (overload instanceof Node.Bool given && !given.value())) {
            return null;
        }
        RequestFlags flags = new RequestFlags(spec, parameters, bodies);
        Node condition = extension == null ? null : extension.get("stream-condition");
        if (extension != null && condition != null) {
            return asDeclared(extension, condition, flags, own.responses());
        }
        Split split = flags.named(NAMES)
                // Without a condition the extension says that the operation always streams.
                .filter(flag -> extension == null || extension.get("format") == null)
                .flatMap(flag -> asFound(found, flag, parameters, own.responses()))
                .orElse(null);
        if (split == null && overload != null) {
            spec.warnInNewest(
                    overload,
                    "\"" + OVERLOAD + "\" needs a boolean \"stream\" in the body or query, and a success with"
                            + " text/event-stream; it is ignored");
        }
        return split;
    }

    private Optional<Split> asFound(
            Found found, Flag flag, List<ParameterReader.Declared> parameters, List<DeclaredResponse> responses) {
        Optional<Group> json = groupsOf(responses)
                .filter(group -> group.isOwn() && group.lead().format() == Content.Format.JSON)
                .findFirst();
        Function<Group, Optional<Offer>> implied = flag.name().equalsIgnoreCase("watch")
                ? list -> watches.ofList(list, parameters)
                        .filter(unused -> found.method().equals("GET"))
                : plain -> undeclared.of(flag, found.method(), plain.lead(), descriptionsOf(found, responses));
        return declaredStream(responses)
                // A path that always watches has the flag too, which then switches nothing.
                .filter(group -> group.lead().layout().kind() != StreamLayout.Kind.WATCH)
                .or(() -> json.flatMap(implied).map(FlaggedStreams::groupOf))
                .map(stream -> split(flag, stream, responses, null));
    }

    private static String descriptionsOf(Found found, List<DeclaredResponse> responses) {
        return Stream.concat(
                        Stream.of(found.operation()),
                        responses.stream().filter(DeclaredResponse::success).map(DeclaredResponse::node))
                .map(each -> Nodes.text(each, "description"))
                .collect(Collectors.joining(" "));
    }

    private @Nullable Split asDeclared(
            Node extension, Node condition, RequestFlags flags, List<DeclaredResponse> responses) {
        String place = Nodes.textOf(condition).replaceFirst("^\\$request\\.", "");
        Flag flag = flags.at(List.of(place.split("\\.", -1))).orElse(null);
        Node item = extension.get("response-stream");
        Optional<Group> declared = declaredStream(responses);
        if (flag == null
                || responses.stream().noneMatch(DeclaredResponse::success)
                || (item == null && declared.isEmpty())) {
            spec.warnInNewest(
                    condition,
                    (flag == null
                                    ? "the request has no boolean \"" + place + "\" in its body or query"
                                    : "the stream needs a success with its media type, or with \"response-stream\"")
                            + ", so the operation gets no method that streams");
            return null;
        }
        Group stream = item == null ? declared.orElseThrow() : groupOf(streamOf(item, extension, declared));
        return split(flag, stream, responses, extension.get("response"));
    }

    private static Offer streamOf(Node item, Node extension, Optional<Group> declared) {
        String format = Nodes.text(extension, "format");
        Optional<Offer> lead = declared.map(Group::lead);
        if (format.isEmpty()
                ? lead.filter(each -> each.format() == Content.Format.EVENTS).isPresent()
                : format.equals("sse")) {
            String end = extension.get("terminator") == null ? null : Nodes.text(extension, "terminator");
            return Offer.ofItems(
                    "", Content.Format.EVENTS, item, new StreamLayout(StreamLayout.Kind.DATA, List.of(), end));
        }
        String type = lead.filter(each -> each.format() == Content.Format.JSON_LINES)
                .map(Offer::mediaType)
                .orElse(ContentReader.JSON);
        return Offer.ofItems(type, Content.Format.JSON_LINES, item, StreamLayout.PLAIN);
    }

    /** {@code plainSchema} replaces that of the plain result, which then may describe both. */
    private Split split(Flag flag, Group stream, List<DeclaredResponse> responses, @Nullable Node plainSchema) {
        List<DeclaredResponse> successes =
                responses.stream().filter(DeclaredResponse::success).toList();
        DeclaredResponse home = Stream.concat(
                        successes.stream()
                                .filter(each -> each.groups().stream()
                                        .anyMatch(group -> group.lead().isStream())),
                        Stream.concat(
                                successes.stream().filter(each -> !each.groups().isEmpty()), successes.stream()))
                .findFirst()
                .orElseThrow();
        // Any other success would make the result a choice again.
        List<DeclaredResponse> streamed = responses.stream()
                .map(each -> each.status().equals(home.status())
                        ? each.with(true, List.of(new Group("", stream.offers(), List.of())))
                        : each.with(false, each.groups()))
                .toList();
        boolean hasPlain = plainSchema != null
                || groupsOf(responses)
                        .anyMatch(group -> group.isOwn() && !group.lead().isStream());
        boolean isSeparate = hasPlain && spec.edition().separatesStreams();
        boolean isShared = !isSeparate
                && groupsOf(responses)
                        .anyMatch(group -> group.isOwn() && group.lead().isStream());
        List<DeclaredResponse> plain = new ArrayList<>();
        for (DeclaredResponse each : responses) {
            if (!isSeparate || !each.success()) {
                plain.add(each);
                continue;
            }
            List<Group> groups = withoutStream(each.groups(), stream);
            if (plainSchema != null && each.status().equals(home.status())) {
                groups.removeIf(Group::isOwn);
                groups.add(0, groupOf(Offer.implied(ContentReader.JSON, Content.Format.JSON, plainSchema)));
            }
            if (each.groups().isEmpty() || groups.stream().anyMatch(Group::isOwn)) {
                plain.add(each.with(true, groups));
            }
        }
        return new Split(flag, plain, new Result(WORD, streamed), isSeparate, isShared);
    }

    /** A stream in a second format gets a method of its own, as any further media type does. */
    private static List<Group> withoutStream(List<Group> groups, Group stream) {
        List<Group> rest = new ArrayList<>();
        for (Group group : groups) {
            if (!group.lead().isStream()) {
                rest.add(group);
            } else if (group.lead().format() != stream.lead().format()) {
                rest.add(group.isOwn() ? new Group(VariantWords.of(group.lead()), group.offers(), List.of()) : group);
            }
        }
        return rest;
    }

    private static Optional<Group> declaredStream(List<DeclaredResponse> responses) {
        return groupsOf(responses).filter(group -> group.lead().isStream()).findFirst();
    }

    private static Stream<Group> groupsOf(List<DeclaredResponse> responses) {
        return responses.stream().filter(DeclaredResponse::success).flatMap(each -> each.groups().stream());
    }

    private static Group groupOf(Offer offer) {
        return new Group("", List.of(offer), List.of());
    }
}
