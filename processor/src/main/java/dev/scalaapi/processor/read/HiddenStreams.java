package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.OperationReader.Found;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the bodies that are streams although their media type is that of one JSON value. */
final class HiddenStreams {
    private static final StreamLayout RESULTS = new StreamLayout(StreamLayout.Kind.RESULT, List.of(), null);

    private final SpecContext spec;
    private final SchemaReader schemas;
    private final OfferGroups groups;

    HiddenStreams(SpecContext spec, OfferGroups groups) {
        this.spec = spec;
        this.schemas = spec.schemas();
        this.groups = groups;
    }

    /** The groups of a success. The older editions keep the method for one value, and get one for the stream. */
    List<Group> groupsOf(List<Offer> declared, Found found, Node response) {
        Node fern = found.operation().get("x-fern-streaming");
        String end = fern == null || fern.get("terminator") == null ? null : Nodes.text(fern, "terminator");
        List<Offer> offers = declared.stream()
                .map(each -> each.format() == Content.Format.EVENTS && end != null
                        ? each.with(new StreamLayout(StreamLayout.Kind.DATA, List.of(), end))
                        : each)
                .toList();
        List<Group> all = new ArrayList<>(groups.ofResponse(offers, true));
        Offer lead = all.get(0).lead();
        boolean hasStream = offers.stream().anyMatch(Offer::isStream);
        Optional<Offer> watch = spec.edition().separatesStreams()
                ? new Watches(spec).ofPath(found.path(), all.get(0))
                : Optional.empty();
        Offer stream = watch.or(() -> ofGateway(lead, response))
                .or(() -> fern == null || hasStream ? Optional.empty() : ofFern(lead, fern, end))
                .orElse(null);
        if (stream != null && spec.edition().retypesDialects()) {
            // What else the operation lists is for one value, which it never sends.
            return groups.group(
                    List.of(stream),
                    offers.stream()
                            .filter(each -> each.format() == Content.Format.EVENTS)
                            .toList());
        } else if (stream != null
                && lead.format() == Content.Format.JSON
                && all.stream().noneMatch(group -> group.lead().format() == stream.format())) {
            String words = VariantWords.of(stream);
            groups.add(words, stream, all);
            spec.note(
                    response,
                    "this response is a stream, and the operation's own method fails on a second item; call the one that"
                            + " ends in As" + (words.equals("lines") ? "Lines" : "Events") + ", or set edition = 3");
        }
        return all;
    }

    /** grpc-gateway reads a message from each line of a body that it describes so. */
    static List<Offer> ofRequest(List<Offer> offers, Node body, SpecContext spec) {
        if (Nodes.text(body, "description").endsWith("(streaming inputs)")) {
            for (Offer offer : offers) {
                if (offer.ofRequest() && offer.format() == Content.Format.JSON && offer.schema() != null) {
                    if (spec.edition().retypesDialects()) {
                        return List.of(offer.streaming(Content.Format.JSON_LINES, offer.schema(), StreamLayout.PLAIN));
                    }
                    spec.note(
                            body, "this body is a stream, but holds only one item here; edition = 3 takes any number");
                }
            }
        }
        return offers;
    }

    /** grpc-gateway wraps each message as a result, and says so in the title. Its first versions left the wrapper out. */
    private Optional<Offer> ofGateway(Offer offer, Node response) {
        Node schema = offer.schema();
        if (schema == null || (offer.format() != Content.Format.JSON && offer.format() != Content.Format.JSON_LINES)) {
            return Optional.empty();
        }
        boolean isDescribed = Nodes.text(response, "description").contains("(streaming responses)");
        if (!isDescribed && !Nodes.textOf(schemas.keywordOf(schema, "title")).startsWith("Stream result of ")) {
            return Optional.empty();
        }
        Map<String, Node> properties = schemas.propertySchemas(schema);
        Node result = Set.of("result", "error").containsAll(properties.keySet()) ? properties.get("result") : null;
        return Optional.ofNullable(result == null && isDescribed && schemas.isObject(schema) ? schema : result)
                // This message stands for raw bytes, which are sent without lines.
                .filter(item -> !schemas.wordFor(item).endsWith("HttpBody"))
                .map(item -> offer.streaming(Content.Format.JSON_LINES, item, RESULTS));
    }

    /** With a condition, the operation streams only if the request asks it to. */
    private static Optional<Offer> ofFern(Offer offer, Node extension, @Nullable String end) {
        boolean streams = Nodes.isTrue(extension)
                || (extension.get("format") != null && extension.get("stream-condition") == null);
        if (!streams || offer.schema() == null || offer.format() != Content.Format.JSON) {
            return Optional.empty();
        }
        return Optional.of(
                Nodes.text(extension, "format").equals("sse")
                        ? offer.streaming(
                                Content.Format.EVENTS,
                                offer.schema(),
                                new StreamLayout(StreamLayout.Kind.DATA, List.of(), end))
                        : offer.streaming(Content.Format.JSON_LINES, offer.schema(), StreamLayout.PLAIN));
    }
}
