package dev.scalaapi.processor.entry;

import dev.scalaapi.GenerateScalaApi;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;

/**
 * Tells whether this run of the compiler has a use for the generated Java. Even with {@code -proc:only}, javac parses
 * each new source file and enters its members twice, which for a large spec takes longer than generating it.
 */
final class JavaDemand {
    private JavaDemand() {}

    /**
     * For a run that compiles nothing: false if nothing in it could name a facade.
     *
     * @param processedLater whether a later run of the compiler shows generated Java to other processors
     */
    static boolean exists(
            Set<? extends Element> roots, boolean processedLater, Function<PackageElement, Optional<Path>> sources) {
        for (Element root : roots) {
            if (!(root instanceof PackageElement input)
                    || HostCompiler.namedModule(input).isPresent()
                    || (!processedLater && mayGenerateOtherJava(input))
                    || sources.apply(input).map(JavaDemand::mayNameFacade).orElse(true)) {
                return true;
            }
        }
        return false;
    }

    /** Java from the user's templates or generators may be meant for another processor. */
    private static boolean mayGenerateOtherJava(PackageElement input) {
        GenerateScalaApi annotation = input.getAnnotation(GenerateScalaApi.class);
        return annotation != null && (!annotation.templates().isEmpty() || annotation.generators().length > 0);
    }

    private static boolean mayNameFacade(Path source) {
        try {
            return Files.readString(source, StandardCharsets.ISO_8859_1).contains("javadsl");
        } catch (IOException unreadable) {
            return true;
        }
    }
}
