package dev.scalaapi.tests.harness;

import dev.scalaapi.processor.editions.Editions;
import dev.scalaapi.processor.locate.CompilerPaths;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.locate.SearchPath;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds specs on disk, and reads them without a compiler. */
public final class SpecFiles {
    private static final SearchPath NOWHERE = new SearchPath() {
        @Override
        public String description() {
            return "no path";
        }

        @Override
        public Optional<URI> locate(String path) {
            return Optional.empty();
        }

        @Override
        public InputStream open(String path) throws IOException {
            throw new NoSuchFileException(path);
        }
    };

    private SpecFiles() {}

    /** By name: the file itself, the rows of a folder's SOURCES.tsv (name, entry), or else its YAML and JSON files. */
    static Map<String, Path> in(Path place) throws IOException {
        Map<String, Path> specs = new TreeMap<>();
        Path index = place.resolve("SOURCES.tsv");
        if (Files.isRegularFile(index)) {
            List<List<String>> rows = Folders.read(index)
                    .lines()
                    .map(line -> List.of(line.split("\t")))
                    .toList();
            List<String> columns = rows.get(0);
            rows.stream()
                    .skip(1)
                    .forEach(row -> specs.put(
                            row.get(columns.indexOf("name")), place.resolve(row.get(columns.indexOf("entry")))));
            return specs;
        }
        try (Stream<Path> files = Files.isDirectory(place) ? Files.list(place) : Stream.of(place)) {
            files.filter(file -> file.getFileName().toString().matches("[^.]+\\.(ya?ml|json)") || file.equals(place))
                    .forEach(file -> specs.put(file.getFileName().toString().replaceFirst("\\.[^.]*$", ""), file));
        }
        return specs;
    }

    public static Api read(Path spec) {
        Problems problems = new Problems();
        Optional<Path> folder =
                Optional.ofNullable(spec.toAbsolutePath().normalize().getParent());
        Locator locator = new Locator(
                UserProject.PACKAGE,
                new CompilerPaths(Optional.empty(), List.of(), folder, NOWHERE, List.of()),
                problems);
        Documents documents = new Documents(locator, problems);
        return locator.find(spec.getFileName().toString(), "spec")
                .flatMap(documents::load)
                .flatMap(root -> Editions.read(root, documents, false, Edition.FIRST, problems))
                .orElseThrow(() -> new IllegalArgumentException(problems.all().toString()));
    }
}
