package dev.scalaapi.processor.pipeline;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.Checksum;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.select.IgnorePatterns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Lists the classes of a package's selected schemas, and the classes that those refer to. */
final class CatalogBuilder {
    private final PackagePlan plan;
    private final ClassNames classes;
    private final List<ModelId> ids = new ArrayList<>();
    private final Map<ModelId, Integer> indexes = new HashMap<>();
    private final List<ClassShapes.Shape> shapes = new ArrayList<>();

    CatalogBuilder(PackagePlan plan) {
        this.plan = plan;
        this.classes = plan.names().classes();
        // Ids have the names of files in them, and the same schemas give the same catalog however they are split.
        plan.selected().models().values().stream()
                .filter(model -> !schemaOf(model).isEmpty())
                .map(Model::id)
                .sorted(Comparator.comparing(classes::simple))
                .forEach(this::indexOf);
        while (shapes.size() < ids.size()) {
            ClassShapes.Shape shape = ClassShapes.of(plan, ids.get(shapes.size()));
            shapes.add(shape);
            shape.uses().forEach(this::indexOf);
        }
    }

    /** As {@link ModelCatalog.Entry#schema}. */
    static String schemaOf(Model model) {
        boolean isNamed = model.origin() instanceof Origin.Declared || model.origin() instanceof Origin.Referenced;
        return isNamed && model.hasClass()
                ? new Checksum().add(model.origin().name()).value()
                : "";
    }

    /** The model of the entry with this index. */
    Model modelAt(int index) {
        return plan.whole().model(ids.get(index));
    }

    /** The catalog to publish. A file that is ignored may be written by hand, in any shape. */
    ModelCatalog ofGenerated() {
        Predicate<String> ignored =
                IgnorePatterns.anyOf(List.of(plan.settings().annotation().ignore()));
        return build(id -> !plan.owns(plan.whole().model(id))
                || (classes.withInner(id).stream().allMatch(plan.selected().models()::containsKey)
                        && !ignored.test("model/" + classes.scalaPath(id).get(0) + ".scala")
                        && !ignored.test("javadsl/model/" + classes.simple(id) + ".java")));
    }

    ModelCatalog build(Predicate<ModelId> isGenerated) {
        List<ModelCatalog.Entry> entries = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            ModelId id = ids.get(i);
            entries.add(new ModelCatalog.Entry(
                    schemaOf(modelAt(i)),
                    modelAt(i).hasClass() && isGenerated.test(id)
                            ? shapes.get(i).checksum()
                            : "",
                    classes.homeOf(id).orElse(""),
                    classes.simple(id),
                    shapes.get(i).uses().stream().map(this::indexOf).toList()));
        }
        GenerateScalaApi annotation = plan.settings().annotation();
        return new ModelCatalog(annotation.codecs(), annotation.javaFacades(), entries);
    }

    private int indexOf(ModelId id) {
        return indexes.computeIfAbsent(id, added -> {
            ids.add(added);
            return ids.size() - 1;
        });
    }
}
