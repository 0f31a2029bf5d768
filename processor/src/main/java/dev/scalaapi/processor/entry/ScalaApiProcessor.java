package dev.scalaapi.processor.entry;

import com.google.auto.service.AutoService;
import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.CompilerPaths;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.pipeline.IncrementalPipeline;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.ProcessorOption;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.Destination;
import dev.scalaapi.processor.write.OutputWriter;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Generated;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Generates code for each package annotated with {@link GenerateScalaApi}. An instance serves one compilation. */
@AutoService(Processor.class)
public final class ScalaApiProcessor extends AbstractProcessor {
    private final OutputWriter writer = new OutputWriter();
    private final ModelLenders lenders = new ModelLenders();
    private @Nullable HostCompiler host;
    private @Nullable LaterSteps laterSteps;

    /** Compilers call this; so does a test that passes the processor to compile-testing. */
    public ScalaApiProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        // A run that owns the generated tree has to clear it up even where no annotation is left.
        return ownsGeneratedTree() ? Set.of("*") : Set.of(GenerateScalaApi.class.getName(), Generated.class.getName());
    }

    @Override
    public Set<String> getSupportedOptions() {
        Set<String> options = new HashSet<>(ProcessorOption.keys());
        // A run of our own inherits the options of the pom's other processors, and javac warns if nobody takes them.
        if (isInitialized()
                && ProcessorOption.PROC_ONLY.isOn(OptionReader.read(processingEnv.getOptions(), new Problems()))) {
            options.addAll(processingEnv.getOptions().keySet());
        }
        return options;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    // Claims ours, and the @Generated that we write: an unclaimed annotation is a warning under -Xlint:processing, and
    // so an error under -Werror.
    @SuppressWarnings("DoNotClaimAnnotations")
    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        SortedMap<String, PackageElement> packages = new TreeMap<>();
        for (PackageElement each : ElementFilter.packagesIn(round.getElementsAnnotatedWith(GenerateScalaApi.class))) {
            packages.put(each.getQualifiedName().toString(), each);
        }
        EclipseMarkers.show(round, processingEnv);
        if (laterSteps == null
                && (ownsGeneratedTree() || packages.values().stream().anyMatch(each -> !host().isLeftToMaven(each)))) {
            laterSteps = new LaterSteps(processingEnv, host());
            if (ownsGeneratedTree()) {
                removeAbandoned(packages.keySet());
            }
        }
        for (PackageElement annotated : lenders.lendersFirst(packages)) {
            Problems problems = new Problems();
            Map<String, String> options = OptionReader.read(processingEnv.getOptions(), problems);
            try {
                generate(annotated, round, options, problems);
            } catch (RuntimeException | Error failure) {
                problems.error(
                        Location.NONE, CrashMessages.explain(failure, ProcessorOption.STACK_TRACES.isOn(options)));
            }
            if (laterSteps != null) {
                laterSteps.add(annotated, problems);
            }
            EclipseMarkers.record(problems, annotated, host(), processingEnv);
            DiagnosticReporter.report(problems, annotated, processingEnv.getMessager());
        }
        if (round.processingOver() && laterSteps != null) {
            laterSteps.prepare();
            host().removeUnusedClassOutput(processingEnv.getOptions());
        }
        return host != null;
    }

    private boolean ownsGeneratedTree() {
        return isInitialized()
                && HostCompiler.isPlainJavac(processingEnv)
                && ProcessorOption.CLASS_DIRECTORY
                        .valueIn(processingEnv.getOptions())
                        .isPresent();
    }

    private HostCompiler host() {
        if (host == null) {
            host = new HostCompiler(processingEnv);
        }
        return host;
    }

    /** A package that was renamed, or has lost its annotation, leaves nothing behind. */
    private void removeAbandoned(Set<String> annotatedPackages) {
        try {
            Optional<Destination> tree = host().ownedTree(processingEnv.getOptions());
            if (tree.isPresent()) {
                writer.removeOthersThan(annotatedPackages, tree.get());
            }
        } catch (IOException | InvalidPathException e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "cannot remove generated files: " + e);
        }
    }

    private void generate(
            PackageElement annotated, RoundEnvironment round, Map<String, String> options, Problems problems) {
        HostCompiler host = host();
        if (host.isLeftToMaven(annotated)) {
            return;
        }
        GenerateScalaApi annotation = AnnotationReader.copyOf(annotated.getAnnotation(GenerateScalaApi.class));
        Map<String, Boolean> known = new ConcurrentHashMap<>();
        Predicate<String> classExists = name -> known.computeIfAbsent(name, key -> host.hasClass(annotated, key));
        OldLibraries.check(processingEnv.getElementUtils(), problems);
        MissingDependencies.check(
                classExists, HostCompiler.namedModule(annotated).isPresent(), problems);
        Optional<Path> project =
                ProcessorOption.PROJECT_DIRECTORY.valueIn(options).map(Path::of);
        CompilerPaths compilation = host.compilation(annotated, project.map(Path::toAbsolutePath));
        Destination destination = host.destination(annotated, round.getRootElements(), options);
        Optional<Path> outdated = host.ownedTree(options).flatMap(Destination::classDirectory);
        Map<String, String> catalogs =
                lenders.catalogsFor(annotated, host.sourceOutput(), compilation, outdated, problems);
        Settings settings = new Settings(annotated.getQualifiedName().toString(), annotation, options, catalogs);
        IncrementalPipeline pipeline = new IncrementalPipeline(settings, compilation, classExists, destination);
        try {
            host.thread().answerDuring(() -> pipeline.prepare(problems));
        } finally {
            if (ProcessorOption.LIST_INPUTS.isOn(options)) {
                DiagnosticReporter.list(pipeline.inputs(), annotated, processingEnv.getMessager());
            }
        }
        lenders.add(settings.packageName(), pipeline.files());
        if (settings.warningsAreErrors()) {
            problems.treatWarningsAsErrors();
        }
        pipeline.write(writer, problems);
    }
}
