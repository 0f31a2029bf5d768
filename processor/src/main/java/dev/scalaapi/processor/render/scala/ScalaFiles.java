package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.AliasModel;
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
    private final boolean packageObject;

    public ScalaFiles(Target target) {
        this.target = target;
        List<Model> top = target.topLevelModels();
        // On a case-blind file system, Package.class and package.class are one file.
        packageObject = top.stream()
                .noneMatch(
                        model -> !(model instanceof AliasModel) && nameOf(model).equalsIgnoreCase("package"));
        top.stream()
                .filter(model -> packageObject || !(model instanceof AliasModel))
                .forEach(model -> inModelPackage.add(nameOf(model)));
        shortForms = ShortForms.of(target, packageObject ? top : List.of(), inModelPackage, IN_ROOT_PACKAGE);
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

    /** Whether aliases and short forms have a package object to live in. */
    boolean hasPackageObject() {
        return packageObject;
    }

    ShortForms packageShortForms() {
        return shortForms;
    }

    private String nameOf(Model model) {
        return target.names().classes().simple(model.id());
    }
}
