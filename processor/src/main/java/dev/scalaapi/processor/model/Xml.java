package dev.scalaapi.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code xml} object of a schema says. A text that it does not give is empty.
 *
 * @param nodeType null if the spec leaves it to the default, which is {@code NONE} for a list and for a reference, and
 *     {@code ELEMENT} otherwise. {@code attribute: true} is {@code ATTRIBUTE}, and {@code wrapped: true} is
 *     {@code ELEMENT}
 * @param items the same for the items of a list, where they are written in place and say anything
 * @param positions the same for each position of a tuple
 * @param isReference whether the schema is a reference in a spec of 3.2, where what it refers to has a node of its own
 */
public record Xml(
        String name,
        String namespace,
        String prefix,
        @Nullable NodeType nodeType,
        @Nullable Xml items,
        List<Xml> positions,
        boolean isReference) {
    /** For a schema that says nothing about XML. */
    public static final Xml NONE = new Xml("", "", "", null, null);

    public Xml(String name, String namespace, String prefix, @Nullable NodeType nodeType, @Nullable Xml items) {
        this(name, namespace, prefix, nodeType, items, List.of());
    }

    public Xml(
            String name,
            String namespace,
            String prefix,
            @Nullable NodeType nodeType,
            @Nullable Xml items,
            List<Xml> positions) {
        this(name, namespace, prefix, nodeType, items, positions, false);
    }

    /** Internal. */
    public Xml asReference(boolean refers) {
        return refers == isReference ? this : new Xml(name, namespace, prefix, nodeType, items, positions, refers);
    }

    /** What a value is in an XML document. */
    public enum NodeType {
        ELEMENT,
        ATTRIBUTE,
        TEXT,
        CDATA,
        /** No node of its own: its content stands directly in its parent. */
        NONE
    }
}
