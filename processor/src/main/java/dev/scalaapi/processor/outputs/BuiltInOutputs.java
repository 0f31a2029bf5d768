package dev.scalaapi.processor.outputs;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.render.ModelRecipes;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.java.ClientFacades;
import dev.scalaapi.processor.render.java.FacadeFiles;
import dev.scalaapi.processor.render.java.JavaFiles;
import dev.scalaapi.processor.render.scala.ClientFiles;
import dev.scalaapi.processor.render.scala.ConverterFile;
import dev.scalaapi.processor.render.scala.Effect;
import dev.scalaapi.processor.render.scala.JsonFiles;
import dev.scalaapi.processor.render.scala.ModelFiles;
import dev.scalaapi.processor.render.scala.OperationFiles;
import dev.scalaapi.processor.render.scala.ScalaFiles;
import dev.scalaapi.processor.render.scala.SchemaFile;
import dev.scalaapi.processor.render.server.EffectFiles;
import dev.scalaapi.processor.render.server.ServerFiles;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;

/** Lists what is generated for a package. */
public final class BuiltInOutputs {
    private BuiltInOutputs() {}

    public static List<OutputFile> render(RenderContext context, ModelRecipes models, Problems problems) {
        boolean http = context.options().client() || context.options().server();
        if (!context.options().codecs() && (http || context.options().javaFacades())) {
            problems.error(
                    Location.NONE, "codecs = false needs client = false, server = false and javaFacades = false");
            return List.of();
        }
        ScalaFiles scala = new ScalaFiles(context);
        List<OutputFile> files = new ArrayList<>(ModelFiles.render(scala, models));
        if (context.options().codecs()) {
            files.addAll(JsonFiles.render(scala));
            SchemaFile.render(scala).ifPresent(files::add);
        }
        if (http) {
            files.addAll(OperationFiles.render(scala));
            files.addAll(ClientFiles.render(scala));
            files.addAll(ServerFiles.services(scala));
        }
        for (Effect effect : Effect.chosen(context, problems)) {
            files.addAll(EffectFiles.render(scala, effect));
        }
        if (context.options().server()) {
            files.addAll(ServerFiles.render(scala, problems));
        }
        if (context.options().javaFacades()) {
            JavaFiles java = new JavaFiles(context);
            files.addAll(ConverterFile.render(scala));
            files.addAll(FacadeFiles.render(java, models));
            files.addAll(ClientFacades.render(java));
        }
        return files;
    }
}
