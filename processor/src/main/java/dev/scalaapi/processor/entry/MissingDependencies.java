package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Predicate;

/** Says what the build lacks, before the compiler reports it once for each generated line. */
final class MissingDependencies {
    private MissingDependencies() {}

    /** An engine is not asked for, since the module that starts the server may be another one. */
    static void check(Predicate<String> classExists, boolean modular, Problems problems) {
        if (!classExists.test("dev.scalaapi.runtime.JsonCodec")) {
            problems.error(
                    Location.NONE,
                    "the generated code needs the scalaapi runtime, which is not on the class path. Add the dependency"
                            + " dev.scalaapi:scalaapi-runtime_2.13:" + version() + ", or scalaapi-runtime_3 for Scala 3"
                            + (modular ? ", and \"requires dev.scalaapi.runtime;\" to module-info.java." : "."));
        }
    }

    private static String version() {
        try (InputStream in =
                Objects.requireNonNull(MissingDependencies.class.getResourceAsStream("versions.properties"))) {
            Properties versions = new Properties();
            versions.load(in);
            return Objects.requireNonNull(versions.getProperty("scalaapi"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
