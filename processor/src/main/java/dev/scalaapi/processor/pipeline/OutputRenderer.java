package dev.scalaapi.processor.pipeline;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.generators.GeneratorCatalog;
import dev.scalaapi.processor.generators.GeneratorRun;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.outputs.ApiOutline;
import dev.scalaapi.processor.outputs.BuiltInOutputs;
import dev.scalaapi.processor.outputs.DebugDumps;
import dev.scalaapi.processor.outputs.ExtraOutputs;
import dev.scalaapi.processor.outputs.OutlineBuilder;
import dev.scalaapi.processor.render.ModelRecipes;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.scala.CatalogFile;
import dev.scalaapi.processor.render.template.BuiltInTemplates;
import dev.scalaapi.processor.render.template.TemplateException;
import dev.scalaapi.processor.render.template.TemplateLibrary;
import dev.scalaapi.processor.render.template.TemplateSource;
import dev.scalaapi.processor.render.template.Templates;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.ProcessorOption;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Renders the built-in outputs with the user's templates, then the user's own outputs and those of generators. */
final class OutputRenderer {
    private final Settings settings;
    private final Problems problems;
    private final DebugDumps dumps;
    private final Map<String, TemplateSource> builtIn = new TreeMap<>();
    private final List<GeneratorCatalog.Chosen> generators;
    private final TemplateLibrary library;
    /** Whether the templates are ours, and nobody wants to see their data. */
    private final boolean isPlain;

    private @Nullable RenderContext context;
    private @Nullable ApiOutline outline;

    /** Reads and checks the templates, patches and generators. A build without any pays for none of it. */
    OutputRenderer(Settings settings, Locator locator, Problems problems) {
        this.settings = settings;
        this.problems = problems;
        this.dumps = new DebugDumps(settings.options());
        GenerateScalaApi annotation = settings.annotation();
        int listed = annotation.templatePatches().length
                + annotation.generators().length
                + annotation.generatorOptions().length;
        boolean isBuiltIn = listed == 0 && annotation.templates().isEmpty() && !writesTemplates();
        this.isPlain = isBuiltIn && !dumps.isOn();
        if (isBuiltIn) {
            generators = List.of();
            library = TemplateLibrary.builtIn();
        } else {
            GeneratorCatalog catalog = new GeneratorCatalog(problems);
            builtIn.putAll(BuiltInTemplates.all());
            builtIn.putAll(catalog.templates());
            generators = catalog.choose(List.of(annotation.generators()), List.of(annotation.generatorOptions()));
            library = TemplateLibrary.load(annotation, builtIn, locator, problems);
        }
    }

    List<OutputFile> render(Function<Templates, RenderContext> targetWith, ModelCatalog catalog) {
        Templates templates = templates(Map.of());
        RenderContext made = targetWith.apply(templates);
        context = made;
        List<OutputFile> files = new ArrayList<>();
        try {
            files.addAll(BuiltInOutputs.render(made, new ModelRecipes(made, isPlain), problems));
            files.add(CatalogFile.render(made, catalog.constants()));
        } catch (TemplateException e) {
            e.reportTo(problems);
        }
        if (!library.extras().isEmpty()) {
            files.addAll(ExtraOutputs.render(library.extras(), outline(), templates, problems));
        }
        for (GeneratorCatalog.Chosen chosen : generators) {
            files.addAll(
                    GeneratorRun.run(chosen, made, templates(chosen.generator().lambdas()), problems));
        }
        if (dumps.isOn()) {
            files.addAll(dumps.files(outline()));
        }
        if (writesTemplates()) {
            String folder = settings.packageName().replace('.', '/') + "/templates/";
            builtIn.values().forEach(source -> files.add(OutputFile.ofText(folder + source.file(), source.text())));
        }
        return files;
    }

    private boolean writesTemplates() {
        return ProcessorOption.WRITE_TEMPLATES.isOn(settings.options());
    }

    private Templates templates(Map<String, UnaryOperator<String>> lambdas) {
        return new Templates(library.sources(), lambdas, this::outline, dumps::record);
    }

    private ApiOutline outline() {
        if (outline == null) {
            outline = OutlineBuilder.of(Objects.requireNonNull(context));
        }
        return outline;
    }
}
