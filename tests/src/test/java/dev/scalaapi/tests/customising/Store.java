package dev.scalaapi.tests.customising;

import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.Map;

/** The project that the tests of customising start from. */
final class Store {
    /** Generating is quick; compiling is left to the few tests that need it. */
    static final String NO_COMPILING = "-proc:only";

    static final String FOLDER = UserProject.PACKAGE.replace('.', '/') + "/";

    private Store() {}

    static UserProject with(String elements) {
        return UserProject.withSpec(Path.of("src/test/resources/customising/store.yaml"))
                .elements(elements);
    }

    /** The generated files, by their paths in the generated tree. */
    static Map<String, String> files(UserProject project) {
        return project.javacOptions(NO_COMPILING).generate().assertCompiled().files();
    }

    static String errors(UserProject project) {
        return String.join("\n", project.javacOptions(NO_COMPILING).generate().errors());
    }
}
