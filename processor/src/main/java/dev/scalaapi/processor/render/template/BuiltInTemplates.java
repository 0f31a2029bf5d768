package dev.scalaapi.processor.render.template;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The templates in the processor's own jar. */
public final class BuiltInTemplates {
    private static final String FOLDER = "dev/scalaapi/processor/templates/";
    private static final String RELEASED = "dev/scalaapi/processor/released/";

    private BuiltInTemplates() {}

    public static Optional<TemplateSource> find(String name) {
        return TemplateSource.ofResource(BuiltInTemplates.class, "/" + FOLDER, name);
    }

    /**
     * The texts that each template has had in a release, which users have made patches against: by name, newest first.
     * A release's folder is named by its number, and holds the templates that were new or changed in it.
     */
    static Map<String, List<TemplateSource>> released() {
        Map<String, List<TemplateSource>> released = new TreeMap<>();
        List<String> paths = namesIn(RELEASED);
        // A build folder keeps resources that have moved.
        paths.removeIf(path -> !Character.isDigit(path.charAt(0)));
        paths.sort(Comparator.comparingInt(path -> -Integer.parseInt(path.substring(0, path.indexOf('/')))));
        for (String path : paths) {
            String name = path.substring(path.indexOf('/') + 1);
            TemplateSource.ofResource(BuiltInTemplates.class, "/" + RELEASED, path)
                    .ifPresent(released.computeIfAbsent(name, key -> new ArrayList<>())::add);
        }
        return released;
    }

    /** All of them, by name. */
    public static Map<String, TemplateSource> all() {
        Map<String, TemplateSource> all = new TreeMap<>();
        for (String name : namesIn(FOLDER)) {
            find(name).ifPresent(source -> all.put(name, source));
        }
        return all;
    }

    private static List<String> namesIn(String path) {
        List<String> names = new ArrayList<>();
        try {
            for (URL folder :
                    Collections.list(BuiltInTemplates.class.getClassLoader().getResources(path))) {
                for (String file : files(folder, path)) {
                    TemplateSource.nameOf(file).ifPresent(names::add);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return names;
    }

    private static List<String> files(URL folder, String path) throws IOException, URISyntaxException {
        if (folder.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(path))
                        .map(name -> name.substring(path.length()))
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
