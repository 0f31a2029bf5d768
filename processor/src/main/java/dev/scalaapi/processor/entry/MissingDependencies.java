package dev.scalaapi.processor.entry;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Predicate;

/** Says what the pom lacks, before the compiler reports it once for each generated line. */
final class MissingDependencies {
    private static final String MESSAGE = """
            %s Add this to the dependencies in pom.xml:
            <dependency>
              <groupId>%s</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
            </dependency>""";
    private static final String REQUIRES = "\nand this to module-info.java:\nrequires %s;";

    private MissingDependencies() {}

    static void check(GenerateScalaApi annotation, Predicate<String> classExists, boolean modular, Problems problems) {
        if (!classExists.test("dev.scalaapi.runtime.JsonCodec")) {
            String why = "the generated code needs the scalaapi runtime, which is not on the class path.";
            String xml = MESSAGE.formatted(why, "dev.scalaapi", "scalaapi-runtime_2.13", version("scalaapi"));
            problems.error(Location.NONE, xml + (modular ? REQUIRES.formatted("dev.scalaapi.runtime") : ""));
        }
        if (annotation.server()
                && !classExists.test("org.eclipse.jetty.server.Server")
                && !classExists.test("jakarta.servlet.Filter")) {
            String why = "server = true needs Jetty, which is not on the class path.";
            String xml = MESSAGE.formatted(why, "org.eclipse.jetty", "jetty-server", version("jetty"));
            problems.error(Location.NONE, xml + (modular ? REQUIRES.formatted("org.eclipse.jetty.server") : ""));
        }
    }

    private static String version(String library) {
        try (InputStream in =
                Objects.requireNonNull(MissingDependencies.class.getResourceAsStream("versions.properties"))) {
            Properties versions = new Properties();
            versions.load(in);
            return Objects.requireNonNull(versions.getProperty(library));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
