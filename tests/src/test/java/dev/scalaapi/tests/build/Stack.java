package dev.scalaapi.tests.build;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The modules for Scala's HTTP servers, as this checkout has built them. */
public enum Stack {
    HTTP4S("http4s", "scalaapi-http4s_2.13", "http4s"),
    HTTP4S_3("http4s-scala3", "scalaapi-http4s_3", "http4s"),
    PEKKO("pekko-http", "scalaapi-pekko-http_2.13", "pekko"),
    PEKKO_3("pekko-http-scala3", "scalaapi-pekko-http_3", "pekko"),
    ZIO_3("zio-http", "scalaapi-zio-http_3", "ziohttp");

    private static final Map<Stack, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private final String folder;
    final String artifactId;
    private final String packageName;

    Stack(String folder, String artifactId, String packageName) {
        this.folder = folder;
        this.artifactId = artifactId;
        this.packageName = packageName;
    }

    Path module() {
        return Maven.CHECKOUT.resolve("integrations").resolve(folder);
    }

    public Path classes() {
        return module().resolve("target/classes");
    }

    /** The module, its test classes, and the libraries of both. It lacks the runtime. */
    public List<Path> classPath() {
        String libraries = Folders.read(module().resolve("target/class-path.txt"));
        return Stream.concat(
                        Stream.of(classes(), module().resolve("target/test-classes")),
                        Stream.of(libraries.split(File.pathSeparator)).map(Path::of))
                .toList();
    }

    /** One of the module's classes or test classes. It shares the runtime with the tests. */
    public Class<?> load(String simpleName) throws ClassNotFoundException {
        return LOADERS.computeIfAbsent(this, stack -> Libraries.loader(classPath(), Stack.class.getClassLoader()))
                .loadClass(qualified(simpleName));
    }

    public String qualified(String simpleName) {
        return "dev.scalaapi." + packageName + "." + simpleName;
    }
}
