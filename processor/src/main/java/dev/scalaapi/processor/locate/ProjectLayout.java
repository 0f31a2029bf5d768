package dev.scalaapi.processor.locate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folders that the user edits. They are searched before the compiler's paths, because an IDE may compile before it
 * has copied the resources. They are worked out from the compiler's own folders, as the working directory of an IDE
 * means nothing.
 *
 * @param sources the source folder with the annotated package
 * @param module the folder with the module's build file
 */
record ProjectLayout(Optional<Path> sources, Optional<Path> module) {
    private static final List<String> BUILD_FILES = List.of(
            "pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts", "build.sbt");
    private static final List<String> MAIN_SOURCES = List.of("src/main/java", "src/main/scala", "src");
    private static final List<String> TEST_SOURCES = List.of("src/test/java", "src/test/scala");
    /** Gradle's {@code build/generated/sources/annotationProcessor/java/main} lies deepest. */
    private static final int DEEPEST_FOLDER = 6;

    static ProjectLayout of(CompilerPaths compilation, String packageFolder) {
        String packageInfo = RelativePaths.join(packageFolder, "package-info.java");
        Optional<Path> sources = compilation
                .packageInfo()
                .filter(file -> Files.exists(file) && file.endsWith(packageInfo))
                .flatMap(file ->
                        ancestors(file).skip(packageInfo.split("/", -1).length).findFirst());
        List<String> usual = new ArrayList<>(MAIN_SOURCES);
        usual.addAll(
                compilation.outputDirectories().stream().anyMatch(ProjectLayout::isForTests) ? 0 : 2, TEST_SOURCES);
        Optional<Path> module = Stream.concat(sources.stream(), compilation.outputDirectories().stream())
                .flatMap(start -> ancestors(start).limit(DEEPEST_FOLDER + 1))
                .filter(folder -> hasBuildFile(folder)
                        || sourcesIn(folder, usual, packageInfo).isPresent())
                .findFirst()
                .or(compilation::projectDirectory);
        return new ProjectLayout(
                sources.or(() -> module.flatMap(folder -> sourcesIn(folder, usual, packageInfo))), module);
    }

    /** The resources of the annotated package's own source set, then the main ones. */
    List<Path> resources() {
        return Stream.concat(
                        sources.map(folder -> folder.resolveSibling("resources")).filter(Files::isDirectory).stream(),
                        module.map(folder -> folder.resolve("src/main/resources")).stream())
                .distinct()
                .toList();
    }

    /** The module's folder, or that of the outermost build that it is part of. */
    Optional<Path> project() {
        return module.map(start -> {
            Path outermost = start;
            for (Path folder : ancestors(start).toList()) {
                // A folder that only groups modules has no build file of its own.
                if (hasBuildFile(folder) && outermost.getNameCount() - folder.getNameCount() <= 2) {
                    outermost = folder;
                }
            }
            return outermost;
        });
    }

    private static Optional<Path> sourcesIn(Path module, List<String> candidates, String packageInfo) {
        return candidates.stream()
                .map(module::resolve)
                .filter(folder -> Files.exists(folder.resolve(packageInfo)))
                .findFirst();
    }

    private static boolean isForTests(Path output) {
        return output.endsWith("test-classes") || output.endsWith("test-annotations") || output.endsWith("test");
    }

    private static boolean hasBuildFile(Path folder) {
        return BUILD_FILES.stream().anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    private static Stream<Path> ancestors(Path start) {
        return Stream.iterate(start, folder -> folder != null, Path::getParent);
    }
}
