package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.render.RenderContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class and its companion while their data is gathered: what all kinds of model have in common. */
final class ClassDefinition {
    private final RenderContext context;
    private final Model model;

    /** Where the class stands. */
    final ScalaScope outer;

    final ScalaScope companion;

    private final Set<String> companionNames;
    private final String[] inner;
    final String classname;
    private final boolean isTopLevel;
    private final List<Model> nested;
    private final ShortForms shortForms;

    /**
     * Begins the definition of a model, or with {@code inner} of a class that we add inside it.
     *
     * @param members the classes in the companion, besides nested models
     */
    ClassDefinition(ScalaScope outer, Model model, List<String> members, String... inner) {
        this.context = outer.context();
        this.model = model;
        this.outer = outer;
        this.inner = inner;
        this.nested = inner.length == 0 ? context.nestedIn(model) : List.of();
        Set<String> names = new HashSet<>(members);
        nested.forEach(child -> names.add(context.names().classes().simple(child.id())));
        this.shortForms = ShortForms.of(context, model instanceof ObjectModel ? nested : List.of(), names, Set.of());
        names.addAll(shortForms.names());
        names.addAll(List.of("codec", "values", "fromValue", "v"));
        List<String> path = Stream.concat(context.names().classes().scalaPath(model.id()).stream(), Stream.of(inner))
                .toList();
        this.isTopLevel = path.size() == 1;
        this.classname = path.get(path.size() - 1);
        this.companionNames = names;
        this.companion = outer.insideCompanion(path, names);
    }

    /** The class's own name, or that of something in its companion, as {@code scope} must spell it. */
    String nameIn(ScalaScope scope, String... more) {
        return scope.model(
                model.id(), Stream.concat(Stream.of(inner), Stream.of(more)).toArray(String[]::new));
    }

    /** The scope of a case class. Scala 2 types its default arguments in the companion, so both must agree. */
    ScalaScope caseClassBody(List<String> members) {
        return outer.with(companionNames).with(members);
    }

    ModelData.@Nullable Facade facadeIn(ScalaScope body) {
        return context.options().javaFacades()
                ? new ModelData.Facade(body.facade(model.id(), inner), nameIn(body) + ".codec")
                : null;
    }

    String productWithSerializable() {
        String marker = marker();
        return outer.name("scala.Product") + " with " + outer.name("scala.Serializable")
                + (marker.isEmpty() ? "" : " with " + marker);
    }

    /** The parent by which Jackson knows a model that has a codec, or empty. */
    String marker() {
        return context.options().codecs() ? outer.support("ScalaModel") : "";
    }

    /** Ends the definition; {@code kind} is one of the records that {@link ModelData} has for that. */
    ModelData finish(
            Record kind,
            List<String> docLines,
            String parents,
            String codec,
            ModelData.@Nullable Facade facade,
            List<ModelData> added) {
        List<ModelData> children = new ArrayList<>(added);
        nested.forEach(child -> children.add(ModelFiles.dataOf(companion, child)));
        return new ModelData(
                model.origin().name(),
                classname,
                nameIn(companion),
                model.meta().description(),
                docLines,
                model.meta().deprecated() && inner.length == 0,
                () -> isTopLevel && !model.meta().deprecated() ? outer.suppression() : "",
                parents,
                context.options().codecs() ? companion.support(codec) : "",
                facade,
                kind instanceof ModelData.OfObject it ? it : null,
                kind instanceof ModelData.OfTrait it ? it : null,
                kind instanceof ModelData.OfEnum it ? it : null,
                kind instanceof ModelData.OfUnion it ? it : null,
                children,
                shortForms.data(companion, false),
                model.meta().extensions());
    }
}
