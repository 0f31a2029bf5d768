package dev.scalaapi.processor.render.template;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.InputFile;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The templates of one annotated package: the built-in ones, patched, under those in the user's folder.
 *
 * @param extras the folder's files that are outputs of their own, by their paths within it
 */
public record TemplateLibrary(Function<String, Optional<TemplateSource>> sources, Map<String, InputFile> extras) {
    /** The built-in templates alone, which are read only when they are needed. */
    public static TemplateLibrary builtIn() {
        return new TemplateLibrary(BuiltInTemplates::find, Map.of());
    }

    /** Reads the patches and the folder that the annotation names. */
    public static TemplateLibrary load(
            GenerateScalaApi annotation, Map<String, TemplateSource> builtIn, Locator locator, Problems problems) {
        Map<String, TemplateSource> sources = new TreeMap<>(builtIn);
        Map<String, List<TemplateSource>> released =
                annotation.templatePatches().length == 0 ? Map.of() : BuiltInTemplates.released();
        Set<String> patches = new HashSet<>();
        for (String name : annotation.templatePatches()) {
            locator.find(name, "patch").ifPresent(file -> {
                patches.add(file.identity());
                read(file, problems).ifPresent(patch -> TemplatePatch.apply(patch, sources, released, problems));
            });
        }
        Map<String, InputFile> extras = new TreeMap<>();
        if (!annotation.templates().isEmpty()) {
            List<String> overrides = builtIn.keySet().stream()
                    .map(name -> name + TemplateSource.SUFFIX)
                    .toList();
            locator.list(annotation.templates(), "templates folder", overrides).ifPresent(extras::putAll);
        }
        extras.values().removeIf(file -> patches.contains(file.identity()));
        extras.forEach((path, file) -> TemplateSource.nameOf(path).ifPresent(name -> {
            if (!Objects.equals(sources.get(name), builtIn.get(name))) {
                problems.warning(
                        file.start(), "this replaces a template that is also patched, so the patch has no effect");
            }
            read(file, problems).ifPresent(source -> sources.put(name, source));
        }));
        Set<String> notOutputs = new HashSet<>(builtIn.keySet());
        sources.forEach((name, source) -> CompiledTemplate.partialsOf(source)
                .filter(partial -> !partial.equals(name))
                .forEach(notOutputs::add));
        extras.keySet()
                .removeIf(path ->
                        TemplateSource.nameOf(path).filter(notOutputs::contains).isPresent());
        extras.forEach((path, file) -> warnOfNearMiss(path, file, builtIn.keySet(), problems));
        return new TemplateLibrary(name -> Optional.ofNullable(sources.get(name)), extras);
    }

    private static Optional<TemplateSource> read(InputFile file, Problems problems) {
        return file.text(problems).map(text -> new TemplateSource(file.name(), text));
    }

    /** An output without an extension is more likely an override with a misspelt name. */
    private static void warnOfNearMiss(String path, InputFile file, Set<String> builtIn, Problems problems) {
        TemplateSource.nameOf(path)
                .filter(name -> !name.contains("."))
                .flatMap(name -> Suggestions.closest(name, builtIn))
                .ifPresent(meant -> problems.warning(
                        file.start(),
                        "this replaces no built-in template, so it is an output of its own; did you mean \"" + meant
                                + TemplateSource.SUFFIX + "\"?"));
    }
}
