package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import dev.scalaapi.runtime.internal.xml.XmlNode.Text;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;

/**
 * Prints a document. StAX's writer would lose the line breaks of an attribute, and let through a control character or
 * a {@code ]]>} that makes the document malformed.
 */
final class XmlPrinter {
    private final StringBuilder out = new StringBuilder();
    private final CharsetEncoder encoder;

    private XmlPrinter(Charset charset) {
        encoder = charset.newEncoder();
    }

    /** Throws {@link IllegalArgumentException} for a character that XML cannot hold. */
    static byte[] print(Element root, Charset charset) {
        XmlPrinter printer = new XmlPrinter(charset);
        printer.out.append("<?xml version=\"1.0\" encoding=\"" + charset.name() + "\"?>");
        printer.element(root, Map.of("xml", XMLConstants.XML_NS_URI));
        return printer.out.toString().getBytes(charset);
    }

    private void element(Element element, Map<String, String> outer) {
        StartTag tag = new StartTag(element, outer);
        out.append('<').append(tag.name);
        tag.attributes.forEach((name, value) -> {
            out.append(' ').append(name).append("=\"");
            escape(value, true);
            out.append('"');
        });
        int contentStart = out.append('>').length();
        for (XmlNode node : element.nodes()) {
            if (node instanceof Element child) {
                element(child, tag.namespaces);
            } else if (node instanceof Text text) {
                text(text);
            }
        }
        if (out.length() == contentStart) {
            out.insert(contentStart - 1, '/');
        } else {
            out.append("</").append(tag.name).append('>');
        }
    }

    private void text(Text text) {
        // A CDATA section has no escapes, and a parser drops the carriage returns in it.
        if (text.isCdata() && text.value().codePoints().allMatch(c -> c != '\r' && isWritable(c))) {
            out.append("<![CDATA[")
                    .append(text.value().replace("]]>", "]]]]><![CDATA[>"))
                    .append("]]>");
        } else {
            escape(text.value(), false);
        }
    }

    private void escape(String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (c == '<' || c == '>' || c == '&' || (c == '"' && inAttribute)) {
                out.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&quot;");
            } else if (isWritable(c) && c != '\r' && (c >= ' ' || !inAttribute)) {
                out.appendCodePoint(c);
            } else {
                out.append("&#").append(c).append(';');
            }
        }
    }

    /** Whether the charset has the character. */
    private boolean isWritable(int c) {
        boolean isControl = c < ' ' && c != '\t' && c != '\n' && c != '\r';
        if (isControl || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
            throw new IllegalArgumentException(String.format("cannot write as XML: the character U+%04X", c));
        }
        return c <= '~' || encoder.canEncode(Character.toString(c));
    }

    /** The name and the attributes of one element, with the declarations of the namespaces that they need. */
    private static final class StartTag {
        final Map<String, String> attributes = new LinkedHashMap<>();
        final String name;
        Map<String, String> namespaces;
        private final Map<String, String> usedHere = new HashMap<>();

        StartTag(Element element, Map<String, String> outer) {
            namespaces = outer;
            // A spec may describe a declaration as a property.
            for (XmlNode node : element.nodes()) {
                if (node instanceof Attribute own && own.name().declaresNamespace()) {
                    declare(own.name().prefix().isEmpty() ? "" : own.name().local(), own.value());
                }
            }
            name = spell(element.name(), true);
            for (XmlNode node : element.nodes()) {
                if (node instanceof Attribute own && !own.name().declaresNamespace()) {
                    attributes.putIfAbsent(spell(own.name(), false), own.value());
                }
            }
        }

        private String spell(XmlName wanted, boolean isElement) {
            String prefix = wanted.prefix();
            String namespace = wanted.namespace().isEmpty() ? namespaces.get(prefix) : wanted.namespace();
            if (namespace == null || (prefix.isEmpty() && wanted.namespace().isEmpty())) {
                return wanted.local();
            }
            // An attribute is in no namespace without a prefix, and a prefix has one meaning in a tag.
            for (int spare = 1;
                    (prefix.isEmpty() && !isElement)
                            || !usedHere.getOrDefault(prefix, namespace).equals(namespace);
                    spare++) {
                prefix = "ns" + spare;
            }
            usedHere.put(prefix, namespace);
            if (!namespace.equals(namespaces.get(prefix))) {
                declare(prefix, namespace);
            }
            return prefix.isEmpty() ? wanted.local() : prefix + ":" + wanted.local();
        }

        private void declare(String prefix, String namespace) {
            namespaces = new HashMap<>(namespaces);
            namespaces.put(prefix, namespace);
            attributes.put(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
        }
    }
}
