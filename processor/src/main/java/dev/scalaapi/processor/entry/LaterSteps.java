package dev.scalaapi.processor.entry;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.Checksum;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.names.TypeMappings;
import dev.scalaapi.processor.rebuild.Rebuild;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.ProcessorOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Looks after the compilers that follow this one: warns of slips in the pom, and runs the {@link Rebuild}. */
final class LaterSteps {
    private final ProcessingEnvironment environment;
    private final HostCompiler host;
    private final Map<String, String> options;
    private final Set<String> packages = new HashSet<>();
    private final Set<String> packagesBorrowedFrom = new HashSet<>();
    private Surroundings build = Surroundings.UNKNOWN;
    private @Nullable Rebuild rebuild;
    private boolean isCustomised;
    private boolean hasErrors;

    /** Made before anything is generated. */
    LaterSteps(ProcessingEnvironment environment, HostCompiler host) {
        this.environment = environment;
        this.host = host;
        // Each package's turn reports the mistakes in them.
        this.options = OptionReader.read(environment.getOptions(), new Problems());
        Optional<Path> tree = host.sourceOutput();
        Optional<Path> classOutput = host.classOutput();
        if (tree.isEmpty() || classOutput.isEmpty()) {
            return;
        }
        try {
            build = Surroundings.of(tree.get(), classOutput.get(), options);
            // An IDE's own compiler keeps track of its classes.
            if (HostCompiler.isPlainJavac(environment) && build.module().isPresent()) {
                rebuild = new Rebuild(tree.get(), build.module().get());
            }
        } catch (IOException | InvalidPathException e) {
            report(e);
        }
    }

    /** Takes note of a package that was generated. The first one gets the warnings about the pom. */
    void add(PackageElement annotated, Problems problems) {
        if (packages.isEmpty()) {
            build.pomMistakes().forEach(text -> problems.warning(Location.NONE, "pom.xml: " + text));
        }
        packages.add(annotated.getQualifiedName().toString());
        hasErrors |= problems.hasErrors();
        if (!problems.hasErrors()) {
            isCustomised |= mayUseOwnCode(annotated.getAnnotation(GenerateScalaApi.class));
            packagesBorrowedFrom.addAll(ModelLenders.lendersOf(annotated));
        }
    }

    void prepare() {
        if (rebuild == null) {
            return;
        }
        try {
            if (hasErrors) {
                rebuild.abandon();
                return;
            }
            Checksum compilers = new Checksum()
                    .add(ProcessorOption.COMPILERS.valueIn(options).orElse(""));
            Optional<Path> runtime = host.runtimeJar();
            if (runtime.isPresent()) {
                compilers.add(Files.newInputStream(runtime.get()));
            }
            rebuild.finish(
                    compilers.value(),
                    isCustomised || !packages.containsAll(packagesBorrowedFrom),
                    ProcessorOption.SCALAC_PLAN.valueIn(options).map(Path::of));
        } catch (IOException | InvalidPathException e) {
            report(e);
        }
    }

    private static boolean mayUseOwnCode(GenerateScalaApi annotation) {
        return annotation.ignore().length + annotation.templatePatches().length + annotation.generators().length > 0
                || !annotation.templates().isEmpty()
                || Stream.of(annotation.typeMappings()).anyMatch(TypeMappings::namesOwnClass);
    }

    private void report(Exception fault) {
        environment.getMessager().printMessage(Diagnostic.Kind.ERROR, "cannot delete outdated classes: " + fault);
    }
}
