package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.render.Digest;
import dev.scalaapi.processor.render.DocText;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Makes the Scala files of one run. */
public final class ScalaFiles {
    private static final Set<String> IN_ROOT_PACKAGE =
            Set.of("model", "api", "server", "internal", "javadsl", "Codec", "Parser", "Serializer", "JavaConverters");

    private final RenderContext context;
    private final ShortForms shortForms;
    private final Set<String> inModelPackage;

    /** Large specs repeat long descriptions of parameters in hundreds of operations. */
    private final Map<String, List<String>> linesByText = new HashMap<>();

    public ScalaFiles(RenderContext context) {
        this.context = context;
        this.inModelPackage = new HashSet<>();
        List<Model> top = context.topLevelModels();
        for (Model model : top) {
            inModelPackage.add(context.names().classes().simple(model.id()));
            inModelPackage.addAll(context.names().classes().scalaPath(model.id()));
        }
        shortForms = ShortForms.of(context, top, inModelPackage, IN_ROOT_PACKAGE);
        inModelPackage.addAll(shortForms.names());
    }

    /** The same, but shown only a part of the API. */
    ScalaFiles(ScalaFiles whole, RenderContext part) {
        this.context = part;
        this.inModelPackage = whole.inModelPackage;
        this.shortForms = whole.shortForms;
    }

    /** Sums up what the file of a model depends on besides the models that it reaches. */
    long sharedByModels() {
        return new Digest().of(new TreeSet<>(inModelPackage));
    }

    public RenderContext context() {
        return context;
    }

    /**
     * Begins a file, and gives its outermost scope.
     *
     * @param below the package below the annotated one: "", "api", "server" or "internal"
     * @param siblings the names of what is generated into that package
     */
    public ScalaScope open(String below, Set<String> siblings) {
        return new ScalaScope(
                new ScalaFile(this, context.packageName(below), below.isEmpty() ? IN_ROOT_PACKAGE : siblings));
    }

    ScalaScope openModel() {
        return new ScalaScope(new ScalaFile(this, context.packageName("model"), inModelPackage));
    }

    /** Renders a template as the content of the file that {@code scope} belongs to, with the imports that it uses. */
    public OutputFile render(ScalaScope scope, String fileName, String template, Object data) {
        return scope.file()
                .render(
                        scope.file().packageName(),
                        fileName,
                        context.templates().render(template, data));
    }

    List<String> docLines(String text) {
        return linesByText.computeIfAbsent(text, unused -> DocText.lines(context.doc(text)));
    }

    ShortForms packageShortForms() {
        return shortForms;
    }
}
