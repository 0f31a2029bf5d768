package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.locate.CompilerPaths;
import dev.scalaapi.processor.locate.FileUris;
import dev.scalaapi.processor.locate.SearchPath;
import dev.scalaapi.processor.settings.ProcessorOption;
import dev.scalaapi.processor.write.Destination;
import dev.scalaapi.processor.write.DiskDestination;
import dev.scalaapi.processor.write.Manifest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** What the stages need from the compiler, through the standard API alone: IDEs wrap or replace the rest. */
final class HostCompiler {
    private static final String PROBE = "scalaapi.probe";

    private final Filer filer;
    private final Elements elements;
    private final boolean isPlainJavac;
    private final CompilerThread thread = new CompilerThread();
    private final CommandLine commandLine = CommandLine.ofThisProcess();
    private final Optional<Path> sourceOutput;
    private final Optional<Path> classOutput;

    HostCompiler(ProcessingEnvironment environment) {
        this.filer = environment.getFiler();
        this.elements = environment.getElementUtils();
        this.isPlainJavac = isPlainJavac(environment);
        this.sourceOutput = directoryOf(StandardLocation.SOURCE_OUTPUT);
        this.classOutput = directoryOf(StandardLocation.CLASS_OUTPUT);
    }

    /** Gradle's wrapper only watches the files that are written. */
    static boolean isPlainJavac(ProcessingEnvironment environment) {
        Class<?> type = environment.getClass();
        return type.getSimpleName().equals("JavacProcessingEnvironment")
                || type.getName().startsWith("org.gradle.");
    }

    CompilerThread thread() {
        return thread;
    }

    /** Whether code in the package can name the class. */
    boolean hasClass(PackageElement from, String canonicalName) {
        return thread.ask(() -> namedModule(from)
                .map(module -> elements.getTypeElement(module, canonicalName) != null)
                .orElseGet(() -> elements.getTypeElement(canonicalName) != null));
    }

    static Optional<ModuleElement> namedModule(PackageElement annotated) {
        return annotated.getEnclosingElement() instanceof ModuleElement module && !module.isUnnamed()
                ? Optional.of(module)
                : Optional.empty();
    }

    /** Where the package's files go, in a round with these inputs. */
    Destination destination(PackageElement origin, Set<? extends Element> roots, Map<String, String> options) {
        // An IDE takes its options from the pom, but compiles in its own way and must be told of every file.
        if (!isPlainJavac) {
            return new FilerDestination(filer, origin, Set.of(), sourceOutput, classOutput);
        }
        Optional<Path> later = laterClassOutput(options);
        Optional<Path> classes = later.or(() -> classOutput);
        boolean procOnly = ProcessorOption.PROC_ONLY.isOn(options);
        return procOnly && sourceOutput.isPresent() && !JavaDemand.exists(roots, later.isPresent(), this::packageInfoOf)
                ? new DiskDestination(sourceOutput.get(), classes)
                : new FilerDestination(filer, origin, classNames(roots), sourceOutput, classes);
    }

    /** The generated tree, if this run sees every annotated package and only generates. */
    Optional<Destination> ownedTree(Map<String, String> options) {
        return sourceOutput
                .filter(tree -> isPlainJavac && laterClassOutput(options).isPresent())
                .map(tree -> new DiskDestination(tree, laterClassOutput(options)));
    }

    /** Maven would take this run's empty class folder for the project's own, and warn when it learns better. */
    void removeUnusedClassOutput(Map<String, String> options) {
        if (ownedTree(options).isPresent() && !laterClassOutput(options).equals(classOutput)) {
            classOutput.map(Path::toFile).ifPresent(File::delete);
        }
    }

    /**
     * Whether this is an IDE's own run beside a tree that Maven keeps for the package. IntelliJ takes processors from
     * every execution, but their folder from default-compile, and would then have each class twice. So
     * would Maven's own javac, if it is given that tree and finds us on its class path.
     */
    boolean isLeftToMaven(PackageElement annotated) {
        String name = annotated.getQualifiedName().toString();
        return sourceOutput
                .filter(tree -> tree.endsWith("generated-sources/annotations")
                        || tree.endsWith("generated-test-sources/test-annotations"))
                .filter(tree ->
                        Manifest.packagesIn(tree.resolveSibling("scalaapi")).contains(name))
                .filter(tree -> !isPlainJavac
                        || sourcePath().locate(Manifest.pathOf(name)).isPresent())
                .isPresent();
    }

    Optional<Path> sourceOutput() {
        return sourceOutput;
    }

    Optional<Path> classOutput() {
        return classOutput;
    }

    /** The jar of the runtime that the generated code is compiled against, if it is in one. */
    Optional<Path> runtimeJar() {
        String anyClass = "dev/scalaapi/runtime/JsonCodec.class";
        return searchPath(StandardLocation.CLASS_PATH, "", "")
                .locate(anyClass)
                .or(() -> searchPath(StandardLocation.MODULE_PATH, "dev.scalaapi.runtime/", "")
                        .locate(anyClass))
                .flatMap(uri -> FileUris.toPath(uri.toString().replaceFirst("^jar:(.*)!/.*", "$1")))
                .filter(jar -> jar.toString().endsWith(".jar"));
    }

    static Optional<Path> laterClassOutput(Map<String, String> options) {
        return ProcessorOption.CLASS_DIRECTORY
                .valueIn(options)
                .map(folder -> Path.of(folder).toAbsolutePath());
    }

    private static Set<String> classNames(Set<? extends Element> roots) {
        Set<String> names = new HashSet<>();
        ElementFilter.typesIn(roots)
                .forEach(type -> names.add(type.getQualifiedName().toString()));
        return names;
    }

    CompilerPaths compilation(PackageElement annotated, Optional<Path> projectDirectory) {
        List<SearchPath> paths = new ArrayList<>();
        paths.add(searchPath(StandardLocation.CLASS_OUTPUT, "", "the class output"));
        paths.add(searchPath(StandardLocation.CLASS_PATH, "", "the class path"));
        for (String module : requiredModules(annotated)) {
            paths.add(searchPath(StandardLocation.MODULE_PATH, module + "/", "the module path"));
        }
        paths.add(LoaderSearchPath.of(commandLine.classPath(), "the class path"));
        paths.add(new LoaderSearchPath(HostCompiler.class.getClassLoader(), "the processor path"));
        return new CompilerPaths(
                packageInfoOf(annotated),
                Stream.concat(classOutput.stream(), sourceOutput.stream()).toList(),
                projectDirectory,
                sourcePath(),
                paths);
    }

    private SearchPath searchPath(StandardLocation location, String module, String description) {
        return new FilerSearchPath(filer, location, module, description, thread);
    }

    private static List<String> requiredModules(PackageElement annotated) {
        return namedModule(annotated).stream()
                .flatMap(module -> ElementFilter.requiresIn(module.getDirectives()).stream())
                .map(requires -> requires.getDependency().getQualifiedName().toString())
                .toList();
    }

    private Optional<Path> packageInfoOf(PackageElement element) {
        String name = element.getQualifiedName().toString();
        return sourceOf(element)
                .or(() -> commandLine.packageInfo(name))
                .or(() -> sourcePath()
                        .locate(name.replace('.', '/') + "/package-info.java")
                        .flatMap(uri -> FileUris.toPath(uri.toString())));
    }

    private SearchPath sourcePath() {
        return searchPath(StandardLocation.SOURCE_PATH, "", "the source path");
    }

    /** {@code Elements.getFileObjectOf} came with Java 18, and a compiler need not support it. */
    private Optional<Path> sourceOf(PackageElement annotated) {
        try {
            Object file =
                    Elements.class.getMethod("getFileObjectOf", Element.class).invoke(elements, annotated);
            return file instanceof FileObject source
                    ? FileUris.toPath(source.toUri().toString())
                    : Optional.empty();
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    /** javac gives a handle to a file that does not exist; others only to one that is about to be created. */
    private Optional<Path> directoryOf(StandardLocation location) {
        try {
            return folderOf(filer.getResource(location, "", PROBE));
        } catch (IOException | RuntimeException noSuchFile) {
            try {
                return folderOf(filer.createResource(location, "", PROBE + "." + location));
            } catch (IOException | RuntimeException noSuchLocation) {
                return Optional.empty();
            }
        }
    }

    private static Optional<Path> folderOf(FileObject file) {
        return FileUris.toPath(file.toUri().toString()).map(Path::getParent);
    }
}
