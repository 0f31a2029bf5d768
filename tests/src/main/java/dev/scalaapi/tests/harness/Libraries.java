package dev.scalaapi.tests.harness;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars and folders that a user's build has, picked from the test's own class path. */
public final class Libraries {
    private Libraries() {}

    /** The runtime with its dependencies, and nothing else, so that generated code cannot lean on a test library. */
    public static List<Path> runtime() {
        return holding(
                "dev.scalaapi.runtime.JsonCodec",
                "dev.scalaapi.GenerateScalaApi",
                "scala.Option",
                "com.github.plokhotnyuk.jsoniter_scala.core.JsonReader",
                "org.json4s.JValue",
                "org.jspecify.annotations.Nullable");
    }

    public static List<Path> jetty() {
        return holding(
                "org.eclipse.jetty.server.Server",
                "org.eclipse.jetty.http.HttpField",
                "org.eclipse.jetty.io.Content",
                "org.eclipse.jetty.util.Callback",
                "org.slf4j.Logger");
    }

    public static List<Path> processor() {
        return holding(
                "dev.scalaapi.processor.entry.ScalaApiProcessor",
                "dev.scalaapi.GenerateScalaApi",
                "org.snakeyaml.engine.v2.api.LoadSettings",
                "com.palantir.javapoet.JavaFile",
                "io.swagger.parser.util.SwaggerDeserializer",
                "io.swagger.models.Swagger",
                "io.swagger.v3.parser.util.OpenAPIDeserializer",
                "io.swagger.v3.oas.models.OpenAPI",
                "com.fasterxml.jackson.databind.JsonNode",
                "com.fasterxml.jackson.core.TreeNode",
                "com.fasterxml.jackson.annotation.JsonValue",
                "org.apache.commons.lang3.StringUtils",
                "org.slf4j.Logger",
                "com.samskivert.mustache.Mustache");
    }

    /** The whole class path of the running test. */
    public static List<Path> ofTest() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    public static List<Path> holding(String... classNames) {
        return Stream.of(classNames).map(Libraries::locate).distinct().toList();
    }

    public static String join(Collection<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    public static URLClassLoader loader(List<Path> entries, ClassLoader parent) {
        URL[] urls = new URL[entries.size()];
        try {
            for (int i = 0; i < urls.length; i++) {
                urls[i] = entries.get(i).toUri().toURL();
            }
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
        return new URLClassLoader(urls, parent);
    }

    private static Path locate(String className) {
        try {
            Class<?> type = Class.forName(className, false, Libraries.class.getClassLoader());
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new IllegalStateException(className + " is not on the test's class path", e);
        }
    }
}
