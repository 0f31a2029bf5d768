package dev.scalaapi.processor.entry;

import dev.scalaapi.GenerateScalaApi;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;

import dev.scalaapi.processor.settings.ProcessorOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tells whether this run of the compiler has a use for the generated Java. Even with {@code -proc:only}, javac parses
 * each new source file and enters its members twice, which for a large spec takes longer than generating it.
 */
final class JavaDemand {
    private JavaDemand() {}

    /** False only if the run compiles nothing, and nothing in it could name a facade. */
    static boolean exists(Set<? extends Element> roots, Map<String, String> options, CommandLine commandLine) {
        boolean told = ProcessorOption.PROC_ONLY.valueIn(options).isPresent();
        if (!(told ? ProcessorOption.PROC_ONLY.isOn(options) : commandLine.isProcOnly())) {
            return true;
        }
        for (Element root : roots) {
            if (!(root instanceof PackageElement input)
                    || HostCompiler.namedModule(input).isPresent()
                    || mayGenerateOtherJava(input)
                    || (!told && mayNameFacade(input, commandLine))) {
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

    private static boolean mayNameFacade(PackageElement input, CommandLine commandLine) {
        Optional<Path> source = commandLine.packageInfo(input.getQualifiedName().toString());
        try {
            return source.isEmpty()
                    || Files.readString(source.get(), StandardCharsets.ISO_8859_1).contains("javadsl");
        } catch (IOException unreadable) {
            return true;
        }
    }
}
