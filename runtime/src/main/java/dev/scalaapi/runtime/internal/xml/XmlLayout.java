package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a document. The generator has applied all defaults of the {@code xml} object, and writes the
 * result as JSON with these members, each of which may be left out:
 *
 * <ul>
 *   <li>{@code as}: the kind of node, if it is no element; {@code name}, {@code prefix} and {@code namespace}
 *   <li>{@code formerly}: another name that is read, and never written
 *   <li>{@code madeUp}: true if the spec implies no name, so that any is read
 *   <li>{@code items}: of a list, or the values of a map; {@code positions}: the first items of a tuple
 *   <li>{@code members}: the properties that are more than an element of their name with text
 *   <li>{@code branches}: of a union, in the order of its codec
 *   <li>{@code of}: the key of another layout that has the items, members or branches
 *   <li>{@code holds}: the value's own node, which this element only wraps
 *   <li>{@code tagName}, {@code tagValue}: a discriminator that the union adds to this branch
 * </ul>
 */
public final class XmlLayout {
    /** For a value of which the spec says nothing. */
    static final XmlLayout UNNAMED = element("item", true);

    enum Kind {
        ELEMENT,
        ATTRIBUTE,
        TEXT,
        CDATA,
        /** No node of its own: the content stands in the parent. */
        NONE
    }

    final Kind kind;
    final XmlName name;
    final boolean isNameMadeUp;
    final @Nullable String tagName;
    final String tagValue;
    final @Nullable XmlLayout held;

    private final @Nullable XmlName formerName;
    private final @Nullable XmlLayout items;
    private final List<XmlLayout> positions;
    private final List<XmlLayout> branches;
    private final Map<String, XmlLayout> members = new ConcurrentHashMap<>();
    private final boolean hasSeveralTexts;
    private final String sharedKey;
    private final Function<String, XmlLayout> shared;

    private XmlLayout(Map<String, JsonValue> json, Function<String, XmlLayout> shared) {
        this.shared = shared;
        sharedKey = text(json, "of", "");
        kind = Kind.valueOf(text(json, "as", "element").toUpperCase(Locale.ROOT));
        name = XmlName.of(text(json, "name", ""), text(json, "prefix", ""), text(json, "namespace", ""));
        formerName = json.containsKey("formerly") ? XmlName.of(text(json, "formerly", ""), "", name.namespace()) : null;
        isNameMadeUp = json.containsKey("madeUp");
        tagName = json.containsKey("tagName") ? text(json, "tagName", "") : null;
        tagValue = text(json, "tagValue", "");
        items = json.get("items") instanceof JsonValue.JsonObject item ? child(item) : null;
        held = json.get("holds") instanceof JsonValue.JsonObject node ? child(node) : null;
        positions = children(json.get("positions"));
        branches = children(json.get("branches"));
        if (json.get("members") instanceof JsonValue.JsonObject all) {
            all.members().forEach((property, member) -> members.put(property, child(member)));
        }
        hasSeveralTexts = members.values().stream().filter(XmlLayout::isText).count() > 1;
    }

    /** {@code shared} gives the layout for a key. It is asked on first use, so that models can refer to each other. */
    public static XmlLayout parse(String json, Function<String, XmlLayout> shared) {
        return new XmlLayout(((JsonValue.JsonObject) JsonValue.parse(json)).members(), shared);
    }

    private static XmlLayout element(String name, boolean isMadeUp) {
        JsonValue text = new JsonValue.JsonString(name);
        return new XmlLayout(
                isMadeUp ? Map.of("name", text, "madeUp", new JsonValue.JsonBoolean(true)) : Map.of("name", text),
                key -> UNNAMED);
    }

    private static String text(Map<String, JsonValue> json, String key, String otherwise) {
        return json.get(key) instanceof JsonValue.JsonString text ? text.value() : otherwise;
    }

    private XmlLayout child(JsonValue json) {
        return new XmlLayout(((JsonValue.JsonObject) json).members(), shared);
    }

    private List<XmlLayout> children(@Nullable JsonValue json) {
        return json instanceof JsonValue.JsonArray all
                ? all.items().stream().map(this::child).toList()
                : List.of();
    }

    private XmlLayout content() {
        return sharedKey.isEmpty() ? this : shared.apply(sharedKey);
    }

    boolean isCalled(XmlName sent, String parentNamespace) {
        return name.describes(sent, parentNamespace)
                || (formerName != null && formerName.describes(sent, parentNamespace));
    }

    /** Whether it is an element with the value's content directly in it. */
    boolean isOwnElement() {
        return kind == Kind.ELEMENT && held == null;
    }

    boolean isText() {
        return kind == Kind.TEXT || kind == Kind.CDATA;
    }

    XmlLayout member(String property) {
        return content().members.computeIfAbsent(property, unused -> element(property, false));
    }

    /** Whether each text member has one run of the text, rather than all. */
    boolean hasSeveralTexts() {
        return content().hasSeveralTexts;
    }

    /** Of the values of a map, and of the items of a list after its positions. */
    XmlLayout items() {
        XmlLayout own = content().items;
        return own == null ? UNNAMED : own;
    }

    XmlLayout itemAt(int index) {
        return index < positionCount() ? content().positions.get(index) : items();
    }

    int positionCount() {
        return content().positions.size();
    }

    List<XmlLayout> branches() {
        return content().branches;
    }

    /** The cases for unlisted values come after the spec's branches, and stand where the first does. */
    XmlLayout branchAt(int index) {
        return branches().get(index < branches().size() ? index : 0);
    }
}
