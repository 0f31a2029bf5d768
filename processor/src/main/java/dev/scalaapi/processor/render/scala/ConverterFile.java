package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.write.OutputFile;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Renders {@code JavaConverters}, which gives the Java facades their {@code asScala}. */
public final class ConverterFile {
    /** More would overflow the constant pool of one object. */
    private static final int MOST = 6000;

    /** The data of the template "converters". */
    public record Data(
            String suppression, String asScala, boolean isEmpty, List<Conversion> models, List<Conversion> apis) {}

    /** From one facade to its Scala type. */
    public record Conversion(String name, String facade, String dataType) {}

    private ConverterFile() {}

    public static OutputFile render(ScalaFiles files) {
        Target target = files.target();
        Scope scope = files.open("", Set.of());
        ClassNames classes = target.names().classes();
        List<Conversion> models = target.api().models().values().stream()
                .filter(model -> !(model instanceof AliasModel))
                .map(Model::id)
                .sorted(Comparator.comparingInt(id -> classes.path(id).size()))
                .limit(MOST)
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
        List<Conversion> apis = target.api().tags().stream()
                .filter(tag -> target.options().client())
                .map(tag -> ClientFiles.className(target, tag))
                .map(name -> new Conversion("to" + name, scope.javadsl("api", List.of(name)), "api." + name))
                .toList();
        Data data = new Data(
                scope.suppression(), scope.support("AsScala"), models.isEmpty() && apis.isEmpty(), models, apis);
        return files.render(scope, "JavaConverters", "converters", data);
    }
}
