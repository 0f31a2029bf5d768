package dev.scalaapi.processor.pipeline;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.locate.Checksum;
import dev.scalaapi.processor.locate.FileUris;
import dev.scalaapi.processor.settings.ProcessorOption;
import dev.scalaapi.processor.settings.Settings;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Sums the inputs that are not the user's files. */
final class SettingsChecksum {
    private SettingsChecksum() {}

    /** Of the elements, the options, the catalogs of other packages and the code that generates; empty where that code cannot be read. */
    static Optional<String> of(Settings settings) {
        try {
            Checksum sum = new Checksum();
            Method[] elements = GenerateScalaApi.class.getDeclaredMethods();
            Arrays.sort(elements, Comparator.comparing(Method::getName));
            for (Method element : elements) {
                Object value = element.invoke(settings.annotation());
                sum.add(element.getName());
                for (Object item : value instanceof Object[] items ? items : new Object[] {value}) {
                    sum.add("=" + item);
                }
            }
            new TreeMap<>(settings.options()).forEach((key, value) -> {
                if (!ProcessorOption.describesBuild(key)) {
                    sum.add(key).add(value);
                }
            });
            new TreeMap<>(settings.catalogs())
                    .forEach((lender, text) -> sum.add(lender).add(text));
            for (URL entry : code(settings.annotation().generators().length > 0)) {
                addContent(FileUris.toPath(entry.toString()).orElseThrow(IOException::new), sum);
            }
            return Optional.of(sum.value());
        } catch (IOException | ReflectiveOperationException unknown) {
            return Optional.empty();
        }
    }

    /** By content, since a snapshot changes under one version. A generator may be any of the processor path. */
    private static List<URL> code(boolean withGenerators) throws IOException {
        CodeSource own = SettingsChecksum.class.getProtectionDomain().getCodeSource();
        if (withGenerators && SettingsChecksum.class.getClassLoader() instanceof URLClassLoader path) {
            return List.of(path.getURLs());
        }
        if (withGenerators || own == null || own.getLocation() == null) {
            throw new IOException("the processor path is unknown");
        }
        return List.of(own.getLocation());
    }

    private static void addContent(Path jarOrFolder, Checksum sum) throws IOException {
        try (Stream<Path> files = Files.walk(jarOrFolder.toRealPath())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                sum.add(Files.newInputStream(file));
            }
        }
    }
}
