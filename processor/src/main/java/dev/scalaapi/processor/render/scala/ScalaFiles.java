package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.write.OutputFile;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the Scala files of one run. */
public final class ScalaFiles {
    private static final Set<String> IN_ROOT_PACKAGE =
            Set.of("model", "api", "server", "internal", "javadsl", "Codec", "Parser", "Serializer", "JavaConverters");

    private final Target target;
    private final ShortForms shortForms;
    private final Set<String> inModelPackage = new HashSet<>();

    public ScalaFiles(Target target) {
        this.target = target;
        List<Model> top = target.topLevelModels();
        for (Model model : top) {
            inModelPackage.add(target.names().classes().simple(model.id()));
            inModelPackage.addAll(target.names().classes().scalaPath(model.id()));
        }
        shortForms = ShortForms.of(target, top, inModelPackage, IN_ROOT_PACKAGE);
        inModelPackage.addAll(shortForms.names());
    }

    public Target target() {
        return target;
    }

    /**
     * Begins a file, and gives its outermost scope.
     *
     * @param below the package below the annotated one: "", "api", "server" or "internal"
     * @param siblings the names of what is generated into that package
     */
    public Scope open(String below, Set<String> siblings) {
        return new Scope(new ScalaFile(this, target.packageName(below), below.isEmpty() ? IN_ROOT_PACKAGE : siblings));
    }

    Scope openModel() {
        return new Scope(new ScalaFile(this, target.packageName("model"), inModelPackage));
    }

    /** Renders a template as the content of the file that {@code scope} belongs to, with the imports that it uses. */
    public OutputFile render(Scope scope, String fileName, String template, Object data) {
        return scope.file()
                .render(scope.file().packageName(), fileName, target.templates().render(template, data));
    }

    ShortForms packageShortForms() {
        return shortForms;
    }
}
