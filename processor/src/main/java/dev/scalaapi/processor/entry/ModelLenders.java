package dev.scalaapi.processor.entry;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.CompilerPaths;
import dev.scalaapi.processor.locate.FileUris;
import dev.scalaapi.processor.locate.SearchPath;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.pipeline.ModelCatalog;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.ModelSource;
import dev.scalaapi.processor.write.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.PackageElement;

/** Finds the catalog of each package that a {@code modelsFrom} names: in this compilation, or from an earlier one. */
final class ModelLenders {
    /** The packages of this compilation that have not had their turn, in order. */
    private final List<String> waiting = new ArrayList<>();

    /** Those that have, with their catalog unless they failed. */
    private final Map<String, Optional<OutputFile>> generated = new HashMap<>();

    /** The packages in the order of their names, except that each comes after those whose models it uses. */
    List<PackageElement> lendersFirst(SortedMap<String, PackageElement> byName) {
        Map<String, PackageElement> unplaced = new HashMap<>(byName);
        List<PackageElement> ordered = new ArrayList<>();
        byName.keySet().forEach(name -> place(name, unplaced, ordered));
        ordered.forEach(each -> waiting.add(each.getQualifiedName().toString()));
        return ordered;
    }

    private static void place(String name, Map<String, PackageElement> unplaced, List<PackageElement> ordered) {
        PackageElement annotated = unplaced.remove(name);
        if (annotated != null) {
            lendersOf(annotated).forEach(lender -> place(lender, unplaced, ordered));
            ordered.add(annotated);
        }
    }

    static List<String> lendersOf(PackageElement annotated) {
        try {
            return Stream.of(annotated.getAnnotation(GenerateScalaApi.class).modelsFrom())
                    .flatMap(entry -> ModelSource.parse(entry).stream())
                    .map(ModelSource::packageName)
                    .toList();
        } catch (RuntimeException malformed) {
            // The package's own turn reports it.
            return List.of();
        }
    }

    /**
     * Begins a package's turn, and gives the text of each catalog that it needs and that can be found.
     *
     * @param tree the generated tree, where an IDE has left the packages that it does not compile this time
     * @param outdated a class folder in which any package that is not in this compilation is a leftover
     */
    Map<String, String> catalogsFor(
            PackageElement annotated,
            Optional<Path> tree,
            CompilerPaths compilation,
            Optional<Path> outdated,
            Problems problems) {
        String name = annotated.getQualifiedName().toString();
        // One before it may have been passed over, as an IDE does with what Maven generates.
        waiting.subList(0, waiting.indexOf(name) + 1).clear();
        generated.put(name, Optional.empty());
        Map<String, String> catalogs = new TreeMap<>();
        for (String lender : lendersOf(annotated)) {
            if (waiting.contains(lender)) {
                problems.error(
                        Location.NONE,
                        "modelsFrom names " + lender + ", whose own modelsFrom leads back here;"
                                + " one of the two must keep the classes");
                continue;
            }
            Optional<byte[]> file = generated.containsKey(lender)
                    ? generated.get(lender).map(OutputFile::bytes)
                    : tree.flatMap(folder -> sourceIn(folder, lender)).or(() -> classOn(compilation, lender, outdated));
            file.flatMap(ModelCatalog::textIn).ifPresent(text -> catalogs.put(lender, text));
        }
        return catalogs;
    }

    /** Ends a package's turn. */
    void add(String packageName, List<OutputFile> files) {
        String path = ModelCatalog.sourcePathIn(packageName);
        generated.put(
                packageName,
                files.stream().filter(file -> file.path().equals(path)).findFirst());
    }

    private static Optional<byte[]> sourceIn(Path tree, String packageName) {
        try {
            return Optional.of(Files.readAllBytes(tree.resolve(ModelCatalog.sourcePathIn(packageName))));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private static Optional<byte[]> classOn(CompilerPaths compilation, String packageName, Optional<Path> outdated) {
        String path = ModelCatalog.classPathIn(packageName);
        for (SearchPath searchPath : compilation.searchPaths()) {
            Optional<Path> file = searchPath.locate(path).flatMap(uri -> FileUris.toPath(uri.toString()));
            if (file.isEmpty() || !file.equals(outdated.map(folder -> folder.resolve(path)))) {
                try (InputStream in = searchPath.open(path)) {
                    return Optional.of(in.readAllBytes());
                } catch (IOException absent) {
                    // The next path may have it.
                }
            }
        }
        return Optional.empty();
    }
}
