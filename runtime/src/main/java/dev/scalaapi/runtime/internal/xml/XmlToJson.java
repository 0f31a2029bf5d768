package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.json.unions.PlacedCodec;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.validation.JsonPaths;
import dev.scalaapi.runtime.internal.xml.XmlLayout.Kind;
import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import dev.scalaapi.runtime.internal.xml.XmlNode.Text;
import dev.scalaapi.runtime.support.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Turns a document into the JSON that its codec reads. What does not fit is passed on in a form that the codec refuses,
 * so that faults have the paths and the words of JSON.
 */
final class XmlToJson {
    private final Direction direction;
    private final boolean isStrict;
    private final XmlBranchSelector unions = new XmlBranchSelector(this);
    final ReadingLog log;

    /** A server, which reads requests, refuses a root or an item of another name. Services often send such. */
    XmlToJson(Direction direction, int documentSize) {
        this.log = new ReadingLog(documentSize);
        this.direction = direction;
        this.isStrict = direction == Direction.REQUEST;
    }

    JValue document(XmlLayout layout, JsonCodec<?> codec, Element root) {
        UnreadNodes document = UnreadNodes.in(new Element(root.name(), List.of(root)));
        boolean isNamed = document.has(layout);
        // A union may also go by its own name. Generators differ in the case that they give a root.
        boolean isAlike = layout.name.local().equalsIgnoreCase(root.name().local())
                && (layout.name.namespace().isEmpty()
                        || layout.name.namespace().equals(root.name().namespace()));
        if (isStrict && !isNamed && !isAlike) {
            throw misnamed(layout, root);
        }
        return orNull(read(layout, codec, document.only(root, !isNamed), true));
    }

    private static DecodeFailure misnamed(XmlLayout layout, Element element) {
        return new DecodeFailure((layout.kind == Kind.ELEMENT
                        ? "expected the element " + described(layout.name)
                        : "expected an element that the spec lists")
                + ", got " + described(element.name()));
    }

    private static String described(XmlName name) {
        return JsonPaths.quote(name.local())
                + (name.namespace().isEmpty() ? "" : " in " + JsonPaths.quote(name.namespace()));
    }

    private static JValue orNull(@Nullable JValue value) {
        return value == null ? JNull$.MODULE$ : value;
    }

    /** Null if the value is absent. One that {@code isRequired} may be empty instead, as a list without items is. */
    @Nullable
    JValue read(XmlLayout layout, JsonCodec<?> codec, UnreadNodes from, boolean isRequired) {
        if (layout.kind == Kind.ELEMENT) {
            return from.take(layout) instanceof Element element ? contentOf(layout, codec, element) : null;
        } else if (layout.kind == Kind.ATTRIBUTE) {
            return from.take(layout) instanceof Attribute attribute ? scalar(codec, attribute.value()) : null;
        } else if (layout.isText()) {
            String text = from.takeText();
            return text != null || isRequired ? scalar(codec, Objects.toString(text, "")) : null;
        }
        ReadingLog.Mark before = log.mark();
        int taken = from.takenCount();
        JValue value = inline(layout, codec, from);
        if (value == null || (!isRequired && from.takenCount() == taken)) {
            log.rollBack(before);
            return null;
        }
        return value;
    }

    private JValue contentOf(XmlLayout layout, JsonCodec<?> codec, Element element) {
        return element.isNil()
                ? JNull$.MODULE$
                : log.onceInTrials(element, layout, () -> orNull(inline(layout, codec, UnreadNodes.in(element))));
    }

    /** Reads a value whose own element, if it has one, is already open. */
    private @Nullable JValue inline(XmlLayout layout, JsonCodec<?> described, UnreadNodes from) {
        JsonCodec<?> codec = XmlScalars.bare(described);
        if (codec instanceof PlacedCodec<?> placed) {
            return log.withoutChoices(() -> inline(layout, placed.declared(), from));
        } else if (codec instanceof JsonUnionCodec<?> union) {
            return unions.read(layout, union, from);
        } else if (codec instanceof ListCodec<?> list) {
            return items(layout, list, from);
        } else if (codec instanceof JsonObjectCodec<?> model) {
            return unlessText(from, members(layout, model, from));
        } else if (codec instanceof MapCodec<?> map) {
            List<Tuple2<String, JValue>> entries = new ArrayList<>();
            FreeFormXml.elementsByKey(from).forEach((key, all) -> addEntry(layout, map, key, all, entries));
            return unlessText(from, entries);
        } else if (codec.accepts(JsonKind.OBJECT) || from.has(Element.class::isInstance)) {
            return logged(codec, FreeFormXml.read(from, !codec.accepts(JsonKind.STRING)));
        }
        return scalar(codec, Objects.toString(from.takeText(), ""));
    }

    private JValue scalar(JsonCodec<?> codec, String text) {
        return logged(codec, XmlScalars.parse(codec, text));
    }

    private JValue logged(JsonCodec<?> codec, JValue value) {
        if (log.isInTrial() && Trees.kindOf(value) != JsonKind.NULL) {
            log.count(XmlScalars.decodes(codec, value));
        }
        return value;
    }

    /** An element with nothing but text is no empty object. */
    private JValue unlessText(UnreadNodes from, List<Tuple2<String, JValue>> members) {
        String text = from.sharers == 0 && from.takenCount() == 0 ? from.takeText() : null;
        if (text == null || text.isBlank()) {
            return new JObject(Trees.scalaList(members));
        }
        log.count(false);
        return new JString(text);
    }

    private JValue items(XmlLayout layout, ListCodec<?> list, UnreadNodes from) {
        List<JValue> items = new ArrayList<>();
        for (int i = 0; i < layout.positionCount(); i++) {
            XmlLayout position = layout.itemAt(i);
            // A text that is empty leaves no node, so the next node must not be taken for it.
            XmlNode next = from.copy().take(node -> !(node instanceof Attribute));
            XmlNode node = position.isText() && !(next instanceof Text) ? null : from.take(position);
            if (node == null && !position.isText()) {
                break;
            }
            items.add(orNull(
                    read(position, list.itemAt(i), from.only(node == null ? new Text("", false) : node, false), true)));
        }
        XmlLayout item = layout.items();
        boolean isWrapped = layout.kind == Kind.ELEMENT;
        boolean anyName = isWrapped && !isStrict && !log.isInTrial() && !from.has(item);
        for (XmlNode node : from.takeAll(each -> anyName ? each instanceof Element : from.isDescribed(each, item))) {
            items.add(orNull(read(item, list.itemAt(items.size()), from.only(node, anyName), true)));
        }
        if (isWrapped && isStrict && from.take(Element.class::isInstance) instanceof Element stray) {
            if (!log.isInTrial()) {
                throw misnamed(item, stray);
            }
            log.count(false);
        }
        return Trees.array(items);
    }

    private List<Tuple2<String, JValue>> members(XmlLayout layout, JsonObjectCodec<?> model, UnreadNodes from) {
        List<Tuple2<String, JValue>> members = new ArrayList<>();
        String tag = layout.tagName == null ? null : XmlBranchSelector.takeTag(layout, layout.tagName, from);
        if (tag != null) {
            members.add(new Tuple2<>(layout.tagName, new JString(tag)));
        }
        // What has no node of its own may take any that is left, so it comes last.
        for (boolean hasNode : new boolean[] {true, false}) {
            for (Field field : model.fields()) {
                XmlLayout member = layout.member(field.name());
                if (hasNode == (member.kind != Kind.NONE)) {
                    addField(
                            member,
                            field,
                            member.isText() && layout.hasSeveralTexts() ? oneRun(member, from) : from,
                            members);
                }
            }
        }
        if (from.sharers == 0) {
            addUndeclared(layout, model, from, members);
        }
        return members;
    }

    private static UnreadNodes oneRun(XmlLayout member, UnreadNodes from) {
        boolean isCdata = member.kind == Kind.CDATA;
        XmlNode run = from.take(node -> node instanceof Text text && text.isCdata() == isCdata);
        run = run == null && isCdata ? from.take(member) : run;
        return UnreadNodes.in(new Element(member.name, run == null ? List.of() : List.of(run)));
    }

    private void addField(XmlLayout layout, Field field, UnreadNodes from, List<Tuple2<String, JValue>> members) {
        boolean isRequired = !field.isOptional() || field.isDemandedIn(direction);
        JValue value;
        if (layout.kind == Kind.ELEMENT && ValueToXml.isFreeForm(field.codec()) && from.has(layout)) {
            value = logged(field.codec(), FreeFormXml.read(from.takeAll(node -> from.isDescribed(node, layout))));
        } else {
            from.sharers++;
            value = read(layout, field.codec(), from, isRequired);
            from.sharers--;
        }
        if (value == null
                && isRequired
                && layout.kind != Kind.ELEMENT
                && field.codec().accepts(JsonKind.NULL)) {
            value = JNull$.MODULE$;
        }
        if (value == null) {
            if (isRequired) {
                log.count(false);
            }
            return;
        }
        members.add(new Tuple2<>(field.name(), value));
        if (layout.kind == Kind.ELEMENT && from.has(layout)) {
            members.add(new Tuple2<>(field.name(), orNull(read(layout, field.codec(), from, true))));
            from.takeAll(node -> from.isDescribed(node, layout));
            log.count(false);
        }
    }

    /** A node that is in the wrong place must not pass for the property of its name. */
    private void addUndeclared(
            XmlLayout layout, JsonObjectCodec<?> model, UnreadNodes from, List<Tuple2<String, JValue>> members) {
        MapCodec<?> others = model.additional();
        if (others != null) {
            FreeFormXml.elementsByKey(from).forEach((key, all) -> {
                if (model.indexOf(key) < 0 && !key.equals(layout.tagName)) {
                    addEntry(layout, others, key, all, members);
                }
            });
        } else if (model.isClosed() && isStrict) {
            for (XmlNode node : from.takeAll(each -> each instanceof Element || FreeFormXml.isDataAttribute(each))) {
                String key = FreeFormXml.keyOf(node);
                members.add(new Tuple2<>(model.indexOf(key) < 0 ? key : "<" + key + ">", JNull$.MODULE$));
                log.count(false);
            }
        }
    }

    /** A key is to its value what the name of a property is: a list without a wrapper repeats it. */
    private void addEntry(
            XmlLayout owner,
            MapCodec<?> map,
            String key,
            List<Element> elements,
            List<Tuple2<String, JValue>> entries) {
        XmlLayout layout = owner.items();
        JsonCodec<?> codec = map.memberAt(key);
        if (ValueToXml.isFreeForm(codec)) {
            entries.add(new Tuple2<>(key, logged(codec, FreeFormXml.read(elements))));
        } else if (layout.kind == Kind.NONE && XmlScalars.bare(codec) instanceof ListCodec<?> list) {
            List<JValue> items = new ArrayList<>();
            elements.forEach(each -> items.add(contentOf(layout.items(), list.item(), each)));
            entries.add(new Tuple2<>(key, Trees.array(items)));
        } else {
            elements.forEach(each -> entries.add(new Tuple2<>(key, contentOf(layout, codec, each))));
        }
    }
}
