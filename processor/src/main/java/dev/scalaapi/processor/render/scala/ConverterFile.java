package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Renders {@code JavaConverters}, which gives the Java facades their {@code asScala}. */
public final class ConverterFile {
    /** More would overflow the constant pool of one object. */
    private static final int MOST = 6000;

    /** A file is compiled again when any facade that it names changes, so a large API gets traits of this size. */
    private static final int MOST_IN_A_FILE = 100;

    /** A class spends more constants on a trait's method than on its own, so a base class mixes in the other traits. */
    private static final int MOST_TRAITS = MOST / MOST_IN_A_FILE / 2;

    /**
     * The data of the templates "converters" and "converterPart".
     *
     * @param baseParents the traits of the base class, which only a very large API has
     * @param ownModels those of {@code models} that this file defines
     * @param clients named as the models are, with "from"
     * @param apis the same under the names that were released, with "to"
     */
    public record Data(
            String classname,
            List<String> parents,
            List<String> baseParents,
            String suppression,
            String asScala,
            boolean isEmpty,
            List<Conversion> models,
            List<Conversion> ownModels,
            List<Conversion> clients,
            List<Conversion> apis) {
        public boolean definesAny() {
            return !ownModels.isEmpty() || !clients.isEmpty();
        }
    }

    /** From one facade to its Scala type. */
    public record Conversion(String name, String facade, String dataType) {}

    private ConverterFile() {}

    public static List<OutputFile> render(ScalaFiles files) {
        RenderContext context = files.context();
        ScalaScope scope = files.open("", Set.of());
        ClassNames classes = context.names().classes();
        List<Conversion> models = modelsThatFit(context).stream()
                .map(id -> {
                    String dotted = String.join(".", classes.path(id));
                    // Spelt without imports, which would be as many as the models. No name holds two underscores in a
                    // row.
                    return new Conversion(
                            "from" + dotted.replace(".", "__"),
                            scope.facade(id),
                            "model." + String.join(".", classes.scalaPath(id)));
                })
                .sorted(Comparator.comparing(Conversion::name))
                .toList();
        List<Conversion> apis = context.clientGroups().stream()
                .map(tag -> context.clientName(tag))
                .map(name -> new Conversion("to" + name, scope.javadsl("api", List.of(name)), "api." + name))
                .toList();
        Set<String> taken = models.stream().map(Conversion::name).collect(Collectors.toSet());
        List<Conversion> clients = apis.stream()
                .map(api -> {
                    String name = "from" + api.name().substring("to".length());
                    return new Conversion(
                            taken.contains(name) ? name + "__client" : name, api.facade(), api.dataType());
                })
                .toList();
        List<OutputFile> out = new ArrayList<>();
        List<String> parents = new ArrayList<>(apis.isEmpty() ? List.of() : List.of("JavaConverterAliases"));
        List<String> baseParents = new ArrayList<>();
        boolean isSplit = models.size() > MOST_IN_A_FILE;
        String asScala = scope.support("AsScala");
        for (int from = 0; isSplit && from < models.size(); from += MOST_IN_A_FILE) {
            String name = "JavaConvertersPart" + (out.size() + 1);
            List<Conversion> own = models.subList(from, Math.min(models.size(), from + MOST_IN_A_FILE));
            Data part = new Data(
                    name, List.of(), List.of(), scope.suppression(), asScala, false, own, own, List.of(), List.of());
            out.add(files.render(scope, name, "converterPart", part));
            (out.size() > MOST_TRAITS ? baseParents : parents).add(name);
        }
        if (!baseParents.isEmpty()) {
            parents.add(0, "JavaConvertersBase");
        }
        Data whole = new Data(
                "JavaConverters",
                parents,
                baseParents,
                scope.suppression(),
                asScala,
                models.isEmpty() && apis.isEmpty(),
                models,
                isSplit ? List.of() : models,
                clients,
                apis);
        out.add(files.render(scope, whole.classname(), "converters", whole));
        return out;
    }

    /**
     * Top-level models come first. Of a class file's 65,535 constants, each conversion takes up to ten, and each name of
     * a nested class one.
     */
    private static List<ModelId> modelsThatFit(RenderContext context) {
        ClassNames classes = context.names().classes();
        List<ModelId> first = context.api().models().values().stream()
                .filter(model -> context.owns(model) && model.hasClass())
                .map(Model::id)
                .sorted(Comparator.comparingInt(id -> classes.path(id).size()))
                .limit(MOST)
                .toList();
        long nestedNames = first.stream()
                .flatMap(id -> classes.path(id).stream().skip(1))
                .distinct()
                .count();
        long room = (65_000 - nestedNames) / 10 - context.clientGroups().size();
        return first.stream().limit(Math.max(0, room)).toList();
    }
}
