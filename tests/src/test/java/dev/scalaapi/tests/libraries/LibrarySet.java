package dev.scalaapi.tests.libraries;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.Folders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Dependencies of a user's pom. They cannot share one class path, so one run of Maven resolves each on its own. */
public enum LibrarySet {
    OLDEST_JACKSON_2("com.fasterxml.jackson.module:jackson-module-scala_2.13:2.13.4"),
    JACKSON_2("com.fasterxml.jackson.module:jackson-module-scala_2.13:2.23.0"),
    JACKSON_3("tools.jackson.module:jackson-module-scala_2.13:3.1.4"),
    OLDEST_ALLOWED(
            "com.github.plokhotnyuk.jsoniter-scala:jsoniter-scala-core_2.13:2.17.4",
            "org.json4s:json4s-core_2.13:4.0.0"),
    TOO_OLD_JSONITER("com.github.plokhotnyuk.jsoniter-scala:jsoniter-scala-core_2.13:2.13.39"),
    JSON4S_OF_SPARK_3("org.json4s:json4s-core_2.13:3.7.0-M11"),
    EFFECTS_FOR_SCALA_2(
            "org.typelevel:cats-effect_2.13:3.6.3",
            "co.fs2:fs2-core_2.13:3.12.2",
            "dev.zio:zio-streams_2.13:2.1.27",
            "io.circe:circe-generic_2.13:0.14.15",
            "org.http4s:http4s-circe_2.13:0.23.33",
            "com.softwaremill.sttp.tapir:tapir-json-circe_2.13:1.10.5"),
    EFFECTS_FOR_SCALA_3(
            "org.typelevel:cats-effect_3:3.7.1", "co.fs2:fs2-core_3:3.13.0", "dev.zio:zio-streams_3:2.1.26"),
    /** The runtime comes first, as it would have to for a scala-library of its own to do harm. */
    NEWEST_SCALA_3_PROJECT(
            "dev.scalaapi:scalaapi-runtime_3:" + Maven.VERSION,
            "org.scala-lang:scala3-library_3:" + NewestScala.VERSION,
            "org.typelevel:cats-effect_3:3.7.1",
            "co.fs2:fs2-core_3:3.13.0",
            "dev.zio:zio-streams_3:2.1.26",
            "io.circe:circe-generic_3:0.14.15",
            "org.http4s:http4s-circe_3:0.23.33",
            "com.softwaremill.sttp.tapir:tapir-json-circe_3:1.10.5"),
    NEWEST_SCALA_3_COMPILER("org.scala-lang:scala3-compiler_3:" + NewestScala.VERSION);

    private static final String POM = "<project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId>"
            + "<artifactId>%s</artifactId><version>1</version><packaging>pom</packaging>%s</project>";

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> coordinates;

    LibrarySet(String... coordinates) {
        this.coordinates = List.of(coordinates);
    }

    public List<Path> jars() {
        String classPath = Folders.read(Resolved.FOLDER.resolve(name()).resolve("class-path.txt"));
        return Stream.of(classPath.split(File.pathSeparator)).map(Path::of).toList();
    }

    private String dependencies() {
        return coordinates.stream()
                .map(each ->
                        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                                .formatted((Object[]) each.split(":", -1)))
                .collect(Collectors.joining("", "<dependencies>", "</dependencies>"));
    }

    private static final class NewestScala {
        static final String VERSION = System.getProperty("scalaapi.newestScala", "3.9.0");
    }

    private static final class Resolved {
        static final Path FOLDER = resolveAll(Folders.fresh());

        private static Path resolveAll(Path folder) {
            StringBuilder modules = new StringBuilder();
            for (LibrarySet set : values()) {
                writePom(folder.resolve(set.name()), set.name(), set.dependencies());
                modules.append("<module>").append(set.name()).append("</module>");
            }
            writePom(folder, "all", "<modules>" + modules + "</modules>");
            try {
                new Maven(Folders.fresh())
                        .run(
                                folder,
                                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                                "-Dmdep.outputFile=class-path.txt");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return folder;
        }

        private static void writePom(Path folder, String name, String content) {
            Folders.write(
                    folder.resolve("pom.xml"), POM.formatted(name, content).getBytes(StandardCharsets.UTF_8));
        }
    }
}
