package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.EventSchema;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** For events whose data is the item: what that data is under each name. */
final class EventCases {
    private static final Pattern END = Pattern.compile("(?i)\\W*(done|end|eof|eos)\\W*");

    private final SpecContext spec;
    private final SchemaReader schemas;
    private final Set<ModelId> added = new HashSet<>();

    /**
     * The data under one name, which is empty for any.
     *
     * @param fixedText set if the data is always the same
     */
    private record Case(
            String name,
            Node schema,
            boolean isText,
            @Nullable String fixedText,
            boolean isTerminal) {
        boolean endsStream(@Nullable String declaredEnd) {
            return fixedText != null
                    && (fixedText.equals(declaredEnd)
                            || (name.isEmpty()
                                    && (isTerminal || END.matcher(fixedText).matches())));
        }
    }

    EventCases(SpecContext spec) {
        this.spec = spec;
        this.schemas = spec.schemas();
    }

    /** A browser hears a named event only if it listens for the name, so the older editions go on sending none. */
    StreamLayout.Kind kindOf(@Nullable Node data) {
        return data != null
                        && spec.edition().retypesDialects()
                        && (schemas.isChoice(data) || schemas.keywordOf(data, "discriminator") != null)
                ? StreamLayout.Kind.TAGGED
                : StreamLayout.Kind.DATA;
    }

    private List<Case> casesOf(List<EventSchema> events, Location place) {
        List<Case> cases = new ArrayList<>();
        for (EventSchema event : events) {
            Node data = Objects.requireNonNullElseGet(event.data(), () -> text(place));
            Node json = schemas.jsonContentOf(data).orElse(null);
            String mediaType = Nodes.textOf(schemas.keywordOf(data, "contentMediaType"));
            boolean isText =
                    json == null || (!mediaType.isEmpty() && !MediaTypes.isJson(mediaType) && schemas.isString(json));
            String fixed = isText ? schemas.onlyValueOf(data).map(Nodes::textOf).orElse(null) : null;
            Node schema = json != null ? json : schemas.isFreeForm(data) ? text(data.location()) : data;
            for (String name : event.names().isEmpty() ? List.of("") : event.names()) {
                cases.add(new Case(name, schema, isText, fixed, event.isTerminal()));
            }
        }
        return cases;
    }

    private static Node text(Location place) {
        return new Node.Mapping(Map.of("type", new Node.Text("string", place)), place);
    }

    private static @Nullable String endOf(List<Case> cases, @Nullable String declared) {
        return declared != null
                ? declared
                : cases.stream()
                        .filter(each -> each.endsStream(null))
                        .findFirst()
                        .map(Case::fixedText)
                        .orElse(null);
    }

    /** The cases of the items, by name. */
    private static Map<String, List<Case>> byName(List<Case> cases, @Nullable String end) {
        return cases.stream()
                .filter(each -> each.fixedText() == null || !each.fixedText().equals(end))
                .collect(Collectors.groupingBy(Case::name, LinkedHashMap::new, Collectors.toList()));
    }

    /** The branch that the name stands for, where the names are those of the branches of the data's own choice. */
    private Optional<Node> namesake(Node data, String name, Set<String> allNames) {
        Map<String, Node> branches = new HashMap<>();
        schemas.branchesOf(data).forEach(branch -> branches.put(schemas.wordFor(branch), branch));
        return Optional.ofNullable(branches.keySet().equals(allNames) ? branches.get(name) : null);
    }

    /** With several names, the item is a union with a case for each. */
    EventStreams.Items typed(Node described, List<EventSchema> events, Origin origin, @Nullable String declaredEnd) {
        List<Case> all = casesOf(events, described.location());
        String end = endOf(all, declaredEnd);
        Map<String, List<Case>> named = byName(all, end);
        List<Case> cases = named.values().stream()
                .map(each -> joined(each, named.keySet()))
                .toList();
        if (cases.size() < 2) {
            Case only = cases.isEmpty() ? new Case("", text(described.location()), true, null, false) : cases.get(0);
            return new EventStreams.Items(
                    only.isText() ? ContentReader.STRING : schemas.nonNullTypeOf(only.schema(), origin),
                    new StreamLayout(kindOf(only.schema()), kindsOf(only), end));
        }
        ModelId id = new ModelId(
                described.location().file() + "#" + described.location().pointer() + " #events");
        if (added.add(id)) {
            addUnion(id, origin, schemas.metaOf(described), cases);
        }
        List<StreamLayout.Event> kinds = cases.stream()
                .map(each -> new StreamLayout.Event(each.name(), each.schema().location(), each.isText()))
                .toList();
        return new EventStreams.Items(new Type.Ref(id), new StreamLayout(StreamLayout.Kind.DATA, kinds, end));
    }

    /** None where the data is as the runtime takes it to be anyway. */
    private List<StreamLayout.Event> kindsOf(Case only) {
        return only.name().isEmpty() && (only.isText() || !schemas.isString(only.schema()))
                ? List.of()
                : List.of(new StreamLayout.Event(only.name(), null, only.isText()));
    }

    private void addUnion(ModelId id, Origin origin, Meta meta, List<Case> cases) {
        schemas.reserve(id, origin);
        List<UnionModel.Branch> branches = new ArrayList<>();
        for (Case each : cases) {
            String word = each.name().isEmpty() ? "message" : each.name();
            Type type = schemas.nonNullTypeOf(each.schema(), new Origin.Nested(id, word + " data"));
            branches.add(new UnionModel.Branch(word, type, List.of(each.name()), schemas.metaOf(each.schema())));
        }
        schemas.add(new UnionModel(id, origin, meta.with(meta.description(), List.of()), List.copyOf(branches), null));
    }

    /** One case for all that have the same name. A fixed text among others is told by the event's text. */
    private Case joined(List<Case> namesakes, Set<String> allNames) {
        Case first = namesakes.get(0);
        Map<String, Case> distinct = new LinkedHashMap<>();
        namesakes.stream()
                .filter(each -> each.fixedText() == null)
                .forEach(each -> distinct.putIfAbsent(each.schema().toJson(), each));
        List<Case> options = distinct.isEmpty() ? namesakes : List.copyOf(distinct.values());
        Location place = first.schema().location();
        if (options.size() == 1) {
            Case only = options.get(0);
            Node schema = namesake(only.schema(), only.name(), allNames).orElse(only.schema());
            return new Case(only.name(), schema, only.isText(), null, false);
        } else if (options.stream().noneMatch(Case::isText)) {
            List<Node> all = options.stream().map(Case::schema).toList();
            return new Case(first.name(), ItemSchemas.anyOf(all, place), false, null, false);
        } else if (!options.stream().allMatch(Case::isText)) {
            spec.warn(first.schema(), "only some events of this name hold JSON, so the data of all is given as text");
        }
        return new Case(first.name(), text(place), true, null, false);
    }

    /** For the older editions, whose item is {@code data}: a choice among all the JSON, or null for text. */
    StreamLayout within(@Nullable Node data, Node described, List<EventSchema> events, @Nullable String declaredEnd) {
        List<Case> all = casesOf(events, described.location());
        String end = endOf(all, declaredEnd);
        Map<String, List<Case>> named = byName(all, end);
        List<StreamLayout.Event> kinds = new ArrayList<>();
        Set<Optional<Location>> used = new HashSet<>();
        boolean isLossless = true;
        for (List<Case> namesakes : named.values()) {
            Case first = namesakes.get(0);
            Node held = data == null ? null : holderOf(first, data, named.keySet());
            if (data == null) {
                kinds.add(new StreamLayout.Event(first.name(), null, true));
            } else if (held != null || namesakes.size() > 1) {
                Location branch =
                        held == null || namesakes.size() > 1 || Nodes.same(held, data) ? null : held.location();
                kinds.add(new StreamLayout.Event(
                        first.name(), branch, namesakes.stream().allMatch(Case::isText)));
                isLossless &= used.add(Optional.ofNullable(branch));
            } else {
                isLossless &= first.fixedText() != null;
            }
        }
        if (data == null && !all.stream().allMatch(Case::isText)) {
            spec.warn(
                    described,
                    "only some of these events hold JSON, so the data of all is given as text; edition = 3 types each");
        } else if (!isLossless) {
            spec.note(
                    described,
                    "not each of these events has a case of its own, so only name() tells them apart, and a handler must"
                            + " call withName; edition = 3 has a case for each");
        }
        boolean isUsual =
                kinds.equals(List.of(new StreamLayout.Event("", null, data == null || schemas.isString(data))));
        return new StreamLayout(StreamLayout.Kind.DATA, isUsual ? List.of() : List.copyOf(kinds), end);
    }

    /** The part of {@code data} that describes this case, if one does. */
    private @Nullable Node holderOf(Case one, Node data, Set<String> allNames) {
        String json = one.schema().toJson();
        return data.toJson().equals(json)
                ? namesake(data, one.name(), allNames).orElse(data)
                : Nodes.items(data, "anyOf").stream()
                        .filter(option -> option.toJson().equals(json))
                        .findFirst()
                        .orElse(null);
    }
}
