package dev.scalaapi.processor.generators;

import dev.scalaapi.generator.Generator;
import dev.scalaapi.generator.GeneratorOption;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.render.template.TemplateSource;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The generators on the processor path. */
public final class GeneratorCatalog {
    private final Map<String, Generator> byName = new TreeMap<>();
    private final Problems problems;

    /** A generator that the user named, with the value of each of its options. */
    public record Chosen(Generator generator, Map<String, String> options) {}

    public GeneratorCatalog(Problems problems) {
        this.problems = problems;
        try {
            ServiceLoader.load(Generator.class, Generator.class.getClassLoader())
                    .forEach(this::add);
        } catch (ServiceConfigurationError e) {
            problems.error(Location.NONE, "cannot load a generator from the processor path: " + e.getMessage());
        }
    }

    private void add(Generator generator) {
        Generator other = byName.putIfAbsent(generator.name(), generator);
        if (other != null) {
            problems.error(
                    Location.NONE,
                    "two generators are called \"" + generator.name() + "\": "
                            + other.getClass().getName() + " and "
                            + generator.getClass().getName());
        }
    }

    /** The templates of all generators, by the names that users override them under. */
    public Map<String, TemplateSource> templates() {
        Map<String, TemplateSource> templates = new TreeMap<>();
        for (Generator generator : byName.values()) {
            for (String template : generator.templates()) {
                String name = generator.name() + "/" + template;
                TemplateSource.ofResource(generator.getClass(), "", name)
                        .ifPresentOrElse(
                                source -> templates.put(name, source),
                                () -> problems.error(
                                        Location.NONE,
                                        "the generator \"" + generator.name() + "\" lacks the resource " + name
                                                + TemplateSource.SUFFIX + " beside "
                                                + generator.getClass().getName()));
            }
        }
        return templates;
    }

    /** Checks the annotation's {@code generators} and {@code generatorOptions}. */
    public List<Chosen> choose(List<String> names, List<String> settings) {
        Map<String, Chosen> chosen = new LinkedHashMap<>();
        for (String name : names) {
            Generator generator = byName.get(name);
            if (generator == null) {
                error("there is no generator \"" + name + "\"" + sentenceEnd(name, byName.keySet())
                        + " The processor path has:"
                        + lines(byName.values().stream().map(each -> each.name() + ": " + each.help())));
            } else {
                chosen.put(name, new Chosen(generator, new HashMap<>()));
            }
        }
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            int dot = setting.indexOf('.');
            if (dot < 0 || equals < dot) {
                error("the generator option \"" + setting + "\" must have the form \"generator.option=value\"");
                continue;
            }
            String name = setting.substring(0, dot);
            Chosen target = chosen.get(name);
            if (target != null) {
                set(
                        target,
                        setting.substring(dot + 1, equals).strip(),
                        setting.substring(equals + 1).strip());
            } else if (!names.contains(name)) {
                error("the option \"" + setting + "\" is for \"" + name + "\", which is not among the generators"
                        + Suggestions.didYouMean(name, names));
            }
        }
        for (Chosen each : chosen.values()) {
            each.generator()
                    .options()
                    .forEach(option -> each.options().putIfAbsent(option.name(), option.defaultValue()));
        }
        return List.copyOf(chosen.values());
    }

    private void set(Chosen target, String name, String value) {
        List<GeneratorOption> options = target.generator().options();
        String fullName = target.generator().name() + "." + name;
        Optional<GeneratorOption> option =
                options.stream().filter(each -> each.name().equals(name)).findFirst();
        if (option.isEmpty()) {
            error("there is no generator option \"" + fullName + "\""
                    + sentenceEnd(
                            name, options.stream().map(GeneratorOption::name).toList())
                    + (options.isEmpty() ? " That generator has none." : " That generator has:")
                    + lines(options.stream().map(each -> each.name() + ": " + each.help())));
        } else if (!value.matches(option.get().allowed())) {
            error("the generator option \"" + fullName + "\" cannot be \"" + value + "\"; it must match "
                    + option.get().allowed() + ". " + option.get().help());
        } else if (target.options().put(name, value) != null) {
            error("the generator option \"" + fullName + "\" is given twice");
        }
    }

    private static String sentenceEnd(String word, Collection<String> known) {
        String hint = Suggestions.didYouMean(word, known);
        return hint.isEmpty() ? "." : hint;
    }

    private static String lines(Stream<String> lines) {
        return lines.map(line -> "\n  " + line).collect(Collectors.joining());
    }

    private void error(String message) {
        problems.error(Location.NONE, message);
    }
}
