package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import dev.scalaapi.runtime.internal.xml.XmlNode.Text;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Parses an untrusted document with the JDK's own StAX parser, whatever else is on the class path. */
final class XmlParser {
    private static final int MOST_ATTRIBUTES = 10_000;
    private static final int LONGEST_NAME = 10_000;
    private static final int LONGEST_REASON = 200;
    private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

    /** For each character, as the first of a name and as another: 1 if allowed, -1 if not, 0 until asked. */
    private static final byte[] NAME_CHARACTERS = new byte[2 << Character.SIZE];

    private final XMLStreamReader reader;

    /** We resolve prefixes, since the JDK takes quadratic time for many, and refuses an undeclared {@code xsi}. */
    private final Map<String, String> namespaces =
            new HashMap<>(Map.of("xml", XMLConstants.XML_NS_URI, "xsi", XmlName.NIL.namespace()));

    /** Elements share their names, which keeps a large tree small. */
    private final Map<String, XmlName> names = new HashMap<>();

    private XmlParser(XMLStreamReader reader) {
        this.reader = reader;
    }

    /** The root element. Throws {@link DecodeFailure}. */
    static Element parse(String document) {
        if (hasDoctype(document)) {
            throw doctype();
        }
        try {
            return new XmlParser(factory().createXMLStreamReader(new StringReader(document))).root();
        } catch (XMLStreamException e) {
            throw malformed(e.getLocation(), String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""));
        } catch (MissingResourceException e) {
            // The parser has no message for some of the faults that it finds.
            throw malformed(null, e.getKey());
        }
    }

    /** A new one each time, since a factory holds on to its last reader. */
    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("http://java.sun.com/xml/stream/properties/report-cdata-event", true);
        // The defaults differ between JDKs. Those on entities also count each &amp;, and there are no others here.
        factory.setProperty(LIMITS + "elementAttributeLimit", MOST_ATTRIBUTES);
        factory.setProperty(LIMITS + "maxXMLNameLimit", LONGEST_NAME);
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setProperty(LIMITS + limit, 0);
        }
        return factory;
    }

    /** Even with DTDs off the parser scans one, and prints to standard error if it is cut short. */
    private static boolean hasDoctype(String document) {
        int at = document.indexOf('<');
        while (document.startsWith("<?", at) || document.startsWith("<!--", at)) {
            int end = document.startsWith("<?", at) ? document.indexOf("?>", at + 2) : document.indexOf("-->", at + 4);
            at = end < 0 ? -1 : document.indexOf('<', end);
        }
        return document.startsWith("<!DOCTYPE", at);
    }

    private static DecodeFailure doctype() {
        return new DecodeFailure("XML with a DOCTYPE is not accepted");
    }

    private static DecodeFailure malformed(@Nullable Location place, String reason) {
        return new DecodeFailure("malformed XML"
                + (place == null ? "" : " at " + place.getLineNumber() + ":" + place.getColumnNumber()) + ": "
                + reason.substring(0, Math.min(reason.length(), LONGEST_REASON)).replaceAll("\\p{Cc}", " "));
    }

    /** The editions of XML differ in this, so the parser is asked. */
    static boolean isNameCharacter(char c, boolean isFirst) {
        int index = 2 * c + (isFirst ? 0 : 1);
        if (NAME_CHARACTERS[index] == 0) {
            try {
                parse((isFirst ? "<" : "<a") + c + "/>");
                NAME_CHARACTERS[index] = 1;
            } catch (DecodeFailure refused) {
                NAME_CHARACTERS[index] = -1;
            }
        }
        return NAME_CHARACTERS[index] > 0;
    }

    private Element root() throws XMLStreamException {
        Element root = null;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.DTD) {
                throw doctype();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                root = element(1);
            }
        }
        if (root == null) {
            throw malformed(null, "there is no element");
        }
        return root;
    }

    private Element element(int depth) throws XMLStreamException {
        if (depth > JsonInput.MAX_DEPTH) {
            throw JsonInput.tooDeep();
        }
        Map<String, String> hidden = declareNamespaces();
        XmlName name = resolved(reader.getPrefix(), reader.getLocalName(), true);
        List<XmlNode> nodes = new ArrayList<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            nodes.add(new Attribute(attributeName(i), reader.getAttributeValue(i)));
        }
        readChildren(nodes, depth);
        namespaces.putAll(hidden);
        return new Element(name, List.copyOf(withoutIndentation(nodes)));
    }

    /** Gives what the prefixes meant before. */
    private Map<String, String> declareNamespaces() {
        Map<String, String> hidden = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            XmlName name = attributeName(i);
            if (name.declaresNamespace()) {
                String prefix = name.prefix().isEmpty() ? "" : name.local();
                hidden.put(prefix, Objects.toString(namespaces.put(prefix, reader.getAttributeValue(i)), ""));
            }
        }
        return hidden;
    }

    private XmlName attributeName(int index) {
        return resolved(reader.getAttributePrefix(index), reader.getAttributeLocalName(index), false);
    }

    private XmlName resolved(@Nullable String splitOff, String rest, boolean isElement) {
        String whole = splitOff == null || splitOff.isEmpty() ? rest : splitOff + ":" + rest;
        int colon = whole.indexOf(':');
        String prefix = whole.substring(0, Math.max(colon, 0));
        String namespace = isElement || colon > 0 ? namespaces.getOrDefault(prefix, "") : "";
        XmlName name = names.get(whole);
        if (name == null || !name.namespace().equals(namespace)) {
            name = new XmlName(whole.substring(colon + 1), prefix, namespace);
            names.put(whole, name);
        }
        return name;
    }

    /** The parser gives text in pieces, which are joined here. */
    private void readChildren(List<XmlNode> nodes, int depth) throws XMLStreamException {
        StringBuilder run = new StringBuilder(0);
        boolean runIsCdata = false;
        int event;
        do {
            event = reader.next();
            boolean isCdata = event == XMLStreamConstants.CDATA;
            boolean isText = isCdata || event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.SPACE;
            boolean isTag = event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT;
            if ((isTag || (isText && isCdata != runIsCdata)) && (runIsCdata || !run.isEmpty())) {
                nodes.add(new Text(run.toString(), runIsCdata));
                run.setLength(0);
                runIsCdata = false;
            }
            if (isText) {
                run.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                runIsCdata = isCdata;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                nodes.add(element(depth + 1));
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE || event == XMLStreamConstants.DTD) {
                throw malformed(reader.getLocation(), "entities and DTDs are not accepted");
            }
        } while (event != XMLStreamConstants.END_ELEMENT);
    }

    /** Blank text is layout beside a child element, and before the first or after the last CDATA section. */
    private static List<XmlNode> withoutIndentation(List<XmlNode> nodes) {
        int attributes = 0;
        boolean hasElements = false;
        for (XmlNode node : nodes) {
            attributes += node instanceof Attribute ? 1 : 0;
            hasElements |= node instanceof Element;
        }
        if (hasElements) {
            nodes.removeIf(XmlParser::isBlank);
        } else if (nodes.size() > attributes + 1) {
            if (isBlank(nodes.get(nodes.size() - 1))) {
                nodes.remove(nodes.size() - 1);
            }
            if (isBlank(nodes.get(attributes))) {
                nodes.remove(attributes);
            }
        }
        return nodes;
    }

    private static boolean isBlank(XmlNode node) {
        return node instanceof Text text
                && !text.isCdata()
                && text.value().trim().isEmpty();
    }
}
