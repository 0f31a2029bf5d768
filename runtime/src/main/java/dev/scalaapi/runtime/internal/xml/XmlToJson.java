package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.internal.xml.XmlLayout.Kind;
import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import dev.scalaapi.runtime.internal.xml.XmlNode.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.json4s.JNothing$;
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
final class XmlToJson implements Shape.StructureVisitor<XmlToJson.Content, JValue> {
    private final Direction direction;
    private final boolean isStrict;
    private final XmlBranchSelector unions;
    final ReadingLog log;

    /** The nodes of a value whose own element, if it has one, is already open. A visit gives nothing if it is absent. */
    record Content(XmlLayout layout, UnreadNodes nodes) {}

    /** A server, which reads requests, refuses a root or an item of another name. Services often send such. */
    XmlToJson(Direction direction, int documentSize) {
        this.log = new ReadingLog(documentSize);
        this.unions = new XmlBranchSelector(this::read, log);
        this.direction = direction;
        this.isStrict = direction == Direction.REQUEST;
    }

    JValue document(XmlLayout layout, Shape shape, Element root) {
        UnreadNodes document = UnreadNodes.in(new Element(root.name(), List.of(root)));
        boolean isNamed = document.has(layout);
        // A union may also go by its own name. Generators differ in the case that they give a root.
        boolean isAlike = layout.name.local().equalsIgnoreCase(root.name().local())
                && (layout.name.namespace().isEmpty()
                        || layout.name.namespace().equals(root.name().namespace()));
        if (isStrict && !isNamed && !isAlike) {
            throw misnamed(layout, root);
        }
        return nullIfAbsent(read(layout, shape, document.only(root, !isNamed), true));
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

    private static JValue nullIfAbsent(@Nullable JValue value) {
        return value == null || value instanceof JNothing$ ? JNull$.MODULE$ : value;
    }

    /** Null if the value is absent. One that {@code isRequired} may be empty instead, as a list without items is. */
    @Nullable
    JValue read(XmlLayout layout, Shape shape, UnreadNodes from, boolean isRequired) {
        if (layout.kind == Kind.ELEMENT) {
            return from.take(layout) instanceof Element element ? contentOf(layout, shape, element) : null;
        } else if (layout.kind == Kind.ATTRIBUTE) {
            return from.take(layout) instanceof Attribute attribute ? fromText(shape, attribute.value()) : null;
        } else if (layout.isText()) {
            String text = from.takeText();
            return text != null || isRequired ? fromText(shape, Objects.toString(text, "")) : null;
        }
        ReadingLog.Mark before = log.mark();
        int taken = from.takenCount();
        JValue value = shape.visit(this, new Content(layout, from));
        if (value instanceof JNothing$ || (!isRequired && from.takenCount() == taken)) {
            log.rollBack(before);
            return null;
        }
        return value;
    }

    private JValue contentOf(XmlLayout layout, Shape shape, Element element) {
        if (layout.held != null && !element.isNil()) {
            return unwrapped(layout.held, shape, UnreadNodes.in(element));
        }
        return element.isNil()
                ? JNull$.MODULE$
                : log.onceInTrials(
                        element,
                        layout,
                        () -> nullIfAbsent(shape.visit(this, new Content(layout, UnreadNodes.in(element)))));
    }

    /** A wrapper with something else in it must not pass for an empty one. */
    private JValue unwrapped(XmlLayout held, Shape shape, UnreadNodes from) {
        JValue value = read(held, shape, from, true);
        if (value == null
                && from.has(node -> node instanceof Element
                        || (node instanceof Text text && !text.value().isBlank()))) {
            if (!log.isInTrial()) {
                throw from.take(Element.class::isInstance) instanceof Element stray
                        ? misnamed(held, stray)
                        : new DecodeFailure("expected an element, got text");
            }
            log.count(false);
        }
        return nullIfAbsent(value);
    }

    @Override
    public JValue orNull(Shape.OrNull orNull, Content content) {
        return orNull.inner().visit(this, content);
    }

    @Override
    public JValue placed(Shape.Placed place, Content content) {
        return Objects.requireNonNull(log.withoutChoices(() -> place.own().visit(this, content)));
    }

    @Override
    public JValue union(UnionShape union, Content content) {
        return Objects.requireNonNullElse(unions.read(content.layout, union, content.nodes), JNothing$.MODULE$);
    }

    @Override
    public JValue object(ObjectShape object, Content content) {
        return unlessText(content.nodes, members(content.layout, object, content.nodes));
    }

    @Override
    public JValue map(Shape.MapOf map, Content content) {
        List<Tuple2<String, JValue>> entries = new ArrayList<>();
        FreeFormXml.elementsByKey(content.nodes)
                .forEach((key, all) -> addEntry(content.layout, map, key, all, entries));
        return unlessText(content.nodes, entries);
    }

    @Override
    public JValue leaf(Shape leaf, Content content) {
        return leaf.accepts(JsonKind.OBJECT) || content.nodes.has(Element.class::isInstance)
                ? logged(leaf, FreeFormXml.read(content.nodes, !leaf.accepts(JsonKind.STRING)))
                : fromText(leaf, Objects.toString(content.nodes.takeText(), ""));
    }

    private JValue fromText(Shape shape, String text) {
        return logged(shape, XmlScalars.parse(shape, text));
    }

    private JValue logged(Shape shape, JValue value) {
        if (log.isInTrial() && Trees.kindOf(value) != JsonKind.NULL) {
            log.count(XmlScalars.decodes(shape, value));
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

    @Override
    public JValue list(Shape.ListOf list, Content content) {
        XmlLayout layout = content.layout;
        UnreadNodes from = content.nodes;
        List<JValue> items = new ArrayList<>();
        for (int i = 0; i < layout.positionCount(); i++) {
            XmlLayout position = layout.itemAt(i);
            // A text that is empty leaves no node, so the next node must not be taken for it.
            XmlNode next = from.copy().take(node -> !(node instanceof Attribute));
            XmlNode node = position.isText() && !(next instanceof Text) ? null : from.take(position);
            if (node == null && !position.isText()) {
                break;
            }
            items.add(nullIfAbsent(
                    read(position, list.itemAt(i), from.only(node == null ? new Text("", false) : node, false), true)));
        }
        XmlLayout item = layout.items();
        boolean isWrapped = layout.kind == Kind.ELEMENT;
        boolean anyName = isWrapped && !isStrict && !log.isInTrial() && !from.has(item);
        for (XmlNode node : from.takeAll(each -> anyName ? each instanceof Element : from.isDescribed(each, item))) {
            items.add(nullIfAbsent(read(item, list.itemAt(items.size()), from.only(node, anyName), true)));
        }
        if (isWrapped && isStrict && from.take(Element.class::isInstance) instanceof Element stray) {
            if (!log.isInTrial()) {
                throw misnamed(item, stray);
            }
            log.count(false);
        }
        return Trees.array(items);
    }

    private List<Tuple2<String, JValue>> members(XmlLayout layout, ObjectShape model, UnreadNodes from) {
        List<Tuple2<String, JValue>> members = new ArrayList<>();
        String tag = layout.tagName == null ? null : XmlBranchSelector.takeTag(layout, layout.tagName, from);
        if (tag != null) {
            members.add(new Tuple2<>(layout.tagName, new JString(tag)));
        }
        // What has no node of its own may take any that is left, so it comes last.
        for (boolean hasNode : new boolean[] {true, false}) {
            for (Member field : model.members()) {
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

    private void addField(XmlLayout layout, Member field, UnreadNodes from, List<Tuple2<String, JValue>> members) {
        boolean isRequired = field.isRequiredIn(direction);
        JValue value;
        if (layout.isOwnElement() && field.shape().core() == Shape.FreeForm.ANY && from.has(layout)) {
            value = logged(field.shape(), FreeFormXml.read(from.takeAll(node -> from.isDescribed(node, layout))));
        } else {
            from.sharers++;
            value = read(layout, field.shape(), from, isRequired);
            from.sharers--;
        }
        if (value == null
                && isRequired
                && layout.kind != Kind.ELEMENT
                && field.shape().accepts(JsonKind.NULL)) {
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
            members.add(new Tuple2<>(field.name(), nullIfAbsent(read(layout, field.shape(), from, true))));
            from.takeAll(node -> from.isDescribed(node, layout));
            log.count(false);
        }
    }

    /** A node that is in the wrong place must not pass for the property of its name. */
    private void addUndeclared(
            XmlLayout layout, ObjectShape model, UnreadNodes from, List<Tuple2<String, JValue>> members) {
        Shape.MapOf others = model.additional();
        if (others != null) {
            FreeFormXml.elementsByKey(from).forEach((key, all) -> {
                if (!model.declares(key) && !key.equals(layout.tagName)) {
                    addEntry(layout, others, key, all, members);
                }
            });
        } else if (model.isClosed() && isStrict) {
            for (XmlNode node : from.takeAll(each -> each instanceof Element || FreeFormXml.isDataAttribute(each))) {
                String key = FreeFormXml.keyOf(node);
                members.add(new Tuple2<>(!model.declares(key) ? key : "<" + key + ">", JNull$.MODULE$));
                log.count(false);
            }
        } else if (model.keepsUnknown() && !log.isInTrial()) {
            Trees.members((JObject) FreeFormXml.read(from, true)).forEach((key, member) -> {
                if (!model.declares(key) && !key.equals(layout.tagName)) {
                    members.add(new Tuple2<>(key, member));
                }
            });
        }
    }

    /** A map's key names the element. If the value is a list without a wrapper, each item is an element of that name. */
    private void addEntry(
            XmlLayout owner,
            Shape.MapOf map,
            String key,
            List<Element> elements,
            List<Tuple2<String, JValue>> entries) {
        XmlLayout layout = owner.items();
        Shape shape = map.valueAt(key);
        if (shape.core() == Shape.FreeForm.ANY) {
            entries.add(new Tuple2<>(key, logged(shape, FreeFormXml.read(elements))));
        } else if (layout.kind == Kind.NONE) {
            List<XmlNode> items = new ArrayList<>();
            elements.forEach(each -> items.add(new Element(layout.itemAt(items.size()).name, each.nodes())));
            UnreadNodes renamed = UnreadNodes.in(new Element(layout.name, items));
            entries.add(new Tuple2<>(key, nullIfAbsent(read(layout, shape, renamed, true))));
        } else {
            elements.forEach(each -> entries.add(new Tuple2<>(key, contentOf(layout, shape, each))));
        }
    }
}
