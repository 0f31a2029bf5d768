package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.List;
import java.util.Set;

/** Renders the object in which other packages look up this one's models. No template may change what they read. */
public final class CatalogFile {
    private static final String NAME = "ModelCatalog";

    private CatalogFile() {}

    /** Without an extension. */
    public static String pathIn(String packageName) {
        return packageName.replace('.', '/') + "/internal/" + NAME;
    }

    public static OutputFile render(RenderContext context, List<String> constants) {
        StringBuilder content =
                new StringBuilder("/** Read by scalaapi where another package has this one in modelsFrom. */\n");
        content.append("object " + NAME + " {\n");
        for (int i = 0; i < constants.size(); i++) {
            content.append("  def piece" + i + ": _root_.java.lang.String = \"" + constants.get(i) + "\"\n");
        }
        ScalaFile file = new ScalaFile(new ScalaFiles(context), context.packageName("internal"), Set.of(NAME));
        return file.render(file.packageName(), NAME, content + "}");
    }
}
