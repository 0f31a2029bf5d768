package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.names.ReservedNames;
import dev.scalaapi.processor.render.RenderContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The enum constants that a package or companion also offers by their bare names, each with its enum. */
record ShortForms(Map<String, EnumModel> enums) {
    /** More would overflow the constant pool of the object that holds them. */
    private static final int MOST = 4000;

    /**
     * The data of one short form.
     *
     * @param constant the constant that it stands for
     * @param suppression annotations against a deprecation warning, or empty
     */
    public record Data(String name, String constant, String suppression) {}

    /** Those of the enums among {@code models} that are unambiguous and hide nothing predefined or taken. */
    static ShortForms of(RenderContext context, List<Model> models, Set<String> members, Set<String> alsoTaken) {
        List<EnumModel> smallestFirst = models.stream()
                .filter(EnumModel.class::isInstance)
                .map(EnumModel.class::cast)
                .sorted(Comparator.comparingInt(model -> model.constants().size()))
                .toList();
        Map<String, EnumModel> unique = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        for (EnumModel model : smallestFirst) {
            boolean fits = unique.size() + model.constants().size() <= MOST;
            for (String name : context.names().members().of(model).scala()) {
                if (!seen.add(name)) {
                    unique.remove(name);
                } else if (fits
                        && !members.contains(name)
                        && !alsoTaken.contains(name)
                        && !ReservedNames.isPredefined(name)) {
                    unique.put(name, model);
                }
            }
        }
        return new ShortForms(unique);
    }

    Set<String> names() {
        return enums.keySet();
    }

    /** A package object cannot be annotated as a whole, so there each member suppresses for itself. */
    List<Data> data(ScalaScope scope, boolean inPackageObject) {
        List<Data> data = new ArrayList<>();
        enums.forEach((name, model) -> data.add(new Data(
                name,
                scope.model(model.id(), name),
                inPackageObject && model.meta().deprecated() ? scope.suppressionAnnotations() : "")));
        return data;
    }
}
