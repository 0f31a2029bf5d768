package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.render.template.TemplateSource;
import dev.scalaapi.processor.render.template.Templates;
import dev.scalaapi.processor.write.OutputFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the Java files of one run. Their templates are internal: users can neither override nor patch them. */
public final class JavaFiles {
    private static final String FOLDER = "/dev/scalaapi/processor/facades/";

    final boolean hasGeneratedAnnotation;
    final boolean hasJSpecify;
    final String modelPackage;

    private final Target target;
    private final Templates templates =
            new Templates(name -> TemplateSource.ofResource(JavaFiles.class, FOLDER, name), Map.of());
    private final Map<String, List<String>> commentsByText = new HashMap<>();

    private record FileData(String packageName, List<String> imports, String content) {}

    public JavaFiles(Target target) {
        this.target = target;
        this.modelPackage = target.packageName("javadsl.model");
        // A module sees these only if it requires them.
        this.hasGeneratedAnnotation = target.classExists().test("javax.annotation.processing.Generated");
        this.hasJSpecify = target.classExists().test("org.jspecify.annotations.Nullable");
    }

    public Target target() {
        return target;
    }

    /**
     * Begins a file, and gives its outermost scope.
     *
     * @param below the package below the annotated one, such as "javadsl.api"
     * @param siblings the names of what is generated into that package
     */
    public JavaScope open(String below, Set<String> siblings) {
        return new JavaScope(new JavaFile(this, target.packageName(below), siblings));
    }

    /** A scope that spells every class in full, for text that has no imports. */
    public JavaScope qualifying() {
        return new JavaScope(new JavaFile(this, "", null));
    }

    /** Renders a template as the content of the file that {@code scope} belongs to. */
    public OutputFile render(JavaScope scope, String className, String template, Object data) {
        JavaFile file = scope.file();
        String content = templates.render(template, data).stripTrailing();
        return OutputFile.ofText(
                file.packageName.replace('.', '/') + "/" + className + ".java",
                templates.render("file", new FileData(file.packageName, file.imports(), content)));
    }

    /** The lines of a Javadoc comment, with its frame; none if there is no text or doc comments are off. */
    public List<String> comment(String text) {
        return commentsByText.computeIfAbsent(text, unused -> Javadoc.framed(Javadoc.lines(target.doc(text))));
    }
}
