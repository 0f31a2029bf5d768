package dev.scalaapi.processor.pipeline;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.names.DistinctTypes;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.names.TypeMappings;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.select.Selection;
import dev.scalaapi.processor.settings.Settings;
import java.util.function.Predicate;

/** What an annotated package makes of its API: which part, under which names and with which types. */
record PackagePlan(Settings settings, Api whole, Api selected, Names names, TypeMappings scalars) {
    static PackagePlan of(Settings settings, Api read, Predicate<String> classExists, Problems problems) {
        GenerateScalaApi annotation = settings.annotation();
        TypeMappings scalars = new TypeMappings(
                annotation.typeMappings(),
                read,
                settings.edition(),
                name -> !annotation.javaFacades() || classExists.test(name),
                problems);
        DistinctTypes.check(annotation.distinctTypes(), read, problems);
        Api api = scalars.marking(read);
        Names names = Names.of(api, annotation.nameMappings(), settings.edition(), problems);
        return new PackagePlan(settings, api, Selection.of(annotation).apply(api, problems), names, scalars);
    }

    /** False for a model that is shared from another package. */
    boolean owns(Model model) {
        return names.classes().homeOf(model.id()).isEmpty();
    }
}
