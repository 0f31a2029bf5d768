package dev.scalaapi.processor.entry;

import com.google.auto.service.AutoService;
import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.Pipeline;
import dev.scalaapi.processor.locate.Compilation;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.ProcessorOption;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.OutputFile;
import dev.scalaapi.processor.write.OutputWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.jspecify.annotations.Nullable;

/** Generates code for each package annotated with {@link GenerateScalaApi}. An instance serves one compilation. */
@AutoService(Processor.class)
public final class ScalaApiProcessor extends AbstractProcessor {
    private final OutputWriter writer = new OutputWriter();
    private @Nullable HostCompiler compiler;

    /** Compilers call this; so does a test that passes the processor to compile-testing. */
    public ScalaApiProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(GenerateScalaApi.class.getName(), Generated.class.getName());
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.copyOf(ProcessorOption.keys());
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
        List<PackageElement> packages =
                ElementFilter.packagesIn(round.getElementsAnnotatedWith(GenerateScalaApi.class)).stream()
                        .sorted(Comparator.comparing(
                                each -> each.getQualifiedName().toString()))
                        .toList();
        for (PackageElement annotated : packages) {
            Problems problems = new Problems();
            Map<String, String> options = Options.read(processingEnv.getOptions(), problems);
            try {
                generate(annotated, round, options, problems);
            } catch (RuntimeException | Error failure) {
                problems.error(Location.NONE, Crashes.explain(failure, ProcessorOption.STACK_TRACES.isOn(options)));
            }
            Diagnostics.report(problems, annotated, processingEnv.getMessager());
        }
        return compiler != null;
    }

    private void generate(
            PackageElement annotated, RoundEnvironment round, Map<String, String> options, Problems problems) {
        HostCompiler host = compiler == null ? new HostCompiler(processingEnv) : compiler;
        compiler = host;
        GenerateScalaApi annotation = Annotations.copyOf(annotated.getAnnotation(GenerateScalaApi.class));
        Settings settings = new Settings(annotated.getQualifiedName().toString(), annotation, options);
        Map<String, Boolean> known = new ConcurrentHashMap<>();
        Predicate<String> classExists = name -> known.computeIfAbsent(name, key -> host.hasClass(annotated, key));
        Dependencies.check(
                annotation, classExists, HostCompiler.namedModule(annotated).isPresent(), problems);
        Optional<Path> project =
                ProcessorOption.PROJECT_DIRECTORY.valueIn(options).map(Path::of);
        Compilation compilation = host.compilation(annotated, project.map(Path::toAbsolutePath));
        Locator locator = new Locator(settings.packageName(), compilation, problems);
        List<OutputFile> files =
                host.thread().answerDuring(() -> Pipeline.run(settings, locator, classExists, problems));
        if (annotation.warningsAsErrors() || ProcessorOption.WARNINGS_AS_ERRORS.isOn(options)) {
            problems.treatWarningsAsErrors();
        }
        writer.write(
                settings.packageName(), files, host.destination(annotated, round.getRootElements(), options), problems);
    }
}
