package dev.scalaapi.runtime.internal.xml;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;

/**
 * The name of an element or attribute. A character that no name can hold is written as {@code _x0020_}, as SQL/XML and
 * .NET do.
 *
 * @param prefix empty if there is none
 * @param namespace empty if there is none
 */
record XmlName(String local, String prefix, String namespace) {
    static final XmlName NIL = new XmlName("nil", "xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

    private static final String EMPTY = "_x_";
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** For a name that a spec gives, in which an escape is meant as one. */
    static XmlName of(String local, String prefix, String namespace) {
        return new XmlName(escaped(local, false), prefix.isEmpty() ? "" : escaped(prefix, false), namespace);
    }

    /** For the key of a map, which {@link #key} gives back whatever it holds. */
    static XmlName ofKey(String key) {
        return new XmlName(escaped(key, true), "", "");
    }

    String key() {
        if (!local.contains("_x")) {
            return local;
        }
        return local.equals(EMPTY)
                ? ""
                : ESCAPE.matcher(local)
                        .replaceAll(escape -> Matcher.quoteReplacement(
                                String.valueOf((char) HexFormat.fromHexDigits(escape.group(1)))));
    }

    private static String escaped(String text, boolean isReversible) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isAllowed(c, i == 0) && !(isReversible && text.startsWith("_x", i))) {
                name.append(c);
            } else {
                name.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            }
        }
        return text.isEmpty() ? EMPTY : name.toString();
    }

    private static boolean isAllowed(char c, boolean isFirst) {
        if (c > '~') {
            return XmlParser.isNameCharacter(c, isFirst);
        }
        return Character.isLetter(c) || c == '_' || (!isFirst && (Character.isDigit(c) || c == '-' || c == '.'));
    }

    boolean isSameAs(XmlName other) {
        return local.equals(other.local) && namespace.equals(other.namespace);
    }

    /**
     * Whether a node of a document is the one that the spec means by this name. Specs often give a namespace for the
     * root alone, so a name without one also stands for the default namespace and for that of the parent.
     */
    boolean describes(XmlName actual, String parentNamespace) {
        if (!local.equals(actual.local)) {
            return false;
        } else if (!namespace.isEmpty()) {
            return namespace.equals(actual.namespace);
        }
        return actual.prefix.isEmpty()
                || actual.prefix.equals(prefix)
                || (!parentNamespace.isEmpty() && actual.namespace.equals(parentNamespace));
    }

    boolean declaresNamespace() {
        return (prefix.isEmpty() ? local : prefix).equals(XMLConstants.XMLNS_ATTRIBUTE);
    }

    /** Whether an attribute of this name is about the document, and no part of its data. */
    boolean isMarkup() {
        return declaresNamespace() || namespace.equals(NIL.namespace);
    }
}
