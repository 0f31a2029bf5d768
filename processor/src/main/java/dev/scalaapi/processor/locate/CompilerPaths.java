package dev.scalaapi.processor.locate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the compiler tells about where things are.
 *
 * @param packageInfo the annotated source file, which only some compilers give
 * @param outputDirectories those for classes and for generated sources, if they are on disk
 * @param projectDirectory the one that the user named
 * @param searchPaths those that hold resources, in the order to try them
 */
public record CompilerPaths(
        Optional<Path> packageInfo,
        List<Path> outputDirectories,
        Optional<Path> projectDirectory,
        SearchPath sourcePath,
        List<SearchPath> searchPaths) {}
