package dev.scalaapi.tests.harness;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** A {@link UserProject} after javac has run on it. */
public final class GeneratedProject {
    private final Path folder;
    private final Path classes;
    private final Path generated;
    private final List<Path> classPath = new ArrayList<>();
    private final ScalaCompiler scalaCompiler;
    private final List<Diagnostic<? extends JavaFileObject>> diagnostics;
    private final ClassLoader loader;
    private int snippets;

    GeneratedProject(
            Path folder, List<Path> libraries, List<String> options, List<Processor> processors, ScalaCompiler scala) {
        this.folder = folder;
        this.classes = Folders.create(folder.resolve("target/classes"));
        this.generated = Folders.create(folder.resolve("target/generated-sources/annotations"));
        this.scalaCompiler = scala;
        classPath.add(classes);
        classPath.addAll(libraries);
        this.loader = Libraries.loader(classPath, GeneratedProject.class.getClassLoader());
        this.diagnostics = javac(Folders.files(folder.resolve("src/main/java"), ".java"), options, processors);
    }

    public List<Diagnostic<? extends JavaFileObject>> diagnostics() {
        return diagnostics;
    }

    /** The messages of javac's and the processor's errors. */
    public List<String> errors() {
        return messages(Diagnostic.Kind.ERROR);
    }

    public List<String> warnings() {
        return messages(Diagnostic.Kind.WARNING, Diagnostic.Kind.MANDATORY_WARNING);
    }

    public List<String> notes() {
        return messages(Diagnostic.Kind.NOTE);
    }

    /** Fails the test if javac gave an error, or a warning that is not the processor's own. */
    public GeneratedProject assertCompiled() {
        assertClean(diagnostics);
        return this;
    }

    /** The text of each generated file, by its path in the generated tree. */
    public SortedMap<String, String> files() {
        SortedMap<String, String> files = new TreeMap<>();
        for (Path file : Folders.files(generated, "")) {
            String path = Folders.relative(generated, file);
            if (!path.startsWith(".scalaapi/")) {
                files.put(path, Folders.read(file));
            }
        }
        return files;
    }

    /** The text of a generated file, by its path below the annotated package, such as {@code model/Pet.scala}. */
    public String file(String path) {
        return Folders.read(
                generated.resolve(UserProject.PACKAGE.replace('.', '/')).resolve(path));
    }

    public Path generatedFolder() {
        return generated;
    }

    public Path classesFolder() {
        return classes;
    }

    public List<Path> classPath() {
        return List.copyOf(classPath);
    }

    /** Loads the project's classes. It shares the runtime's classes with the test. */
    public ClassLoader classLoader() {
        return loader;
    }

    /** Compiles the generated Scala and the project's own, with the flags of sbt-tpolecat. */
    public GeneratedProject compileGeneratedScala() {
        return compileGeneratedScala(ScalaFlags.TPOLECAT);
    }

    public GeneratedProject compileGeneratedScala(ScalaFlags flags) {
        return scalac(
                flags,
                Stream.of(generated, folder.resolve("src/main/scala"))
                        .flatMap(root -> Folders.files(root, ".scala").stream())
                        .toList());
    }

    /** Compiles one more Scala file against all that is compiled so far. */
    public GeneratedProject compileScala(String source) {
        return scalac(ScalaFlags.LINT, List.of(later("Snippet" + ++snippets + ".scala", source)));
    }

    /** Compiles one more Java class against all that is compiled so far, Scala included. */
    public GeneratedProject compileJava(String className, String source) {
        Path file = later(className.replace('.', '/') + ".java", source);
        assertClean(javac(List.of(file), List.of("-proc:none"), List.of()));
        return this;
    }

    /** Compiles and runs Scala statements, which may start with imports; gives what they print. */
    public String runScala(String statements) {
        String name = "Snippet" + (snippets + 1);
        compileScala("object " + name + " {\n  def main(args: Array[String]): Unit = {\n" + statements + "\n  }\n}\n");
        return runMain(name);
    }

    /** Runs a main in the test's JVM; gives what it prints. */
    public String runMain(String className, String... arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Consoles.redirect(loader, new PrintStream(printed, true, StandardCharsets.UTF_8), () -> {
            loader.loadClass(className).getMethod("main", String[].class).invoke(null, (Object) arguments);
            return printed;
        });
        return printed.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }

    /** Calls a static Java method, or a method of a top-level Scala object, and throws what it throws. */
    public @Nullable Object call(String className, String methodName, @Nullable Object... arguments) throws Throwable {
        Method method = Stream.of(loader.loadClass(className).getMethods())
                .filter(each -> each.getName().equals(methodName) && each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(className + "." + methodName));
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() == null ? e : e.getCause();
        }
    }

    /** The command that runs a main in a JVM of its own. Start it, or pass it to {@link Outcome#of}. */
    public ProcessBuilder process(String className, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"));
        command.addAll(List.of("-cp", Libraries.join(classPath), className));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    private Path later(String path, String source) {
        return Folders.write(folder.resolve("src/later").resolve(path), source.getBytes(StandardCharsets.UTF_8));
    }

    private GeneratedProject scalac(ScalaFlags flags, List<Path> sources) {
        if (!sources.isEmpty()) {
            scalaCompiler.compile(flags, sources, classPath, classes).successfulOutput();
        }
        return this;
    }

    private List<Diagnostic<? extends JavaFileObject>> javac(
            List<Path> sources, List<String> more, List<Processor> processors) {
        List<String> options =
                new ArrayList<>(List.of("-Xlint:all,-processing,-path,-classfile", "-Xmaxwarns", "10000"));
        options.addAll(List.of("-cp", Libraries.join(classPath), "-d", classes.toString(), "-s", generated.toString()));
        options.addAll(more);
        return Javac.compile(sources, options, processors);
    }

    private List<String> messages(Diagnostic.Kind... kinds) {
        return diagnostics.stream()
                .filter(each -> List.of(kinds).contains(each.getKind()))
                .map(each -> each.getMessage(Locale.ROOT))
                .toList();
    }

    private static void assertClean(List<Diagnostic<? extends JavaFileObject>> found) {
        String faults = found.stream()
                .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
                .filter(each -> !"compiler.warn.proc.messager".equals(each.getCode()))
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
        if (!faults.isEmpty()) {
            throw new AssertionError("javac:\n" + faults);
        }
    }
}
