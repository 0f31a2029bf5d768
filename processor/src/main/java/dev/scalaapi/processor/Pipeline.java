package dev.scalaapi.processor;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.names.TypeMappings;
import dev.scalaapi.processor.read.ApiReader;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.render.BuiltInOutputs;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.render.template.Templates;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.OutputFile;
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
        Optional<Node> root = locator.find(annotation.spec(), "spec").flatMap(documents::load);
        Optional<Api> api =
                root.flatMap(tree -> ApiReader.read(tree, documents, annotation.requestObjects(), problems));
        if (api.isEmpty()) {
            return List.of();
        }
        Names names = Names.of(api.get(), annotation.nameMappings(), problems);
        TypeMappings scalars = new TypeMappings(
                annotation.typeMappings(), name -> !annotation.javaFacades() || classExists.test(name), problems);
        if (problems.hasErrors()) {
            return List.of();
        }
        Target target = new Target(settings, api.get(), names, scalars, Templates.builtIn(), classExists);
        return BuiltInOutputs.render(target, problems);
    }
}
