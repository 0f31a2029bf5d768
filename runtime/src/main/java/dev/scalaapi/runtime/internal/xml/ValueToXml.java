package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.collections.MapKeys;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.internal.xml.XmlLayout.Kind;
import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import dev.scalaapi.runtime.internal.xml.XmlNode.Text;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Some;

/** Builds a document from a value. Its JSON would not do: that does not tell which branch of a union it is. */
final class ValueToXml implements Shape.StructureVisitor<ValueToXml.Target, Element> {
    private static final int BASE_NODES = 100_000;
    private static final int NODES_PER_JSON_BYTE = 4;

    private final Direction direction;
    private int openSeverals;
    private boolean sharesNodes;

    private record Writing(ValueToXml writer, XmlLayout layout, Shape shape) {}

    /** A value and where it goes. A visit gives the element that then holds its content. */
    record Target(Object value, XmlLayout layout, XmlName name, Element parent) {
        Target holding(Object other) {
            return new Target(other, layout, name, parent);
        }

        boolean isOneText() {
            return layout.kind != Kind.ELEMENT && layout.kind != Kind.NONE;
        }

        /** Adds the value's own element, if it has one. */
        Element open() {
            return layout.kind == Kind.NONE ? parent : parent.addElement(name);
        }
    }

    ValueToXml(Direction direction) {
        this.direction = direction;
    }

    Element document(XmlLayout layout, Shape shape, Object value) {
        Element document = new Element(layout.name, new ArrayList<>());
        write(layout, layout.name, shape, value, document);
        // Branches that give one property different names each write it, which doubles the document with every level.
        double excess = sharesNodes ? sizeOf(document, new IdentityHashMap<>()) - BASE_NODES : 0;
        if (excess > 0 && excess / NODES_PER_JSON_BYTE > Json.write(shape, value, direction).length) {
            throw new IllegalArgumentException("cannot write as XML: the branches of nested unions repeat too much");
        }
        return (Element) document.nodes().get(0);
    }

    private static double sizeOf(Element element, IdentityHashMap<Element, Double> known) {
        Double size = known.get(element);
        if (size == null) {
            size = 1.0;
            for (XmlNode node : element.nodes()) {
                size += node instanceof Element child ? sizeOf(child, known) : 1;
            }
            known.put(element, size);
        }
        return size;
    }

    private Element write(XmlLayout layout, XmlName name, Shape shape, @Nullable Object value, Element parent) {
        if (value == null) {
            throw new IllegalArgumentException("cannot write as XML: a value holds null");
        } else if (layout.held != null) {
            return write(layout.held, layout.held.name, shape, value, parent.addElement(name));
        }
        return shape.visit(this, new Target(value, layout, name, parent));
    }

    @Override
    public Element placed(Shape.Placed place, Target target) {
        return place.own().visit(this, target.holding(Json.asOwn(place, target.value)));
    }

    @Override
    public Element orNull(Shape.OrNull orNull, Target target) {
        return target.value instanceof Some<?> some
                ? write(target.layout, target.name, orNull.inner(), some.value(), target.parent)
                : writeNull(target.layout, target.name, target.parent);
    }

    /** Only an element can say that it is null. Anything else is left out. */
    private static Element writeNull(XmlLayout layout, XmlName name, Element parent) {
        if (layout.kind == Kind.ELEMENT) {
            parent.addElement(name).nodes().add(new Attribute(XmlName.NIL, "true"));
        } else if (!layout.branches().isEmpty()) {
            writeNull(layout.branchAt(0), layout.branchAt(0).name, parent);
        }
        return parent;
    }

    @Override
    public Element leaf(Shape shape, Target target) {
        JValue tree =
                shape == Shape.Scalar.STRING ? new JString((String) target.value) : Json.toTree(shape, target.value);
        if (!target.isOneText()) {
            Element element = target.open();
            FreeFormXml.fill(tree, element);
            return element;
        }
        String text = XmlScalars.print(tree);
        target.parent
                .nodes()
                .add(
                        target.layout.isText()
                                ? new Text(text, target.layout.kind == Kind.CDATA)
                                : new Attribute(target.name, text));
        return target.parent;
    }

    /** An attribute or a text holds even a value with parts as one text. */
    private Element filled(Shape shape, Target target, Consumer<Element> fill) {
        if (target.isOneText()) {
            return leaf(shape, target);
        }
        Element element = target.open();
        fill.accept(element);
        return element;
    }

    @Override
    public Element list(Shape.ListOf list, Target target) {
        return filled(list, target, element -> {
            int index = 0;
            for (Object item : Casts.items(target.value)) {
                XmlLayout place = target.layout.itemAt(index);
                child(place, place.name, list.itemAt(index++), item, element);
            }
        });
    }

    @Override
    public Element map(Shape.MapOf map, Target target) {
        return filled(map, target, element -> entries(target.layout.items(), map, target.value, key -> true, element));
    }

    @Override
    public Element object(ObjectShape object, Target target) {
        return filled(object, target, element -> members(target.layout, object, target.value, element));
    }

    private void members(XmlLayout layout, ObjectShape model, Object value, Element element) {
        if (layout.tagName != null) {
            element.addElement(layout.member(layout.tagName).name).nodes().add(new Text(layout.tagValue, false));
        }
        model.forEachPresent(Json.withTags(model, value), direction, (member, held) -> {
            XmlLayout own = layout.member(member.name());
            member(own, own.name, member.shape(), held, element);
        });
        Shape.MapOf others = model.additional();
        Predicate<String> isUndeclared = key -> !model.declares(key) && !key.equals(layout.tagName);
        if (others != null) {
            entries(layout.items(), others, model.othersOf(value), isUndeclared, element);
        } else if (model.keepsUnknown()) {
            Map<String, JValue> unknown = new LinkedHashMap<>();
            Casts.entries(model.othersOf(value)).forEach((key, tree) -> unknown.put(key, (JValue) tree));
            unknown.keySet().removeIf(isUndeclared.negate());
            FreeFormXml.fill(Trees.object(unknown), element);
        }
    }

    private void member(XmlLayout layout, XmlName name, Shape shape, @Nullable Object value, Element parent) {
        if (value instanceof JValue tree && shape.core() == Shape.FreeForm.ANY && layout.isOwnElement()) {
            FreeFormXml.write(name, Json.toTree(Shape.FreeForm.ANY, tree), parent);
        } else {
            child(layout, name, shape, value, parent);
        }
    }

    /** Writes a member or an item. The parts of a value of several branches share theirs, and so their nodes. */
    private void child(XmlLayout layout, XmlName name, Shape shape, @Nullable Object value, Element parent) {
        if (openSeverals == 0 || value == null || layout.isText() || layout.kind == Kind.ATTRIBUTE) {
            write(layout, name, shape, value, parent);
        } else if (shape instanceof Shape.Placed place) {
            child(layout, name, place.own(), Json.asOwn(place, value), parent);
        } else {
            sharesNodes = true;
            Supplier<List<XmlNode>> nodes = () -> {
                Element home = new Element(parent.name(), new ArrayList<>());
                write(layout, name, shape, value, home);
                return home.nodes();
            };
            List<Object> subject = List.of(new SharedWork.Same(value), name);
            parent.nodes().addAll(SharedWork.once(new Writing(this, layout, shape), subject, nodes));
        }
    }

    private void entries(XmlLayout layout, Shape.MapOf map, Object value, Predicate<String> wanted, Element parent) {
        for (Map.Entry<String, Object> entry : MapKeys.entries(map, value).entrySet()) {
            if (!wanted.test(entry.getKey())) {
                continue;
            }
            XmlName name = XmlName.ofKey(entry.getKey());
            Shape shape = map.valueAt(entry.getKey());
            Element home = layout.kind == Kind.NONE ? new Element(name, new ArrayList<>()) : parent;
            member(layout, name, shape, entry.getValue(), home);
            if (layout.kind == Kind.NONE) {
                // A list without a wrapper has no element that could bear the key, so each of its items does.
                home.nodes()
                        .forEach(item -> parent.nodes()
                                .add(item instanceof Element own ? new Element(name, own.nodes()) : item));
            }
        }
    }

    @Override
    public Element union(UnionShape union, Target target) {
        if (target.isOneText()) {
            return leaf(union, target);
        }
        List<Object> parts = union.partsOf(target.value);
        Element element = target.open();
        if (parts.size() == 1) {
            return merged(target.layout, union, parts, element);
        }
        openSeverals++;
        Element whole = SharedWork.during(() -> merged(target.layout, union, parts, element));
        openSeverals--;
        return whole;
    }

    /** A value of several branches stands where the first does, with the nodes that the others add. */
    private Element merged(XmlLayout layout, UnionShape union, List<Object> parts, Element parent) {
        Element whole = null;
        for (Object part : parts) {
            UnionBranch branch = union.branchOf(part);
            XmlLayout own = layout.branchAt(union.indexOf(branch.type()));
            // The union's element has room for that of each branch.
            boolean standsBeside = layout.kind == Kind.ELEMENT && own.kind == Kind.ELEMENT;
            Element home = whole == null || standsBeside ? parent : new Element(parent.name(), new ArrayList<>());
            Element content = write(own, own.name, branch.held(), Json.heldWithTags(union, branch, part), home);
            if (whole == null) {
                whole = content;
            } else if (!standsBeside) {
                Set<String> known =
                        whole.nodes().stream().map(FreeFormXml::keyOf).collect(Collectors.toSet());
                content.nodes().removeIf(node -> known.contains(FreeFormXml.keyOf(node)));
                whole.nodes().addAll(content.nodes());
            }
        }
        if (whole == null) {
            throw new IllegalArgumentException("cannot write as XML: a value of several branches has none");
        }
        return whole;
    }
}
