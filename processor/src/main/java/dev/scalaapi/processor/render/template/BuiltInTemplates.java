package dev.scalaapi.processor.render.template;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The templates in the processor's own jar. */
public final class BuiltInTemplates {
    private static final String FOLDER = "dev/scalaapi/processor/templates/";
    private static final String RELEASED = "/dev/scalaapi/processor/released/";

    private BuiltInTemplates() {}

    public static Optional<TemplateSource> find(String name) {
        return TemplateSource.ofResource(BuiltInTemplates.class, "/" + FOLDER, name);
    }

    /** The texts that these templates had in the last release, which users have made patches against. */
    static Map<String, TemplateSource> released(Set<String> names) {
        Map<String, TemplateSource> released = new TreeMap<>();
        for (String name : names) {
            TemplateSource.ofResource(BuiltInTemplates.class, RELEASED, name)
                    .ifPresent(source -> released.put(name, source));
        }
        return released;
    }

    /** All of them, by name. */
    public static Map<String, TemplateSource> all() {
        Map<String, TemplateSource> all = new TreeMap<>();
        try {
            for (URL folder :
                    Collections.list(BuiltInTemplates.class.getClassLoader().getResources(FOLDER))) {
                for (String file : files(folder)) {
                    TemplateSource.nameOf(file)
                            .ifPresent(name -> find(name).ifPresent(source -> all.put(name, source)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return all;
    }

    private static List<String> files(URL folder) throws IOException, URISyntaxException {
        if (folder.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(FOLDER))
                        .map(name -> name.substring(FOLDER.length()))
                        .toList();
            }
        }
        Path root = Path.of(folder.toURI());
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }
}
