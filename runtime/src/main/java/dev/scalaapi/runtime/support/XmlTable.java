package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.xml.XmlLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** How an API's models stand in XML. The generated Scala object {@code p.internal.XmlModels} extends it. */
public abstract class XmlTable {
    private final Map<String, String> declared = new HashMap<>();
    private final Map<String, XmlLayout> parsed = new ConcurrentHashMap<>();

    protected XmlTable() {}

    /** Calls {@link #model}. */
    protected abstract void declare();

    /** The content of a model, in the JSON that {@link XmlLayout} reads. */
    protected final void model(String key, String layout) {
        declared.put(key, layout);
    }

    /** A body whose root has this layout. */
    public final Representation body(String mediaType, String layout) {
        return new Representation(Format.XML, mediaType, List.of(), XmlLayout.parse(layout, this::layoutOf));
    }

    private XmlLayout layoutOf(String key) {
        XmlLayout known = parsed.get(key);
        return known != null ? known : parse(key);
    }

    private synchronized XmlLayout parse(String key) {
        if (declared.isEmpty()) {
            declare();
        }
        return parsed.computeIfAbsent(
                key, unused -> XmlLayout.parse(Objects.requireNonNull(declared.get(key), key), this::layoutOf));
    }
}
