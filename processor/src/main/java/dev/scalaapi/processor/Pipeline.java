package dev.scalaapi.processor;

import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Documents;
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
        Documents documents = new Documents(locator, problems);
        Optional<Node> root = locator.find(settings.annotation().spec(), "spec").flatMap(documents::load);
        if (root.isEmpty()) {
            return List.of();
        }
        return List.of();
    }
}
