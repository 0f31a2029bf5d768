package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.ConstructorParts;
import dev.scalaapi.processor.names.MemberNames;
import dev.scalaapi.processor.render.DocText;
import dev.scalaapi.processor.render.RenderContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The data of a case class: a plain object, or the own values of a trait. */
final class CaseClasses {
    private final RenderContext context;
    private final ObjectModel model;
    private final MemberNames.OfObject names;
    private final List<String> partClasses;
    private final String[] inner;
    private final ClassDefinition definition;
    private final ImpliedValues implied;
    private final List<String> members = new ArrayList<>();

    /** With {@code inner}, the class is the one of that name in the model's companion. */
    CaseClasses(ScalaScope outer, ObjectModel model, String... inner) {
        this.context = outer.context();
        this.model = model;
        this.inner = inner;
        this.implied = new ImpliedValues(context, model);
        this.names = context.names().members().of(model);
        this.partClasses = context.names().classes().inner(model.id()).parts();
        this.definition = new ClassDefinition(outer, model, partClasses, inner);
        names.properties().forEach(name -> members.add(name.plain()));
        members.addAll(names.parts());
    }

    ModelData data(String description, String parents) {
        ScalaScope body = definition.caseClassBody(members);
        List<ModelData.Var> vars =
                vars(body, definition.companion, 0, model.properties().size());
        List<ModelData.Var> parameters = new ArrayList<>();
        List<ModelData.Accessor> accessors = new ArrayList<>();
        List<ModelData> parts = new ArrayList<>();
        if (partClasses.isEmpty()) {
            parameters.addAll(vars);
        }
        for (int part = 0; part < partClasses.size(); part++) {
            parts.add(part(part));
            parameters.add(partParameter(body, part));
            for (ModelData.Var each : vars(body, definition.companion, part * ConstructorParts.SIZE, endOf(part))) {
                accessors.add(new ModelData.Accessor(
                        each.name(),
                        each.dataType(),
                        names.parts().get(part) + "." + each.name(),
                        each.isDeprecated()));
            }
        }
        accessors.addAll(defaults(body));
        String text = partClasses.isEmpty() ? Passwords.textOf(body, definition.classname, model, 0, vars) : "";
        ModelData.OfObject object = new ModelData.OfObject(
                vars.subList(0, model.properties().size()),
                parameters,
                accessors,
                !accessors.isEmpty() || !text.isEmpty() || context.options().javaFacades(),
                !partClasses.isEmpty(),
                definition.companion.name("scala.List"),
                modifiers(),
                parents.isEmpty() ? definition.marker() : "",
                text);
        return definition.finish(
                object, doc(description, parameters), parents, "ModelCodec", definition.facadeIn(body), parts);
    }

    private int endOf(int part) {
        return Math.min(model.properties().size(), (part + 1) * ConstructorParts.SIZE);
    }

    private ModelData part(int part) {
        String[] path = Stream.concat(Stream.of(inner), Stream.of(partClasses.get(part)))
                .toArray(String[]::new);
        ClassDefinition own = new ClassDefinition(definition.companion, model, List.of(), path);
        List<ModelData.Var> vars =
                vars(own.outer.with(members), own.companion, part * ConstructorParts.SIZE, endOf(part));
        String text =
                Passwords.textOf(own.outer.with(members), own.classname, model, part * ConstructorParts.SIZE, vars);
        ModelData.OfObject object = new ModelData.OfObject(
                vars,
                vars,
                List.of(),
                !text.isEmpty(),
                false,
                own.companion.name("scala.List"),
                "",
                own.marker(),
                text);
        String description = "Properties " + (part * ConstructorParts.SIZE + 1) + " to " + endOf(part)
                + ": a constructor cannot take them all.";
        return own.finish(object, doc(description, vars), "", "ModelCodec", null, List.of());
    }

    private ModelData.Var partParameter(ScalaScope body, int part) {
        String type = definition.nameIn(body, partClasses.get(part));
        boolean required = model.properties().subList(part * ConstructorParts.SIZE, endOf(part)).stream()
                .anyMatch(property -> property.alwaysPresent()
                        && (implied.of(property) == null || !context.options().codecs()));
        String codec = definition.nameIn(definition.companion, partClasses.get(part)) + ".codec";
        return PropertyViews.added(part, names.parts().get(part), type, required ? "" : type + "()", codec);
    }

    /** The properties in this range, and after the last property the map of undeclared ones. */
    private List<ModelData.Var> vars(ScalaScope body, ScalaScope companion, int from, int to) {
        List<ModelData.Var> vars = new ArrayList<>();
        for (int i = from; i < to; i++) {
            Property property = model.properties().get(i);
            Node value = property.alwaysPresent() ? implied.of(property) : null;
            String code = value == null ? "" : spell(body, value, property).orElse("");
            vars.add(PropertyViews.of(
                    body, companion, i - from, property, names.properties().get(i), value, code));
        }
        Type additional = context.additionalOf(model);
        if (additional != null && to == model.properties().size()) {
            vars.add(PropertyViews.additional(
                    body, companion, to - from, additional, names.additional(), context.keepsUnknownIn(model)));
        }
        return vars;
    }

    private List<ModelData.Accessor> defaults(ScalaScope body) {
        List<ModelData.Accessor> accessors = new ArrayList<>();
        new TreeMap<>(names.orDefaults()).forEach((index, name) -> {
            Property property = model.properties().get(index);
            spell(body, Objects.requireNonNull(property.defaultValue()), property)
                    .ifPresent(value -> accessors.add(new ModelData.Accessor(
                            name.scala(),
                            body.type(property.type()),
                            names.properties().get(index).scala() + ".getOrElse(" + value + ")",
                            property.meta().deprecated())));
        });
        return accessors;
    }

    /** A value without a literal is read by the codec, so without codecs it has no spelling. */
    private Optional<String> spell(ScalaScope body, Node value, Property property) {
        return ScalaLiterals.value(body, value, property.type())
                .or(() -> context.options().codecs()
                        ? Optional.of(definition.nameIn(body) + ".codec.defaultOf[" + body.type(property.type()) + "]("
                                + body.literal(property.name()) + ")")
                        : Optional.empty());
    }

    private String modifiers() {
        ScalaScope scope = definition.companion;
        StringBuilder calls = new StringBuilder();
        for (String discriminator : implied.discriminators()) {
            String tag = implied.tagFor(discriminator)
                    .map(text -> ", " + scope.literal(text))
                    .orElse("");
            calls.append(".tagged(" + scope.literal(discriminator) + tag + ")");
        }
        if (context.settings().keepsUnknownProperties() && model.additional() != null) {
            calls.append(".keepingUnreadable");
        }
        List<String> secrets = model.properties().stream()
                .filter(property -> Passwords.areIn(context, property.type()))
                .map(property -> scope.literal(property.name()))
                .toList();
        if (!secrets.isEmpty()) {
            calls.append(".hiding(" + String.join(", ", secrets) + ")");
        }
        if (Passwords.areInFurther(context, model)) {
            calls.append(".hidingFurther");
        }
        return calls
                + (model.closed() ? ".closed" : "")
                + (model.constraints().isEmpty()
                        ? ""
                        : ".checking(" + ScalaTypes.rules(definition.companion, model.constraints()) + ")");
    }

    private List<String> doc(String description, List<ModelData.Var> parameters) {
        Map<String, List<String>> tags = new LinkedHashMap<>();
        parameters.forEach(parameter -> tags.put(parameter.name(), parameter.docLines()));
        return DocText.withParams(definition.outer.docLines(description), tags);
    }
}
