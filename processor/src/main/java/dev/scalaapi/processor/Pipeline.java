package dev.scalaapi.processor;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.names.TypeMappings;
import dev.scalaapi.processor.read.ApiReader;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.split.SplitSpec;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.select.IgnorePatterns;
import dev.scalaapi.processor.select.Selection;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Turns one annotated package into files: locate, read, model, names, render. */
public final class Pipeline {
    private Pipeline() {}

    /**
     * The files to write. They are not written if {@code problems} has an error afterwards.
     *
     * @param classExists whether a canonical class name resolves in the user's compilation
     */
    public static List<OutputFile> run(
            Settings settings, Locator locator, Predicate<String> classExists, Problems problems) {
        GenerateScalaApi annotation = settings.annotation();
        Documents documents = new Documents(locator, problems);
        Optional<SplitSpec> spec =
                SplitSpec.load(annotation.spec(), List.of(annotation.sections()), locator, documents, problems);
        Rendering rendering = new Rendering(settings, locator, problems);
        Optional<Api> api =
                spec.flatMap(whole -> ApiReader.read(whole.root(), documents, annotation.requestObjects(), problems));
        if (api.isEmpty()) {
            return List.of();
        }
        Names names = Names.of(api.get(), annotation.nameMappings(), problems);
        TypeMappings scalars = new TypeMappings(
                annotation.typeMappings(), name -> !annotation.javaFacades() || classExists.test(name), problems);
        Api selected = new Selection(
                        List.of(annotation.tags()), List.of(annotation.operations()), List.of(annotation.models()))
                .apply(api.get(), problems);
        if (problems.hasErrors()) {
            return List.of();
        }
        List<OutputFile> files = new ArrayList<>(spec.orElseThrow().files(settings.packageName()));
        files.addAll(
                rendering.render(templates -> new Target(settings, selected, names, scalars, templates, classExists)));
        return problems.hasErrors()
                ? List.of()
                : IgnorePatterns.apply(List.of(annotation.ignore()), settings.packageName(), files, problems);
    }
}
