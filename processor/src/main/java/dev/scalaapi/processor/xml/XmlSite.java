package dev.scalaapi.processor.xml;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Xml;
import java.util.List;

/**
 * A place where a type is used, with what that says about its node.
 *
 * @param xml as it is written in the place
 * @param propertyName the name that it implies, which wins over a component's; or empty
 * @param fallbackName for a value that is no component either; or empty
 * @param ignoresModelNames set where the name that a model gives itself would not tell two properties apart
 */
record XmlSite(
        Role role, Xml xml, String propertyName, String fallbackName, boolean ignoresModelNames, Location location) {

    /** What the place has room for. */
    enum Role {
        /** Any node, or none. */
        PROPERTY,
        /** One element or text. */
        ITEM,
        /** One element. */
        ROOT,
        /** What a property can be, under a name that its key gives. */
        ENTRY,
        /** No node: a branch of a union that has an element of its own. */
        CONTENT
    }

    static XmlSite of(Role role, Xml xml, String propertyName, Location location) {
        return new XmlSite(role, xml, propertyName, "", false, location);
    }

    XmlSite inner(Role innerRole, Xml innerXml) {
        return new XmlSite(innerRole, innerXml, propertyName, fallbackName, ignoresModelNames, location);
    }

    XmlSite named(String property, String fallback) {
        return new XmlSite(role, xml, property, fallback, ignoresModelNames, location);
    }

    XmlSite ignoringModelNames() {
        return new XmlSite(role, xml, propertyName, fallbackName, true, location);
    }

    /** What the place says wins over what the model that it refers to says. */
    XmlSite over(Xml ofModel) {
        return inner(role, overlay(xml, ignoresModelNames ? withoutName(ofModel) : ofModel));
    }

    /** A branch that stands in the place of its union has what that says, unless it says otherwise. */
    XmlSite inheriting(Xml ofUnion) {
        return inner(role, overlay(xml, ofUnion));
    }

    XmlSite withoutNodeType() {
        return inner(
                role,
                new Xml(
                        xml.name(),
                        xml.namespace(),
                        xml.prefix(),
                        null,
                        xml.items(),
                        xml.positions(),
                        xml.isReference()));
    }

    /** The same without its location, which does not change a layout. */
    XmlSite anywhere() {
        return new XmlSite(role, xml, propertyName, fallbackName, ignoresModelNames, Location.NONE);
    }

    String ownName() {
        return nameIn(xml);
    }

    /** Swagger's tools write JAXB's {@code ##default} for no name. */
    static String nameIn(Xml xml) {
        return xml.name().equals("##default") ? "" : xml.name();
    }

    private static Xml withoutName(Xml xml) {
        return new Xml(
                "", xml.namespace(), xml.prefix(), xml.nodeType(), xml.items(), xml.positions(), xml.isReference());
    }

    private static Xml overlay(Xml near, Xml far) {
        List<Xml> positions = near.positions().isEmpty() ? far.positions() : near.positions();
        return new Xml(
                near.name().isEmpty() ? far.name() : near.name(),
                near.namespace().isEmpty() ? far.namespace() : near.namespace(),
                near.prefix().isEmpty() && near.namespace().isEmpty() ? far.prefix() : near.prefix(),
                near.nodeType() == null ? far.nodeType() : near.nodeType(),
                near.items() == null ? far.items() : near.items(),
                positions,
                near.isReference() || far.isReference());
    }
}
