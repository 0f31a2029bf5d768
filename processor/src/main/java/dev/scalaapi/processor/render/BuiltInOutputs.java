package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.render.java.ClientFacades;
import dev.scalaapi.processor.render.java.FacadeFiles;
import dev.scalaapi.processor.render.java.JavaFiles;
import dev.scalaapi.processor.render.scala.ClientFiles;
import dev.scalaapi.processor.render.scala.ConverterFile;
import dev.scalaapi.processor.render.scala.JsonFiles;
import dev.scalaapi.processor.render.scala.ModelFiles;
import dev.scalaapi.processor.render.scala.OperationFiles;
import dev.scalaapi.processor.render.scala.ScalaFiles;
import dev.scalaapi.processor.render.server.ServerFiles;
import dev.scalaapi.processor.render.server.Twins;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;

/** Lists what is generated for a package. */
public final class BuiltInOutputs {
    private BuiltInOutputs() {}

    public static List<OutputFile> render(Target target, Problems problems) {
        boolean http = target.options().client() || target.options().server();
        if (!target.options().codecs() && (http || target.options().javaFacades())) {
            problems.error(
                    Location.NONE, "codecs = false needs client = false, server = false and javaFacades = false");
            return List.of();
        }
        ScalaFiles scala = new ScalaFiles(target);
        List<OutputFile> files = new ArrayList<>(ModelFiles.render(scala));
        if (target.options().codecs()) {
            files.addAll(JsonFiles.render(scala));
        }
        if (http) {
            files.addAll(OperationFiles.render(scala));
        }
        if (target.options().client()) {
            files.addAll(ClientFiles.render(scala));
        }
        if (target.options().server()) {
            Twins.warn(target.api(), problems);
            files.addAll(ServerFiles.render(scala));
        }
        if (target.options().javaFacades()) {
            JavaFiles java = new JavaFiles(target);
            files.add(ConverterFile.render(scala));
            files.addAll(FacadeFiles.render(java));
            if (target.options().client()) {
                files.addAll(ClientFacades.render(java));
            }
        }
        return files;
    }
}
