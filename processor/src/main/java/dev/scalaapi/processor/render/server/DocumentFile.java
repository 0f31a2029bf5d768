package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.render.scala.ScalaFiles;
import dev.scalaapi.processor.render.scala.ScalaScope;
import dev.scalaapi.processor.render.template.Literals;
import dev.scalaapi.processor.write.OutputFile;
import java.util.List;
import java.util.Set;

/**
 * Renders the spec that a server can publish. It is source, since not every build packs a processor's resources, and
 * not compressed, since zlib's output differs between machines.
 */
public final class DocumentFile {
    private static final String NAME = "OpenApiDocument";

    /** The data of the template "document". {@code pieces} are literals. */
    public record DocumentData(String classname, String parent, List<String> pieces) {}

    private DocumentFile() {}

    static OutputFile render(ScalaFiles files) {
        ScalaScope scope = files.open("internal", Set.of(NAME));
        // The runtime's EmbeddedSpec puts the dollar signs back.
        String json = files.context().document().get().toJson().replace('$', '\u0001');
        List<String> pieces =
                Literals.pieces(json).stream().map(Literals::quoted).toList();
        return files.render(scope, NAME, "document", new DocumentData(NAME, scope.support("EmbeddedSpec"), pieces));
    }
}
