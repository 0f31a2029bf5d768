package dev.scalaapi.processor.xml;

import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Xml;
import dev.scalaapi.processor.report.Problems;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Gives names their namespaces. Specs often tell the namespace of a prefix once, and use the prefix alone elsewhere. */
final class XmlPrefixes {
    private final Map<String, String> namespaces = new HashMap<>(Map.of(
            "xml", "http://www.w3.org/XML/1998/namespace",
            "xsi", "http://www.w3.org/2001/XMLSchema-instance",
            "xmlns", ""));
    private final Problems problems;

    XmlPrefixes(Collection<Model> models, Problems problems) {
        this.problems = problems;
        for (Model model : models) {
            learn(model.meta().xml());
            if (model instanceof ObjectModel object) {
                object.properties().forEach(property -> {
                    Xml xml = property.meta().xml();
                    learn(xml);
                    String name = xml.name().isEmpty() ? property.name() : xml.name();
                    // Such a property declares the prefix when the document is written.
                    if (name.startsWith("xmlns:")) {
                        namespaces.putIfAbsent(name.substring("xmlns:".length()), "");
                    }
                });
            }
        }
    }

    void learn(Xml xml) {
        if (!xml.prefix().isEmpty() && !xml.namespace().isEmpty()) {
            namespaces.putIfAbsent(xml.prefix(), xml.namespace());
        }
        if (xml.items() != null) {
            learn(xml.items());
        }
    }

    /** The name may have its prefix in front. */
    XmlLayout.Name qualify(String name, boolean isMadeUp, XmlSite site) {
        boolean hasPrefix = name.matches("[^:]+:[^:]+");
        String prefix =
                hasPrefix ? name.substring(0, name.indexOf(':')) : site.xml().prefix();
        String namespace = site.xml().namespace();
        if (namespace.isEmpty() && !prefix.isEmpty()) {
            namespace = namespaces.getOrDefault(prefix, "");
            if (!namespaces.containsKey(prefix)) {
                problems.warning(
                        site.location(), "the XML prefix \"" + prefix + "\" has no namespace, so it is not written");
            }
        }
        return new XmlLayout.Name(
                hasPrefix ? name.substring(name.indexOf(':') + 1) : name, prefix, namespace, isMadeUp);
    }
}
