package dev.scalaapi.tests.harness;

import dev.scalaapi.processor.entry.ScalaApiProcessor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.annotation.processing.Processor;

/**
 * A user's project on disk, laid out as Maven does, with the annotated package {@value #PACKAGE}.
 *
 * <pre>
 * GeneratedProject project = UserProject.withSpec("api.yaml", text).elements("server = true").build();
 * String printed = project.runScala("println(com.acme.demo.Serializer.serialize(...))");
 * </pre>
 *
 * scalac is slow, so build once for a test class and give it all the Scala that the tests need.
 */
public final class UserProject {
    public static final String PACKAGE = "com.acme.demo";

    private final Path folder;
    private final String spec;
    private final List<Path> libraries = new ArrayList<>(Libraries.runtime());
    private final List<String> javacOptions = new ArrayList<>();
    private Supplier<List<Processor>> processors = () -> List.of(new ScalaApiProcessor());
    private ScalaCompiler scalaCompiler = ScalaCompiler.SCALA_2;

    private UserProject(Path folder, String spec) {
        this.folder = folder;
        this.spec = spec;
        libraries.addAll(Libraries.jetty());
        elements("");
    }

    /** A project in this folder whose annotation names a spec that the test has yet to put somewhere. */
    public static UserProject in(Path folder, String specName) {
        return new UserProject(folder, specName);
    }

    /** A project with this text in its resources. */
    public static UserProject withSpec(String name, String text) {
        return in(Folders.fresh(), name).resource(name, text);
    }

    /** A project with the spec's folder on its class path, so that the files beside it are found too. */
    public static UserProject withSpec(Path spec) {
        return in(Folders.fresh(), spec.getFileName().toString())
                .libraries(List.of(spec.toAbsolutePath().resolveSibling("")));
    }

    /** Sets the annotation's other elements, such as {@code server = true, tags = "pet"}. */
    public UserProject elements(String elements) {
        return annotatedPackage(PACKAGE, "spec = \"" + spec + "\"" + (elements.isEmpty() ? "" : ", " + elements));
    }

    /** Adds or replaces an annotated package; the elements include {@code spec}. */
    public UserProject annotatedPackage(String name, String elements) {
        return java(
                name + ".package-info", "@dev.scalaapi.GenerateScalaApi(" + elements + ")\npackage " + name + ";\n");
    }

    /** Adds Java that is compiled with the generated Java, before any Scala. */
    public UserProject java(String className, String source) {
        return file("src/main/java/" + className.replace('.', '/') + ".java", source);
    }

    /** Adds Scala that is compiled with the generated Scala. */
    public UserProject scala(String name, String source) {
        return file("src/main/scala/" + name.replace('.', '/') + ".scala", source);
    }

    public UserProject resource(String path, String text) {
        return file("src/main/resources/" + path, text);
    }

    /** Adds or replaces any file, by its path in the project. */
    public UserProject file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public UserProject file(String path, byte[] content) {
        Folders.write(folder.resolve(path), content);
        return this;
    }

    /** Adds options such as {@code -Ascalaapi.warningsAsErrors} or {@code -proc:only}. */
    public UserProject javacOptions(String... options) {
        javacOptions.addAll(List.of(options));
        return this;
    }

    /** Adds to the class path, which starts with the runtime and Jetty. See {@link Libraries}. */
    public UserProject libraries(List<Path> entries) {
        libraries.addAll(entries);
        return this;
    }

    public UserProject withoutLibraries(List<Path> entries) {
        libraries.removeAll(entries);
        return this;
    }

    /** Runs these instead of our processor alone. */
    public UserProject processors(Supplier<List<Processor>> newProcessors) {
        processors = newProcessors;
        return this;
    }

    public UserProject scalaCompiler(ScalaCompiler compiler) {
        scalaCompiler = compiler;
        return this;
    }

    public Path folder() {
        return folder;
    }

    /** Runs javac with the processor, and leaves it to the test to look at errors. It may be called again. */
    public GeneratedProject generate() {
        List<Path> classPath = new ArrayList<>(List.of(folder.resolve("src/main/resources")));
        classPath.addAll(libraries);
        classPath.addAll(scalaCompiler.library());
        return new GeneratedProject(folder, classPath, javacOptions, processors.get(), scalaCompiler);
    }

    /** Runs javac and then scalac. An error fails the test, and so does a warning that is not the processor's own. */
    public GeneratedProject build() {
        return generate().assertCompiled().compileGeneratedScala();
    }
}
