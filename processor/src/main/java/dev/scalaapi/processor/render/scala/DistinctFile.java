package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.DistinctTypes;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders the case class of a scalar that is a type of its own. */
public final class DistinctFile {
    /**
     * The data of the template "distinct".
     *
     * @param dataType that of its value
     * @param marker what it extends, or empty
     * @param ordering how Ordering is spelt; empty if its value has no order
     * @param codecType empty if codecs are off, like {@code valueCodec}
     */
    public record Data(
            String name,
            String classname,
            String self,
            List<String> docLines,
            boolean isDeprecated,
            String suppression,
            String dataType,
            String marker,
            boolean isSecret,
            String string,
            String either,
            String ordering,
            String codecType,
            String valueCodec,
            ModelData.@Nullable Facade facade,
            Map<String, Node> vendorExtensions) {}

    private DistinctFile() {}

    static OutputFile render(ScalaFiles files, AliasModel model) {
        RenderContext context = files.context();
        ScalaScope scope = files.openModel().with(List.of("value", "codec", "ordering", "parse", "text"));
        Type held = DistinctTypes.heldBy(model, context.api());
        boolean hasCodec = context.options().codecs();
        String self = scope.model(model.id());
        Data data = new Data(
                model.origin().name(),
                context.names().classes().scalaPath(model.id()).get(0),
                self,
                scope.docLines(model.meta().description()),
                model.meta().deprecated(),
                "",
                scope.type(held),
                hasCodec ? scope.support("ScalaModel") : "",
                Passwords.areIn(context.api(), held, new HashSet<>()),
                scope.name("java.lang.String"),
                hasCodec ? scope.name("scala.Either") : "",
                DistinctTypes.isOrdered(model, context.api(), context.scalars()) ? scope.name("scala.Ordering") : "",
                hasCodec ? scope.support("DistinctCodec") : "",
                hasCodec ? scope.codec(held) : "",
                context.options().javaFacades()
                        ? new ModelData.Facade(scope.facade(model.id()), self + ".codec")
                        : null,
                model.meta().extensions());
        return files.render(scope, data.classname(), "distinct", data);
    }
}
