package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.model.Xml.NodeType;
import dev.scalaapi.processor.read.values.ValueValidator;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.xml.XmlLayout;
import dev.scalaapi.processor.xml.XmlLayouts;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes an example value as an XML document, for request files and contract tests, which have no codec at hand. */
public final class XmlExamples {
    private static final Pattern UNFIT_FOR_NAME = Pattern.compile("^[^\\p{L}_]|[^\\p{L}\\d._-]");
    private static final XmlLayout ANY_ITEM = XmlLayout.element("item");
    private static final XmlLayout.Name NIL =
            new XmlLayout.Name("nil", "xsi", "http://www.w3.org/2001/XMLSchema-instance", false);

    private final Api api;
    private final ValueValidator validator;
    private final XmlLayouts layouts;

    /** What is known so far of one element. */
    private static final class Element {
        final Map<String, String> attributes = new LinkedHashMap<>();
        final StringBuilder content = new StringBuilder();

        /** Declares the namespace, and gives the name with its prefix. */
        String spell(XmlLayout.Name name, String sparePrefix) {
            String local = UNFIT_FOR_NAME
                    .matcher(name.local())
                    .replaceAll(found -> "_x"
                            + HexFormat.of()
                                    .withUpperCase()
                                    .toHexDigits(found.group().charAt(0)) + "_");
            if (name.namespace().isEmpty()) {
                return name.prefix().equals("xmlns") ? "xmlns:" + local : local;
            }
            String prefix = name.prefix().isEmpty() ? sparePrefix : name.prefix();
            attributes.put(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, name.namespace());
            return prefix.isEmpty() ? local : prefix + ":" + local;
        }
    }

    private XmlExamples(Api api) {
        this.api = api;
        this.validator = new ValueValidator(api.models());
        this.layouts = new XmlLayouts(api.models(), new Problems());
    }

    /** In the first representation of the content, which must be XML. */
    public static String document(Api api, Content content, Node value) {
        XmlExamples writer = new XmlExamples(api);
        Element document = new Element();
        XmlLayout root =
                writer.layouts.rootOf(content, content.representations().get(0));
        writer.write(root, root.name(), Objects.requireNonNull(content.type()), value, document);
        return document.content.toString();
    }

    private void write(XmlLayout layout, XmlLayout.Name name, Type type, Node value, Element parent) {
        if (layout.kind() == NodeType.ELEMENT) {
            Element element = new Element();
            String tag = element.spell(name, "");
            if (layout.held() != null) {
                write(layout.held(), layout.held().name(), type, value, element);
            } else if (value instanceof Node.Null) {
                element.attributes.put(element.spell(NIL, ""), "true");
            } else {
                fill(layout, type, value, element);
            }
            parent.content.append('<').append(tag);
            element.attributes.forEach((key, text) -> parent.content.append(" " + key + "=\"" + escape(text) + "\""));
            parent.content.append('>').append(element.content).append("</" + tag + ">");
        } else if (layout.kind() == NodeType.NONE) {
            fill(layout, type, value, parent);
        } else if (layout.kind() != NodeType.ATTRIBUTE) {
            parent.content.append(escape(words(value)));
        } else if (!(value instanceof Node.Null)) {
            parent.attributes.put(parent.spell(name, "ns" + parent.attributes.size()), words(value));
        }
    }

    private static String words(Node value) {
        return value instanceof Node.Sequence
                ? value.items().stream().map(WireForms::text).collect(Collectors.joining(" "))
                : WireForms.text(value);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void fill(XmlLayout layout, Type described, Node value, Element element) {
        Type type = api.resolve(described);
        Model model = type instanceof Type.Ref ref ? api.model(ref.id()) : null;
        XmlLayout.Content content = layouts.contents()
                .getOrDefault(
                        layout.contentKey(), new XmlLayout.Content(Map.of(), List.of(), List.of(), layout.items()));
        if (!content.branches().isEmpty() && model != null) {
            List<Type> types = branchTypes(model);
            int index = branchFor(model, types, value);
            XmlLayout branch = content.branches().get(index);
            write(branch, branch.name(), types.get(index), value, element);
            return;
        }
        XmlLayout other = Objects.requireNonNullElse(content.others(), ANY_ITEM);
        Type inner = model instanceof ObjectModel object
                ? Objects.requireNonNullElseGet(object.additional(), Type.FreeForm::new)
                : type.inner().orElseGet(Type.FreeForm::new);
        List<Type> positions =
                Constraint.Placed.of(inner).map(Constraint.Placed::types).orElse(List.of());
        for (int i = 0; i < value.items().size(); i++) {
            boolean isPlaced = i < content.positions().size();
            XmlLayout item = isPlaced ? content.positions().get(i) : other;
            write(
                    item,
                    item.name(),
                    isPlaced ? positions.get(i) : inner,
                    value.items().get(i),
                    element);
        }
        value.members().forEach((key, member) -> {
            XmlLayout declared = content.members().get(key);
            if (declared != null && model instanceof ObjectModel object) {
                Property property = object.properties().stream()
                        .filter(each -> each.name().equals(key))
                        .findFirst()
                        .orElseThrow();
                write(declared, declared.name(), property.type(), member, element);
            } else if (other.kind() == NodeType.NONE && other.items() != null) {
                Type item = api.resolve(inner).inner().orElseThrow();
                member.items().forEach(each -> write(other.items(), XmlLayout.Name.plain(key), item, each, element));
            } else {
                write(other, XmlLayout.Name.plain(key), inner, member, element);
            }
        });
        if (value.asText() != null) {
            element.content.append(escape(WireForms.text(value)));
        }
    }

    private static List<Type> branchTypes(Model model) {
        return model instanceof ObjectModel object && object.family() != null
                ? object.family().members().stream()
                        .<Type>map(member -> new Type.Ref(member.id()))
                        .toList()
                : model.types();
    }

    /** The one that the discriminator names, else the first that fits. */
    private int branchFor(Model model, List<Type> types, Node value) {
        List<List<String>> tags = List.of();
        String discriminator = null;
        if (model instanceof UnionModel union) {
            tags = union.branches().stream().map(UnionModel.Branch::tags).toList();
            discriminator = union.discriminator();
        } else if (model instanceof ObjectModel object && object.family() != null) {
            tags = object.family().members().stream()
                    .map(ObjectModel.Member::tags)
                    .toList();
            discriminator = object.family().discriminator();
        }
        Node tag = discriminator == null ? null : value.get(discriminator);
        for (int i = 0; i < types.size(); i++) {
            if (tag != null ? tags.get(i).contains(WireForms.text(tag)) : validator.decodes(value, types.get(i))) {
                return i;
            }
        }
        return 0;
    }
}
