package dev.scalaapi.runtime.internal.xml;

import java.util.ArrayList;
import java.util.List;

/** A node of a document. The parser gives them, and the printer takes them. */
sealed interface XmlNode {
    /** Its attributes and children are one list, so that a reader can tell by one index what it has taken. */
    record Element(XmlName name, List<XmlNode> nodes) implements XmlNode {
        /** Adds an empty child, and gives it. */
        Element addElement(XmlName childName) {
            Element child = new Element(childName, new ArrayList<>());
            nodes.add(child);
            return child;
        }

        boolean isNil() {
            for (XmlNode node : nodes) {
                if (node instanceof Attribute attribute && attribute.name().isSameAs(XmlName.NIL)) {
                    String value = attribute.value().strip();
                    return value.equals("true") || value.equals("1");
                }
            }
            return false;
        }
    }

    /** An attribute, or the declaration of a namespace. */
    record Attribute(XmlName name, String value) implements XmlNode {}

    /** A run of characters. */
    record Text(String value, boolean isCdata) implements XmlNode {}
}
