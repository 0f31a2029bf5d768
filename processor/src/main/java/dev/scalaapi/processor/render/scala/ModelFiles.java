package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.render.ModelRecipes;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders the package {@code model}: a file for each top-level model, and the package object. */
public final class ModelFiles {
    /** The data of the template "package". */
    public record PackageData(List<Alias> aliases, List<ShortForms.Data> shortForms) {}

    /**
     * A type alias.
     *
     * @param companion the companion of the model that it stands for, or empty
     * @param suppression annotations against a deprecation warning, or empty
     */
    public record Alias(
            String classname,
            String dataType,
            String companion,
            List<String> docLines,
            boolean isDeprecated,
            String suppression,
            Map<String, Node> vendorExtensions) {}

    private ModelFiles() {}

    public static List<OutputFile> render(ScalaFiles files, ModelRecipes recipes) {
        RenderContext context = files.context();
        List<OutputFile> out = new ArrayList<>();
        List<AliasModel> aliases = new ArrayList<>();
        String folder = context.packageName("model").replace('.', '/') + "/";
        long shared = files.sharedByModels();
        for (Model model : context.topLevelModels()) {
            if (model instanceof AliasModel alias && !alias.distinct()) {
                aliases.add(alias);
            } else {
                String name = context.names().classes().scalaPath(model.id()).get(0);
                out.add(recipes.render(
                        model, folder + name + ".scala", shared, part -> fileOf(new ScalaFiles(files, part), model)));
                if (!name.equals(context.names().classes().simple(model.id()))) {
                    aliases.add(new AliasModel(model.id(), model.origin(), model.meta(), new Type.Ref(model.id())));
                }
            }
        }
        if (!aliases.isEmpty() || !files.packageShortForms().names().isEmpty()) {
            out.add(packageObject(files, aliases));
        }
        return out;
    }

    private static OutputFile fileOf(ScalaFiles files, Model model) {
        if (model instanceof AliasModel distinct) {
            return DistinctFile.render(files, distinct);
        }
        ScalaScope scope = files.openModel();
        ModelData data = dataOf(scope, model);
        return files.render(scope, data.classname(), "model", data);
    }

    /** The data of any model but an alias, for a definition that stands in {@code scope}. */
    public static ModelData dataOf(ScalaScope scope, Model model) {
        if (model instanceof EnumModel choice) {
            return SealedTypes.ofEnum(scope, choice);
        } else if (model instanceof UnionModel union) {
            return SealedTypes.ofUnion(scope, union);
        }
        ObjectModel object = (ObjectModel) model;
        String parents = object.parents().stream().map(scope::model).collect(Collectors.joining(" with "));
        return object.family() != null
                ? SealedTypes.ofTrait(scope, object, object.family(), parents)
                : new CaseClasses(scope, object).data(object.meta().description(), parents);
    }

    private static Stream<ModelId> namedIn(Type type) {
        Stream<Type> key = type instanceof Type.MapOf map ? Stream.ofNullable(map.key()) : Stream.empty();
        return type instanceof Type.Ref ref
                ? Stream.of(ref.id())
                : Stream.concat(key, type.inner().stream()).flatMap(ModelFiles::namedIn);
    }

    private static OutputFile packageObject(ScalaFiles files, List<AliasModel> aliases) {
        RenderContext context = files.context();
        // The file stands in the package above, so the members of that are in sight too.
        ScalaScope scope = files.openModel()
                .with(List.of("model", "api", "server", "internal", "javadsl", "Codec", "Parser", "Serializer"));
        List<Alias> data = new ArrayList<>();
        for (AliasModel alias : aliases) {
            boolean deprecated = alias.meta().deprecated();
            boolean usesDeprecated =
                    namedIn(alias.type()).map(context.api()::model).anyMatch(context::isDeprecated);
            data.add(new Alias(
                    context.names().classes().simple(alias.id()),
                    scope.type(alias.type()),
                    alias.type().bare() instanceof Type.Ref ref
                                    && context.api().model(ref.id()).hasClass()
                            ? scope.model(ref.id())
                            : "",
                    scope.docLines(alias.meta().description()),
                    deprecated,
                    usesDeprecated && !deprecated ? scope.suppressionAnnotations() : "",
                    alias.meta().extensions()));
        }
        String content = context.templates()
                .render(
                        "package",
                        new PackageData(data, files.packageShortForms().data(scope, true)));
        return scope.file().render(context.packageName(""), "package", content);
    }
}
