package dev.scalaapi.processor.xml;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Representation;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.model.Xml;
import dev.scalaapi.processor.model.Xml.NodeType;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.xml.XmlSite.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The layouts of an API's XML bodies, and of the models that those reach. */
public final class XmlLayouts {
    private final Map<ModelId, Model> models;
    private final Problems problems;
    private final Map<Object, String> keys = new HashMap<>();
    private final Map<String, Integer> labelCounts = new HashMap<>();
    private final Map<String, XmlLayout.Content> contents = new TreeMap<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private @Nullable XmlPrefixes prefixes;

    public XmlLayouts(Map<ModelId, Model> models, Problems problems) {
        this.models = models;
        this.problems = problems;
    }

    /** Lays out all XML bodies, warns of what cannot be followed, and tells whether there is one. */
    public boolean addBodiesOf(List<Tag> tags) {
        boolean any = false;
        for (Tag tag : tags) {
            for (Operation operation : tag.operationsWithVariants()) {
                if (operation.body() != null) {
                    any |= add(
                            operation.body().content(), operation.body().meta().location());
                }
                for (Response response : operation.responses()) {
                    any |= response.content() != null
                            && add(response.content(), response.meta().location());
                }
            }
        }
        return any;
    }

    private boolean add(Content content, Location location) {
        boolean any = false;
        for (Representation each : content.representations()) {
            if (each.format() == Content.Format.XML) {
                any = true;
                XmlLayout root = rootOf(content, each, location);
                // The items of a list are what a reader looks for, and beside JSON the XML is rarely meant.
                if (root.name().isMadeUp()
                        && root.isNamed()
                        && root.items() == null
                        && content.format() == each.format()) {
                    problems.warning(
                            location, "the schema gives the XML root no name, so \"root\" is written; set xml.name");
                }
            }
        }
        return any;
    }

    public XmlLayout rootOf(Content content, Representation representation) {
        return rootOf(content, representation, Location.NONE);
    }

    private XmlLayout rootOf(Content content, Representation representation, Location location) {
        prefixes().learn(representation.xml());
        XmlLayout root = layOut(
                Objects.requireNonNull(content.type()), XmlSite.of(Role.ROOT, representation.xml(), "", location));
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
        return root;
    }

    /** By their keys. */
    public Map<String, XmlLayout.Content> contents() {
        return contents;
    }

    private XmlPrefixes prefixes() {
        if (prefixes == null) {
            prefixes = new XmlPrefixes(models.values(), problems);
        }
        return prefixes;
    }

    private XmlLayout layOut(Type described, XmlSite place) {
        Type type = described.bare();
        XmlSite site = place;
        Model model = modelOf(type);
        String component = "";
        boolean refers = site.xml().isReference();
        boolean isNamedByComponent = false;
        for (; model != null; model = modelOf(type)) {
            boolean isComponent = isComponent(model);
            component = component.isEmpty() && isComponent ? model.origin().name() : component;
            // Since 3.2 a reference is no node unless it says so, and a component's node has the component's name.
            if (refers && isComponent && site.role() != Role.CONTENT) {
                NodeType asked = site.xml().nodeType();
                XmlLayout held = asked == NodeType.ELEMENT ? nodeOfTarget(type, site) : null;
                if (held != null) {
                    return node(NodeType.ELEMENT, named(site, component, isNamedByComponent), null, "")
                            .holding(held);
                } else if (asked == null || asked == NodeType.NONE) {
                    site = site.withoutNodeType();
                    component = model.origin().name();
                    isNamedByComponent = true;
                }
            }
            refers = model.meta().xml().isReference();
            site = site.over(model.meta().xml());
            if (!(model instanceof AliasModel alias)) {
                break;
            }
            type = alias.type().bare();
        }
        boolean hasNode = model instanceof UnionModel union
                ? isElement(union, site) || union.branches().stream().noneMatch(this::keepsItsNode)
                : !(type instanceof Type.ListOf)
                        || Objects.requireNonNullElse(site.xml().nodeType(), NodeType.NONE) != NodeType.NONE;
        XmlLayout layout = layOutResolved(type, model, named(site, component, isNamedByComponent && hasNode));
        // Many still write what was right up to 3.1, and an optional value would be lost without a word.
        boolean isRenamed = isNamedByComponent
                && layout.isNamed()
                && site.ownName().isEmpty()
                && !layout.name().local().equals(site.propertyName());
        return isRenamed ? layout.formerly(site.propertyName()) : layout;
    }

    private XmlLayout layOutResolved(Type type, @Nullable Model model, XmlSite site) {
        if (model instanceof UnionModel union) {
            return union(union, site);
        } else if (type instanceof Type.ListOf list) {
            return list(list.item(), site);
        }
        NodeType kind = kindOf(site, isText(type) || type instanceof Type.FreeForm, NodeType.ELEMENT);
        if (model instanceof ObjectModel object) {
            if (kind == NodeType.NONE
                    && site.role() == Role.PROPERTY
                    && inlinesItself(object, object, new HashSet<>())) {
                problems.warning(site.location(), "a model that holds itself needs an XML element, so it gets one");
                kind = NodeType.ELEMENT;
            }
            return node(kind, site, null, object.family() == null ? contentOf(object) : subtypesOf(object));
        } else if (type instanceof Type.MapOf map) {
            return node(kind, site, entry(map.value(), site.location()), "");
        }
        return node(
                kind == NodeType.NONE && site.role() != Role.CONTENT && isText(type) ? NodeType.TEXT : kind,
                site,
                null,
                "");
    }

    private static boolean isComponent(@Nullable Model model) {
        return model != null
                && (model.origin() instanceof Origin.Declared || model.origin() instanceof Origin.Referenced);
    }

    private static XmlSite named(XmlSite site, String component, boolean isNamedByComponent) {
        boolean replaces = isNamedByComponent && !site.propertyName().isEmpty() && !site.ignoresModelNames();
        return site.named(
                replaces ? component : site.propertyName(), component.isEmpty() ? site.fallbackName() : component);
    }

    /** What a reference that is an element holds. Null if the target has no node, and so is that element's content. */
    private @Nullable XmlLayout nodeOfTarget(Type target, XmlSite site) {
        XmlLayout own = layOut(
                target, XmlSite.of(Role.PROPERTY, Xml.NONE.asReference(true), site.propertyName(), site.location()));
        return own.isNamed() || unaliased(target) instanceof UnionModel ? own : null;
    }

    private @Nullable Model modelOf(Type type) {
        return type.bare() instanceof Type.Ref ref ? models.get(ref.id()) : null;
    }

    private @Nullable Model unaliased(Type type) {
        return modelOf(type) instanceof AliasModel alias ? unaliased(alias.type()) : modelOf(type);
    }

    private boolean isText(Type type) {
        Model model = modelOf(type);
        return model instanceof AliasModel alias
                ? isText(alias.type())
                : model instanceof EnumModel || type.bare() instanceof Type.Scalar;
    }

    /** What the site asks for, if it has room for that. */
    private NodeType kindOf(XmlSite site, boolean fitsInText, NodeType usual) {
        NodeType wanted = Objects.requireNonNullElse(site.xml().nodeType(), usual);
        if (site.role() == Role.CONTENT) {
            return NodeType.NONE;
        } else if (wanted == NodeType.ELEMENT || wanted == NodeType.NONE) {
            return site.role() == Role.PROPERTY || (site.role() == Role.ENTRY && usual == NodeType.NONE)
                    ? wanted
                    : NodeType.ELEMENT;
        } else if (fitsInText
                && (site.role() == Role.PROPERTY || (site.role() == Role.ITEM && wanted != NodeType.ATTRIBUTE))) {
            return wanted;
        }
        problems.warning(
                site.location(),
                (fitsInText ? "only a property" : "only a scalar or a list of scalars") + " can be "
                        + (wanted == NodeType.ATTRIBUTE ? "an attribute" : "text") + " in XML, so this is an element");
        return NodeType.ELEMENT;
    }

    private XmlLayout node(NodeType kind, XmlSite site, @Nullable XmlLayout items, String contentKey) {
        String name = nameOf(site);
        boolean isMadeUp = name.isEmpty();
        if (isMadeUp) {
            String ofRoot = items != null && items.isNamed() ? items.name().local() + "s" : "root";
            name = site.role() == Role.ROOT ? ofRoot : "item";
        }
        boolean isNamed =
                kind == NodeType.ELEMENT || kind == NodeType.ATTRIBUTE || (site.role() == Role.ROOT && !isMadeUp);
        return new XmlLayout(
                kind, isNamed ? prefixes().qualify(name, isMadeUp, site) : XmlLayout.Name.plain(""), items, contentKey);
    }

    private static String nameOf(XmlSite site) {
        String own = site.ownName();
        return !own.isEmpty() ? own : site.propertyName().isEmpty() ? site.fallbackName() : site.propertyName();
    }

    private XmlLayout entry(Type value, Location location) {
        return layOut(value, XmlSite.of(Role.ENTRY, Xml.NONE, "", location));
    }

    private XmlLayout list(Type item, XmlSite site) {
        NodeType kind = kindOf(site, isText(item), NodeType.NONE);
        if (kind != NodeType.ELEMENT && kind != NodeType.NONE) {
            return node(kind, site, null, "");
        }
        // Items without a name have that of their wrapper. The name of a list without one has no effect.
        boolean isWrapped = kind == NodeType.ELEMENT;
        XmlSite around = site.named(
                isWrapped && !site.propertyName().isEmpty() ? nameOf(site) : site.propertyName(),
                isWrapped ? site.ownName() : "");
        Supplier<XmlLayout> items =
                () -> layOut(item, itemSite(around, site.xml().items(), item));
        Constraint.Placed tuple = Constraint.Placed.of(item).orElse(null);
        if (tuple == null) {
            return node(kind, site, items.get(), "");
        }
        return node(kind, site, null, shared(List.of(item, around.anywhere()), "tuple", () -> {
            List<XmlLayout> positions = new ArrayList<>();
            for (Type type : tuple.types()) {
                List<Xml> written = site.xml().positions();
                Xml own = positions.size() < written.size() ? written.get(positions.size()) : null;
                positions.add(layOut(type, itemSite(around, own, type)));
            }
            Type rest = Objects.requireNonNullElse(tuple.otherwise(), item);
            return new XmlLayout.Content(
                    Map.of(),
                    List.of(),
                    positions,
                    layOut(rest, itemSite(around, site.xml().items(), rest)));
        }));
    }

    /** An item that says nothing of itself is in the namespace of its list. */
    private XmlSite itemSite(XmlSite list, @Nullable Xml own, Type item) {
        Model model = modelOf(item);
        Xml written = Objects.requireNonNullElse(own, Xml.NONE);
        boolean isSilent = saysNothing(written)
                && (model == null || saysNothing(model.meta().xml()));
        // The items of a list in a map bear its key, so even a union needs an element.
        NodeType kind = list.role() == Role.ENTRY ? NodeType.ELEMENT : null;
        Xml inherited = new Xml("", list.xml().namespace(), list.xml().prefix(), kind, null);
        return list.inner(Role.ITEM, isSilent ? inherited.asReference(written.isReference()) : written);
    }

    private static boolean saysNothing(Xml xml) {
        return xml.asReference(false).equals(Xml.NONE);
    }

    /** A union with a name is an element, and its branches are the content. Else each branch stands in its place. */
    private XmlLayout union(UnionModel union, XmlSite site) {
        NodeType asked = site.xml().nodeType();
        boolean isElement = isElement(union, site);
        XmlSite around = isElement ? site.inner(Role.CONTENT, Xml.NONE).named(site.propertyName(), "") : site;
        String key = shared(
                List.of(union.id(), around.anywhere(), isElement),
                union.origin().name(),
                () -> {
                    List<XmlLayout> branches = new ArrayList<>();
                    for (UnionModel.Branch branch : union.branches()) {
                        Type type = Objects.requireNonNull(branch.type());
                        boolean hasNode = isElement && keepsItsNode(branch);
                        XmlSite own = around.inner(hasNode ? Role.PROPERTY : around.role(), Xml.NONE)
                                .over(branch.meta().xml());
                        XmlLayout layout = layOut(type, asked == NodeType.NONE ? own : own.inheriting(around.xml()));
                        String discriminator = union.discriminator();
                        boolean carriesTag = discriminator != null
                                && !branch.tags().isEmpty()
                                && unaliased(type) instanceof ObjectModel object
                                && object.family() == null
                                && object.properties().stream()
                                        .noneMatch(each -> each.name().equals(discriminator));
                        branches.add(
                                carriesTag
                                        ? layout.tagged(
                                                Objects.requireNonNull(discriminator),
                                                branch.tags().get(0))
                                        : layout);
                    }
                    return new XmlLayout.Content(Map.of(), branches, List.of(), null);
                });
        return node(isElement ? NodeType.ELEMENT : NodeType.NONE, site, null, key);
    }

    /** Since 3.2 a property's union of components is an element too, unless they have names to stand there with. */
    private boolean isElement(UnionModel union, XmlSite site) {
        NodeType asked = site.xml().nodeType();
        boolean holdsComponents = !site.propertyName().isEmpty()
                && union.branches().stream().anyMatch(this::keepsItsNode)
                && union.branches().stream().allMatch(branch -> {
                    Model model = modelOf(Objects.requireNonNull(branch.type()));
                    return XmlSite.nameIn(branch.meta().xml()).isEmpty()
                            && (model == null
                                    || XmlSite.nameIn(model.meta().xml()).isEmpty());
                });
        return site.role() != Role.CONTENT
                && (site.role() == Role.ENTRY
                        || asked == NodeType.ELEMENT
                        || (asked == null && (holdsComponents || !site.ownName().isEmpty())));
    }

    private boolean keepsItsNode(UnionModel.Branch branch) {
        return branch.meta().xml().isReference() && isComponent(modelOf(Objects.requireNonNull(branch.type())));
    }

    /** A subtype has the element of the type that its place declares. */
    private String subtypesOf(ObjectModel parent) {
        return shared(List.of(parent.id()), parent.origin().name() + " subtypes", () -> {
            List<XmlLayout> branches = new ArrayList<>();
            for (ObjectModel.Member member :
                    Objects.requireNonNull(parent.family()).members()) {
                String key = contentOf((ObjectModel) Objects.requireNonNull(models.get(member.id())));
                branches.add(new XmlLayout(NodeType.NONE, XmlLayout.Name.plain(""), null, key));
            }
            return new XmlLayout.Content(Map.of(), branches, List.of(), null);
        });
    }

    private String contentOf(ObjectModel object) {
        return shared(object.id(), object.origin().name(), () -> {
            Map<String, XmlLayout> members = new LinkedHashMap<>();
            Map<Object, List<Property>> byNode = new LinkedHashMap<>();
            for (Property property : object.properties()) {
                XmlLayout layout = layOut(property.type(), siteOf(property));
                members.put(property.name(), layout);
                byNode.computeIfAbsent(nodeOf(property, layout), unused -> new ArrayList<>())
                        .add(property);
            }
            byNode.values().stream().filter(rivals -> rivals.size() > 1).forEach(rivals -> tellApart(rivals, members));
            Set<String> names = new HashSet<>();
            members.values().forEach(each -> names.add(each.visible().name().local()));
            members.replaceAll((property, layout) -> names.contains(property) ? layout.withoutFormerName() : layout);
            Type others = object.additional();
            return new XmlLayout.Content(
                    members,
                    List.of(),
                    List.of(),
                    others == null ? null : entry(others, object.meta().location()));
        });
    }

    private static XmlSite siteOf(Property property) {
        return XmlSite.of(
                Role.PROPERTY,
                property.meta().xml(),
                property.name(),
                property.meta().location());
    }

    /** Equal for two properties that a reader could not tell apart. */
    private Object nodeOf(Property property, XmlLayout layout) {
        XmlLayout visible = layout.visible();
        if (visible.isNamed()) {
            return List.of(visible.kind(), visible.name());
        }
        return property.type().referencedModel().map(models::get).orElse(null) instanceof UnionModel union
                ? union.id()
                : property.name();
    }

    /** Two properties of one model, such as two addresses, get their own names back. */
    private void tellApart(List<Property> rivals, Map<String, XmlLayout> members) {
        Set<Object> seen = new HashSet<>();
        for (Property property : rivals) {
            XmlLayout layout = layOut(property.type(), siteOf(property).ignoringModelNames());
            boolean isRenamed = !layout.equals(members.put(property.name(), layout));
            Xml written = property.meta().xml();
            Object node = nodeOf(property, layout);
            if (!seen.add(node) && !(node instanceof ModelId)) {
                problems.warning(
                        property.meta().location(), "another property has this name in XML, and is read in its place");
            } else if (isRenamed
                    && (written.isReference()
                            || (written.items() != null && written.items().isReference()))) {
                problems.warning(
                        property.meta().location(),
                        "another property would have the same name in XML, so this has its own; set xml.name");
            }
        }
    }

    private boolean inlinesItself(ObjectModel from, ObjectModel goal, Set<ModelId> seen) {
        return seen.add(from.id())
                && from.properties().stream()
                        .anyMatch(property -> unaliased(property.type()) instanceof ObjectModel held
                                && siteOf(property)
                                                .over(held.meta().xml())
                                                .xml()
                                                .nodeType()
                                        == NodeType.NONE
                                && (held.id().equals(goal.id()) || inlinesItself(held, goal, seen)));
    }

    /** Gives a key at once and the content later, so that models can refer to each other. */
    private String shared(Object identity, String label, Supplier<XmlLayout.Content> content) {
        return keys.computeIfAbsent(identity, unused -> {
            String word = label.isEmpty() ? "model" : label.replace('#', ' ');
            int count = labelCounts.merge(word, 1, Integer::sum);
            String key = count == 1 ? word : word + " #" + count;
            pending.add(() -> contents.put(key, content.get()));
            return key;
        });
    }
}
