package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.support.StreamLayout;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Events whose data is the item. The name may say which case of the item's union that is. */
final class NamedData implements EventCodec {
    private final Shape item;
    private final List<StreamLayout.Event> kinds;
    private final boolean sendsTag;

    NamedData(Shape item, StreamLayout layout) {
        this.item = item;
        this.kinds = layout.events().isEmpty()
                ? List.of(new StreamLayout.Event("", -1, item.bare().plain() == Shape.Scalar.STRING))
                : layout.events();
        String discriminator = item.core() instanceof UnionShape union ? union.discriminator() : null;
        this.sendsTag =
                discriminator != null && (layout.kind() == StreamLayout.Kind.TAGGED || discriminator.equals("event"));
    }

    private StreamLayout.@Nullable Event kindNamed(String name) {
        StreamLayout.Event others = null;
        for (StreamLayout.Event kind : kinds) {
            if (kind.name().equals(name)) {
                return kind;
            }
            others = kind.name().isEmpty() ? kind : others;
        }
        return others;
    }

    @Override
    public Payload read(RawEvent event) {
        StreamLayout.Event kind = kindNamed(event.nameOrDefault());
        if (kind != null) {
            return payload(kind, event);
        } else if (item.bare().plain() == Shape.Scalar.STRING) {
            return payload(kinds.get(0), event);
        }
        List<Payload> possible = event.isUnnamed() ? possibleWithoutName(event) : List.of();
        if (possible.size() == 1) {
            return possible.get(0);
        }
        throw new DecodeException(
                "$",
                "expected an event named "
                        + kinds.stream()
                                .map(each -> JsonPaths.quote(each.name()))
                                .collect(Collectors.joining(" or "))
                        + ", got " + JsonPaths.quote(event.nameOrDefault()));
    }

    /** Some servers leave the names out. The data then decides, unless it fits several cases. */
    private List<Payload> possibleWithoutName(RawEvent event) {
        Map<Integer, Payload> byBranch = new LinkedHashMap<>();
        kinds.forEach(kind -> byBranch.putIfAbsent(kind.branch(), payload(kind, event)));
        return byBranch.values().stream()
                .filter(each -> byBranch.size() == 1 || each.exactValue() != null)
                .toList();
    }

    private Payload payload(StreamLayout.Event kind, RawEvent event) {
        Shape shape = shapeOf(kind);
        byte[] json = kind.isText() ? Json.write(Shape.Scalar.STRING, event.data()) : tagged(shape, event);
        return kind.branch() < 0
                ? new Payload(shape, json)
                : new Payload(shape, json, branch(kind).wrap());
    }

    /** Where the name is a value of the discriminator, the data need not repeat it. */
    private static byte[] tagged(Shape shape, RawEvent event) {
        if (shape.core() instanceof UnionShape union
                && union.discriminator() != null
                && union.tags().contains(event.name())
                && !event.data().startsWith("{\"" + union.discriminator() + "\":")
                && Payload.treeOf(event.data()) instanceof JObject object) {
            Map<String, JValue> members = Trees.members(object);
            if (members.putIfAbsent(union.discriminator(), new JString(event.name())) == null) {
                return TreeCodec.print(Trees.object(members));
            }
        }
        return bytesOf(event.data());
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private UnionShape.UnionBranch branch(StreamLayout.Event kind) {
        return ((UnionShape) item.core()).branches().get(kind.branch());
    }

    private Shape shapeOf(StreamLayout.Event kind) {
        return kind.branch() < 0 ? item : branch(kind).held();
    }

    @Override
    public RawEvent write(Object value, String name, String id, Direction direction) {
        int branch = item.bare() instanceof UnionShape union
                ? union.indexOf(union.partsOf(value).get(0).getClass())
                : -1;
        List<StreamLayout.Event> own = kinds.stream()
                .filter(kind -> kind.branch() < 0 || kind.branch() == branch)
                .toList();
        StreamLayout.Event named = kindNamed(name.isEmpty() ? RawEvent.UNNAMED : name);
        boolean isOfOtherCase = named != null && !own.isEmpty() && !own.contains(named);
        String sent = own.size() == 1 && (name.isEmpty() || isOfOtherCase)
                ? own.get(0).name()
                : name;

        String json = new String(Json.write(item, value, direction), StandardCharsets.UTF_8);
        boolean isText = !own.isEmpty() && (named != null && !isOfOtherCase ? named : own.get(0)).isText();
        if (sent.isEmpty() && sendsTag) {
            JValue tag = Payload.membersOf(json).get(((UnionShape) item.core()).discriminator());
            sent = tag instanceof JString text ? text.s() : "";
        }
        return new RawEvent(sent, id, "", isText && Payload.treeOf(json) instanceof JString text ? text.s() : json);
    }

    @Override
    public boolean lists(String name) {
        return kinds.stream().anyMatch(kind -> kind.name().equals(name))
                || (item.core() instanceof UnionShape union && union.tags().contains(name));
    }

    @Override
    public List<Shape> dataShapes(RawEvent event) {
        StreamLayout.Event kind = kindNamed(event.nameOrDefault());
        return List.of(kind == null ? item : shapeOf(kind));
    }

    @Override
    public boolean holdsUsualEnd(RawEvent event) {
        StreamLayout.Event kind = kindNamed(event.nameOrDefault());
        return kind == null ? item.bare().plain() == Shape.Scalar.STRING : kind.isText();
    }
}
