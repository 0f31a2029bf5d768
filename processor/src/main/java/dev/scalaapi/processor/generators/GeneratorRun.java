package dev.scalaapi.processor.generators;

import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.processor.examples.Examples;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.template.TemplateException;
import dev.scalaapi.processor.render.template.Templates;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One run of one generator. */
public final class GeneratorRun implements GeneratorContext {
    private final GeneratorCatalog.Chosen chosen;
    private final RenderContext context;
    private final Templates templates;
    private final Examples examples;
    private final Problems problems;
    private final List<OutputFile> files = new ArrayList<>();

    private GeneratorRun(
            GeneratorCatalog.Chosen chosen, RenderContext context, Templates templates, Problems problems) {
        this.chosen = chosen;
        this.context = context;
        this.templates = templates;
        this.examples = new Examples(context.api());
        this.problems = problems;
    }

    /** The generator's files. Its failure is reported under its own name, not as ours. */
    public static List<OutputFile> run(
            GeneratorCatalog.Chosen chosen, RenderContext context, Templates templates, Problems problems) {
        GeneratorRun run = new GeneratorRun(chosen, context, templates, problems);
        try {
            chosen.generator().generate(run);
        } catch (TemplateException e) {
            e.reportTo(problems);
        } catch (RuntimeException | LinkageError e) {
            String where = Stream.of(e.getStackTrace())
                    .filter(frame -> frame.getClassName()
                            .startsWith(chosen.generator().getClass().getPackageName()))
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            problems.error(
                    Location.NONE, "the generator \"" + chosen.generator().name() + "\" failed with " + e + where);
        }
        return run.files;
    }

    @Override
    public Api api() {
        return context.api();
    }

    @Override
    public String packageName() {
        return context.packageName("");
    }

    @Override
    public String baseUrl() {
        return context.baseUrl();
    }

    @Override
    public String option(String name) {
        String value = chosen.options().get(name);
        if (value == null) {
            throw new IllegalArgumentException("the option \"" + name + "\" is not declared");
        }
        return value;
    }

    @Override
    public String className(Tag tag) {
        return context.names().operations().tag(tag) + "Api";
    }

    @Override
    public String methodName(Operation operation) {
        return context.names().operations().method(operation).java();
    }

    @Override
    public Node example(Type type, List<Node> candidates, boolean request) {
        if (examples.lacksRoom(type, candidates, request)) {
            Location place = type.referencedModel()
                    .map(id -> api().model(id).meta().location())
                    .orElse(api().meta().location());
            problems.warning(place, "the example of this schema is incomplete: " + Examples.TOO_LARGE);
        }
        return examples.of(type, candidates, request);
    }

    @Override
    public String render(String template, Object data) {
        if (!chosen.generator().templates().contains(template)) {
            throw new IllegalArgumentException("the template \"" + template + "\" is not declared");
        }
        return templates.render(chosen.generator().name() + "/" + template, data);
    }

    @Override
    public void write(String path, String text) {
        files.add(OutputFile.ofText(packageName().replace('.', '/') + "/" + path, text));
    }

    @Override
    public void warning(Location location, String message) {
        problems.warning(location, message);
    }

    @Override
    public void error(Location location, String message) {
        problems.error(location, message);
    }

    /** What the built-in generators know beyond the public interface. */
    RenderContext renderContext() {
        return context;
    }
}
