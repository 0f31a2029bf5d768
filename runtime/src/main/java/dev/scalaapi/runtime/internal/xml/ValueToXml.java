package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.SharedWork;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.json.unions.PlacedCodec;
import dev.scalaapi.runtime.internal.json.unions.UnionBranch;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.xml.XmlLayout.Kind;
import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import dev.scalaapi.runtime.internal.xml.XmlNode.Text;
import dev.scalaapi.runtime.support.Field;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Tuple2;

/** Builds a document from a value. Its JSON would not do: that does not tell which branch of a union it is. */
final class ValueToXml {
    private static final int BASE_NODES = 100_000;
    private static final int NODES_PER_JSON_BYTE = 4;

    private final Direction direction;
    private int openSeverals;
    private boolean sharesNodes;

    private record Writing(ValueToXml writer, XmlLayout layout, JsonCodec<?> codec) {}

    ValueToXml(Direction direction) {
        this.direction = direction;
    }

    Element document(XmlLayout layout, JsonCodec<?> codec, Object value) {
        Element document = new Element(layout.name, new ArrayList<>());
        write(layout, layout.name, codec, value, document);
        // Branches that give one property different names each write it, which doubles the document with every level.
        double excess = sharesNodes ? sizeOf(document, new IdentityHashMap<>()) - BASE_NODES : 0;
        if (excess > 0 && excess / NODES_PER_JSON_BYTE > Json.write(Casts.codec(codec), value, direction).length) {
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

    static boolean isFreeForm(JsonCodec<?> codec) {
        return XmlScalars.bare(codec).equals(TreeCodec.ANY);
    }

    /** Gives the element that holds the value's content. */
    private Element write(
            XmlLayout layout, XmlName name, JsonCodec<?> described, @Nullable Object value, Element parent) {
        JsonCodec<?> codec = ConstrainedCodec.bare(described);
        if (value == null) {
            throw new IllegalArgumentException("cannot write as XML: a value holds null");
        } else if (codec instanceof PlacedCodec<?> placed) {
            return write(layout, name, placed.declared(), placed.asDeclared(Casts.value(value)), parent);
        } else if (codec instanceof OrNullCodec<?> orNull) {
            Option<?> option = (Option<?>) value;
            return option.isEmpty()
                    ? writeNull(layout, name, parent)
                    : write(layout, name, orNull.inner(), option.get(), parent);
        } else if (layout.kind == Kind.ELEMENT || layout.kind == Kind.NONE) {
            return fill(layout, codec, value, layout.kind == Kind.NONE ? parent : parent.addElement(name));
        }
        String text = XmlScalars.print(treeOf(codec, value));
        parent.nodes().add(layout.isText() ? new Text(text, layout.kind == Kind.CDATA) : new Attribute(name, text));
        return parent;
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

    private static JValue treeOf(JsonCodec<?> codec, Object value) {
        return codec.equals(ScalarCodecs.STRING)
                ? new JString((String) value)
                : Trees.toTree(Casts.codec(codec), value);
    }

    private Element fill(XmlLayout layout, JsonCodec<?> codec, Object value, Element element) {
        if (codec instanceof JsonUnionCodec<?> union) {
            return branches(layout, Casts.value(union), value, element);
        } else if (codec instanceof JsonObjectCodec<?> model) {
            members(layout, Casts.value(model), value, element);
        } else if (codec instanceof MapCodec<?> map) {
            entries(layout.items(), map, value, key -> true, element);
        } else if (codec instanceof ListCodec<?> list) {
            int index = 0;
            for (Object item : itemsOf(value)) {
                XmlLayout place = layout.itemAt(index);
                child(place, place.name, list.itemAt(index++), item, element);
            }
        } else {
            FreeFormXml.fill(treeOf(codec, value), element);
        }
        return element;
    }

    private static Iterable<Object> itemsOf(Object collection) {
        return Trees.each(Casts.<scala.collection.Iterable<Object>>value(collection));
    }

    private void members(XmlLayout layout, JsonObjectCodec<Object> model, Object value, Element element) {
        if (layout.tagName != null) {
            element.addElement(layout.member(layout.tagName).name).nodes().add(new Text(layout.tagValue, false));
        }
        Product slots = model.slotsOf(value);
        int index = 0;
        for (Field field : model.fields()) {
            Object slot = slots.productElement(index++);
            if (field.travelsIn(direction) && !(field.isOptional() && slot instanceof scala.None$)) {
                XmlLayout member = layout.member(field.name());
                Object held = field.isOptional() && slot instanceof Option<?> some ? some.get() : slot;
                member(member, member.name, field.codec(), held, element);
            }
        }
        MapCodec<?> others = model.additional();
        if (others != null) {
            Predicate<String> isUndeclared = key -> model.indexOf(key) < 0 && !key.equals(layout.tagName);
            entries(layout.items(), others, slots.productElement(index), isUndeclared, element);
        }
    }

    private void member(XmlLayout layout, XmlName name, JsonCodec<?> codec, @Nullable Object value, Element parent) {
        if (value instanceof JValue tree && isFreeForm(codec) && layout.kind == Kind.ELEMENT) {
            FreeFormXml.write(name, treeOf(TreeCodec.ANY, tree), parent);
        } else {
            child(layout, name, codec, value, parent);
        }
    }

    /** Writes a member or an item. The parts of a value of several branches share theirs, and so their nodes. */
    private void child(XmlLayout layout, XmlName name, JsonCodec<?> codec, @Nullable Object value, Element parent) {
        if (openSeverals == 0 || value == null || layout.isText() || layout.kind == Kind.ATTRIBUTE) {
            write(layout, name, codec, value, parent);
        } else if (codec instanceof PlacedCodec<?> placed) {
            child(layout, name, placed.declared(), placed.asDeclared(Casts.value(value)), parent);
        } else {
            sharesNodes = true;
            Supplier<List<XmlNode>> nodes = () -> {
                Element home = new Element(parent.name(), new ArrayList<>());
                write(layout, name, codec, value, home);
                return home.nodes();
            };
            List<Object> subject = List.of(new SharedWork.Same(value), name);
            parent.nodes().addAll(SharedWork.once(new Writing(this, layout, codec), subject, nodes));
        }
    }

    private void entries(XmlLayout layout, MapCodec<?> map, Object value, Predicate<String> wanted, Element parent) {
        for (Object each : itemsOf(value)) {
            Tuple2<String, Object> entry = Casts.value(each);
            if (!wanted.test(entry._1())) {
                continue;
            }
            XmlName name = XmlName.ofKey(entry._1());
            JsonCodec<?> codec = map.memberAt(entry._1());
            if (layout.kind == Kind.NONE && ConstrainedCodec.bare(codec) instanceof ListCodec<?> list) {
                itemsOf(entry._2()).forEach(item -> child(layout.items(), name, list.item(), item, parent));
            } else {
                member(layout, name, codec, entry._2(), parent);
            }
        }
    }

    private Element branches(XmlLayout layout, JsonUnionCodec<Object> union, Object value, Element parent) {
        List<Object> parts = union.partsOf(value);
        if (parts.size() == 1) {
            return merged(layout, union, parts, parent);
        }
        openSeverals++;
        Element whole = SharedWork.during(() -> merged(layout, union, parts, parent));
        openSeverals--;
        return whole;
    }

    /** A value of several branches stands where the first does, with the nodes that the others add. */
    private Element merged(XmlLayout layout, JsonUnionCodec<Object> union, List<Object> parts, Element parent) {
        Element whole = null;
        for (Object part : parts) {
            UnionBranch choice = union.choiceOf(part);
            XmlLayout branch = layout.branchAt(union.choices().indexOf(choice));
            JsonCodec<?> codec = Objects.requireNonNull(choice.codec());
            Element home = whole == null ? parent : new Element(parent.name(), new ArrayList<>());
            Element content = write(branch, branch.name, codec, choice.unwrap(part), home);
            if (whole == null) {
                whole = content;
            } else {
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
