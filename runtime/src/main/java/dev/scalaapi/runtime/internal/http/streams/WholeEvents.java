package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Events whose fields are the properties of the item: {@code event}, {@code data}, {@code id} and {@code retry}. */
final class WholeEvents implements EventCodec {
    private static final String EVENT = "event";
    private static final String DATA = "data";

    private final Shape item;
    private final boolean mayBeData;

    /** With {@code mayBeData}, the spec may as well mean that the item is the data, and it is written so. */
    WholeEvents(Shape item, boolean mayBeData) {
        this.item = item;
        this.mayBeData = mayBeData;
    }

    private List<ObjectShape> modelsNamed(String name) {
        return ObjectBranches.of(item, property -> property.equals(EVENT) ? name : null).stream()
                .filter(model -> !ObjectBranches.excludes(model, EVENT, name))
                .toList();
    }

    private List<ObjectShape> allModels() {
        return ObjectBranches.of(item, unused -> null);
    }

    private static List<Shape> shapesOf(List<ObjectShape> models, String field) {
        return models.stream()
                .flatMap(model -> Stream.ofNullable(model.member(field)))
                .map(ObjectShape.Member::shape)
                .toList();
    }

    @Override
    public Payload read(RawEvent event) {
        List<ObjectShape> models = modelsNamed(event.nameOrDefault());
        boolean mayBeWholeItem = mayBeData || event.data().contains("\"data\"");
        if (mayBeWholeItem
                && Payload.treeOf(event.data()) instanceof JObject object
                && isWholeItem(Trees.members(object), event)) {
            return new Payload(item, event.data().getBytes(StandardCharsets.UTF_8));
        }
        Map<String, JValue> fields = new LinkedHashMap<>();
        if (event.name().isEmpty() ? needsName(models) : hasPlaceForName(models)) {
            fields.put(EVENT, new JString(event.nameOrDefault()));
        }
        List<Shape> data = shapesOf(models, DATA);
        if (models.isEmpty()) {
            fields.put(DATA, event.dataAsTree());
        } else if (!data.isEmpty() && (!event.data().isEmpty() || takes(data, JsonKind.STRING))) {
            fields.put(DATA, valueOf(event.data(), data));
        }
        for (Map.Entry<String, String> field :
                List.of(Map.entry("id", event.id()), Map.entry("retry", event.retry()))) {
            List<Shape> shapes = shapesOf(models, field.getKey());
            if (!field.getValue().isEmpty() && !shapes.isEmpty()) {
                fields.put(field.getKey(), valueOf(field.getValue(), shapes));
            }
        }
        return new Payload(item, TreeCodec.print(Trees.object(fields)));
    }

    private boolean needsName(List<ObjectShape> models) {
        return models.isEmpty()
                || lists(RawEvent.UNNAMED)
                || models.stream()
                        .map(model -> model.member(EVENT))
                        .allMatch(member -> member != null && !member.isOptional());
    }

    private boolean hasPlaceForName(List<ObjectShape> models) {
        return models.isEmpty() || isDiscriminated() || !shapesOf(models, EVENT).isEmpty();
    }

    private boolean isDiscriminated() {
        return item.core() instanceof UnionShape union && EVENT.equals(union.discriminator());
    }

    /** Other tools take such a schema for that of the data, and their servers send all of the item there. */
    private boolean isWholeItem(Map<String, JValue> members, RawEvent event) {
        if (!mayBeData && !members.containsKey(DATA)) {
            return false;
        }
        List<ObjectShape> models = allModels();
        boolean hasOnlyFields = members.keySet().stream()
                .allMatch(key -> key.equals(EVENT) || !shapesOf(models, key).isEmpty());
        if (mayBeData) {
            return hasOnlyFields || members.containsKey(DATA);
        }
        boolean agreesInName =
                event.isUnnamed() || !hasPlaceForName(models) || new JString(event.name()).equals(members.get(EVENT));
        return hasOnlyFields
                && agreesInName
                && shapesOf(modelsNamed(event.nameOrDefault()), DATA).stream()
                        .flatMap(data -> ObjectBranches.of(data, unused -> null).stream())
                        .noneMatch(data -> data.declares(DATA));
    }

    /** A field is JSON, unless it is of a string. If it may be either, it is JSON wherever that fits. */
    private static JValue valueOf(String text, List<Shape> shapes) {
        boolean isText = Stream.of(JsonKind.OBJECT, JsonKind.ARRAY, JsonKind.NUMBER, JsonKind.BOOLEAN)
                .noneMatch(kind -> takes(shapes, kind));
        JValue json = isText ? null : Payload.treeOf(text);
        return json != null && (takes(shapes, Trees.kindOf(json)) || !takes(shapes, JsonKind.STRING))
                ? json
                : new JString(text);
    }

    private static boolean takes(List<Shape> shapes, JsonKind kind) {
        return shapes.stream().anyMatch(shape -> shape.accepts(kind));
    }

    @Override
    public RawEvent write(Object value, String name, String id, Direction direction) {
        String json = new String(Json.write(item, value, direction), StandardCharsets.UTF_8);
        if (mayBeData) {
            return new RawEvent(name, id, "", json);
        }
        Map<String, JValue> fields = Payload.membersOf(json);
        String sent = textOf(fields.get(EVENT), name);
        JValue data = fields.get(DATA);
        List<Shape> shapes = shapesOf(modelsNamed(sent.isEmpty() ? RawEvent.UNNAMED : sent), DATA);
        String text =
                data instanceof JString string && valueOf(string.s(), shapes).equals(data)
                        ? string.s()
                        : data == null
                                        || (Trees.isNull(data)
                                                && !valueOf("null", shapes).equals(data))
                                ? ""
                                : new String(TreeCodec.print(data), StandardCharsets.UTF_8);
        return new RawEvent(sent, textOf(fields.get("id"), id), textOf(fields.get("retry"), ""), text);
    }

    private static String textOf(@Nullable JValue field, String otherwise) {
        return field == null ? otherwise : Objects.requireNonNullElse(Trees.textOf(field), otherwise);
    }

    @Override
    public boolean lists(String name) {
        return (isDiscriminated() && ((UnionShape) item.core()).tags().contains(name))
                || modelsNamed(name).stream().anyMatch(model -> ObjectBranches.lists(model, EVENT, name));
    }

    @Override
    public List<Shape> dataShapes(RawEvent event) {
        return shapesOf(modelsNamed(event.nameOrDefault()), DATA);
    }

    @Override
    public boolean holdsUsualEnd(RawEvent event) {
        return modelsNamed(event.nameOrDefault()).stream()
                .anyMatch(model -> ObjectBranches.lists(model, DATA, USUAL_END));
    }
}
