package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import dev.scalaapi.runtime.internal.xml.XmlNode.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The attributes and children of one element. Each is taken once, by the first value that it may stand for. */
final class UnreadNodes {
    private final List<XmlNode> nodes;
    private final String namespace;
    private final boolean ignoresNames;
    private final BitSet taken;

    /** How many properties without an element of their own are being read. They leave what they do not declare. */
    int sharers;

    private UnreadNodes(List<XmlNode> nodes, String namespace, boolean ignoresNames, BitSet taken) {
        this.nodes = nodes;
        this.namespace = namespace;
        this.ignoresNames = ignoresNames;
        this.taken = taken;
    }

    static UnreadNodes in(Element element) {
        return new UnreadNodes(element.nodes(), element.name().namespace(), false, new BitSet());
    }

    /** One of these nodes alone. With {@code anyName}, it passes for every element. */
    UnreadNodes only(XmlNode node, boolean anyName) {
        return new UnreadNodes(List.of(node), namespace, anyName, new BitSet());
    }

    /** For a trial, which must leave these as they are. */
    UnreadNodes copy() {
        UnreadNodes copy = new UnreadNodes(nodes, namespace, ignoresNames, (BitSet) taken.clone());
        copy.sharers = sharers;
        return copy;
    }

    /** Marks as taken every node that was taken from the copy, once its trial has won. */
    void adopt(UnreadNodes copy) {
        taken.or(copy.taken);
    }

    int takenCount() {
        return taken.cardinality();
    }

    /** Whether a value with this layout may be, or begin with, the node. */
    boolean isDescribed(XmlNode node, XmlLayout layout) {
        return switch (layout.kind) {
            case ELEMENT ->
                node instanceof Element element
                        && (ignoresNames || layout.isNameMadeUp || layout.isCalled(element.name(), namespace));
            case ATTRIBUTE -> node instanceof Attribute attribute && layout.isCalled(attribute.name(), namespace);
            case TEXT, CDATA -> node instanceof Text;
            case NONE -> layout.branches().stream().anyMatch(branch -> isDescribed(node, branch));
        };
    }

    boolean has(XmlLayout layout) {
        return has(node -> isDescribed(node, layout));
    }

    boolean has(Predicate<XmlNode> wanted) {
        return indexOf(wanted, 0) >= 0;
    }

    @Nullable
    XmlNode take(XmlLayout layout) {
        return take(node -> isDescribed(node, layout));
    }

    @Nullable
    XmlNode take(Predicate<XmlNode> wanted) {
        int index = indexOf(wanted, 0);
        if (index < 0) {
            return null;
        }
        taken.set(index);
        return nodes.get(index);
    }

    List<XmlNode> takeAll(Predicate<XmlNode> wanted) {
        List<XmlNode> found = new ArrayList<>();
        for (int index = indexOf(wanted, 0); index >= 0; index = indexOf(wanted, index)) {
            taken.set(index);
            found.add(nodes.get(index));
        }
        return found;
    }

    /** All runs of text as one; null if there is none. */
    @Nullable
    String takeText() {
        List<XmlNode> runs = takeAll(Text.class::isInstance);
        StringBuilder text = new StringBuilder();
        runs.forEach(run -> text.append(((Text) run).value()));
        return runs.isEmpty() ? null : text.toString();
    }

    private int indexOf(Predicate<XmlNode> wanted, int from) {
        for (int index = taken.nextClearBit(from); index < nodes.size(); index = taken.nextClearBit(index + 1)) {
            if (wanted.test(nodes.get(index))) {
                return index;
            }
        }
        return -1;
    }
}
