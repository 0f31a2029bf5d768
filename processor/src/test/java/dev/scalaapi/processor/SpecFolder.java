package dev.scalaapi.processor;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.CompilerPaths;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.locate.SearchPath;
import dev.scalaapi.processor.pipeline.Pipeline;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.OutputFile;
import dev.scalaapi.processor.write.Recipes;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A folder with {@code api.yaml} and the files beside it, on which the pipeline runs without a compiler. */
public record SpecFolder(Path folder) {
    public static final SearchPath NOWHERE = new SearchPath() {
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
            throw new FileNotFoundException(path);
        }
    };

    public SpecFolder with(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Locator locator(Problems problems) {
        return new Locator(
                "demo",
                new CompilerPaths(Optional.empty(), List.of(), Optional.of(folder), NOWHERE, List.of()),
                problems);
    }

    /** The text of each generated file, for an annotation with these elements. */
    public Map<String, String> generate(Map<String, ?> elements, Problems problems) {
        GenerateScalaApi annotation = (GenerateScalaApi) Proxy.newProxyInstance(
                GenerateScalaApi.class.getClassLoader(),
                new Class<?>[] {GenerateScalaApi.class},
                (proxy, element, arguments) -> element.getName().equals("spec")
                        ? "api.yaml"
                        : elements.containsKey(element.getName())
                                ? elements.get(element.getName())
                                : element.getDefaultValue());
        Map<String, String> files = new TreeMap<>();
        for (OutputFile file : Pipeline.run(
                new Settings("demo", annotation, Map.of()),
                locator(problems),
                name -> true,
                new Recipes(Optional.empty(), Map.of()),
                problems)) {
            files.put(file.path(), StandardCharsets.UTF_8.decode(file.content()).toString());
        }
        return files;
    }
}
