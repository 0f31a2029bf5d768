package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import dev.scalaapi.runtime.internal.xml.XmlNode.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.json4s.JArray;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;

/**
 * XML that no schema describes, as JSON: an element with text alone is a string, and any other an object with the keys
 * {@code name}, {@code @name} and {@code #text}. A repeated element is an array.
 */
final class FreeFormXml {
    private static final String TEXT_KEY = "#text";
    private static final String ATTRIBUTE_MARK = "@";

    private FreeFormXml() {}

    /** Of elements with one name. */
    static JValue read(List<? extends XmlNode> elements) {
        List<JValue> values = new ArrayList<>();
        for (XmlNode node : elements) {
            Element element = (Element) node;
            values.add(element.isNil() ? JNull$.MODULE$ : read(UnreadNodes.in(element), false));
        }
        return values.size() == 1 ? values.get(0) : Trees.array(values);
    }

    static JValue read(UnreadNodes nodes, boolean isObject) {
        Map<String, JValue> members = new LinkedHashMap<>();
        for (XmlNode node : nodes.takeAll(FreeFormXml::isDataAttribute)) {
            members.put(keyOf(node), new JString(((Attribute) node).value()));
        }
        elementsByKey(nodes).forEach((key, elements) -> members.put(key, read(elements)));
        String text = Objects.toString(nodes.takeText(), "");
        if (members.isEmpty() && !isObject) {
            return new JString(text);
        } else if (!text.isBlank()) {
            members.put(TEXT_KEY, new JString(text));
        }
        return Trees.object(members);
    }

    static boolean isDataAttribute(XmlNode node) {
        return node instanceof Attribute attribute && !attribute.name().isMarkup();
    }

    static String keyOf(XmlNode node) {
        if (node instanceof Attribute attribute) {
            return ATTRIBUTE_MARK + attribute.name().key();
        }
        return node instanceof Element element ? element.name().key() : TEXT_KEY;
    }

    /** Takes all elements. */
    static Map<String, List<Element>> elementsByKey(UnreadNodes nodes) {
        Map<String, List<Element>> groups = new LinkedHashMap<>();
        for (XmlNode node : nodes.takeAll(Element.class::isInstance)) {
            groups.computeIfAbsent(keyOf(node), unused -> new ArrayList<>()).add((Element) node);
        }
        return groups;
    }

    /** Adds an element for the value, or one for each of its items. */
    static void write(XmlName name, JValue value, Element parent) {
        for (JValue each : Trees.kindOf(value) == JsonKind.ARRAY ? Trees.items(value) : List.of(value)) {
            fill(each, parent.addElement(name));
        }
    }

    static void fill(JValue value, Element element) {
        if (value instanceof JObject object) {
            Trees.members(object).forEach((key, member) -> writeMember(key, member, element));
        } else if (value instanceof JArray) {
            write(XmlLayout.UNNAMED.name, value, element);
        } else if (Trees.kindOf(value) == JsonKind.NULL) {
            element.nodes().add(new Attribute(XmlName.NIL, "true"));
        } else {
            element.nodes().add(new Text(XmlScalars.print(value), false));
        }
    }

    private static void writeMember(String key, JValue member, Element element) {
        boolean isScalar = Trees.textOf(member) != null;
        XmlName attribute = key.startsWith(ATTRIBUTE_MARK) ? XmlName.ofKey(key.substring(1)) : null;
        if (isScalar && key.equals(TEXT_KEY)) {
            fill(member, element);
        } else if (isScalar && attribute != null && !attribute.declaresNamespace()) {
            element.nodes().add(new Attribute(attribute, XmlScalars.print(member)));
        } else {
            write(XmlName.ofKey(key), member, element);
        }
    }
}
