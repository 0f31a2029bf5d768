package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.EventSchema;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Works out what the items of an event stream are: the data of its events, or the whole events. */
final class EventStreams {
    private static final Set<String> FIELDS = Set.of("event", "data", "id", "retry", "comment");

    private final SpecContext spec;
    private final SchemaReader schemas;
    private final EventCases cases;

    /** The type of the items, and how they stand on the wire. */
    record Items(Type type, StreamLayout layout) {}

    EventStreams(SpecContext spec) {
        this.spec = spec;
        this.schemas = spec.schemas();
        this.cases = new EventCases(spec);
    }

    /** {@code plainType} is that of the offer's own schema, which is asked for only if it is used. */
    Items of(Offer offer, Origin origin, Supplier<Type> plainType) {
        Node itemSchema = ItemSchemas.itemSchemaOf(offer.node(), spec);
        Node own = offer.schema() == null ? null : schemas.itemOrSelf(offer.schema());
        Node described = itemSchema != null ? itemSchema : own;
        List<EventSchema> events = described == null ? List.of() : schemas.eventsOf(described);
        String end = Stream.of("x-speakeasy-sse-sentinel", "x-sse-sentinel")
                .map(key -> Nodes.text(offer.node(), key))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(offer.layout().end());

        boolean hasData = events.stream().anyMatch(each -> each.data() != null);
        boolean isWhole = itemSchema != null ? hasData : hasData && areWhole(events);
        if (described == null || !isWhole) {
            return new Items(plainType.get(), new StreamLayout(cases.kindOf(own), List.of(), end));
        }
        boolean holdsJsonText = events.stream().anyMatch(this::holdsJsonText);
        if (spec.edition().retypesDialects() && (itemSchema != null || holdsJsonText)) {
            return cases.typed(described, events, origin, end);
        } else if (itemSchema != null && (own == null || !Nodes.same(own, itemSchema))) {
            return new Items(plainType.get(), cases.within(own, described, events, end));
        }
        boolean isCertain = end != null
                || itemSchema != null
                || holdsJsonText
                || events.stream()
                        .anyMatch(each ->
                                !each.names().isEmpty() || each.properties().containsKey("retry"));
        if (holdsJsonText) {
            spec.note(described, "the data of these events is JSON, but is given as text; edition = 3 types it");
        } else if (!isCertain && !spec.edition().retypesDialects()) {
            spec.note(
                    described,
                    "this schema may describe a whole event or only its data: a client reads both, but a server and the"
                            + " mock send all of it as the data; with edition = 3 they send it as the event's fields");
            return new Items(plainType.get(), new StreamLayout(StreamLayout.Kind.DATA_OR_WHOLE_EVENT, List.of(), null));
        }
        return new Items(plainType.get(), new StreamLayout(StreamLayout.Kind.WHOLE_EVENT, List.of(), end));
    }

    /** Nothing is required that an event cannot have. A published spec has a stray property in one of many events. */
    private boolean areWhole(List<EventSchema> events) {
        long pure = events.stream()
                .filter(each -> FIELDS.containsAll(each.properties().keySet()))
                .count();
        return 2 * pure > events.size() && events.stream().allMatch(this::mayBeWhole);
    }

    private boolean mayBeWhole(EventSchema event) {
        Node name = event.properties().get("event");
        Node id = event.properties().get("id");
        return !event.properties().isEmpty()
                && FIELDS.containsAll(event.required())
                && (name == null || schemas.isString(name) || schemas.isFreeForm(name))
                && (name != null || id == null || schemas.isString(id));
    }

    private boolean holdsJsonText(EventSchema event) {
        Node data = event.data();
        return data != null
                && schemas.jsonContentOf(data)
                        .filter(content -> !Nodes.same(content, data))
                        .isPresent();
    }
}
