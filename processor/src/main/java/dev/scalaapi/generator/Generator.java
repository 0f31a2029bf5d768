package dev.scalaapi.generator;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Writes further files for an API. Implementations are found by {@link java.util.ServiceLoader} on the processor path,
 * and run when {@code @GenerateScalaApi(generators = ...)} names them.
 */
public interface Generator {
    /** What users call it: lower-case words joined by hyphens. */
    String name();

    /** One sentence that says what it writes. */
    String help();

    /** The options that users may set. Any other is an error. */
    default List<GeneratorOption> options() {
        return List.of();
    }

    /**
     * The names of its Mustache templates. Each is the resource {@code <generator name>/<template>.mustache} in the
     * package of the generator's class. Users override and patch it, and other templates include it, under that path.
     */
    default List<String> templates() {
        return List.of();
    }

    /** What its templates can call as {@code {{#lambda.name}}}, besides the built-in lambdas. */
    default Map<String, UnaryOperator<String>> lambdas() {
        return Map.of();
    }

    /** Writes the files for one annotated package. The same context must always give the same files. */
    void generate(GeneratorContext context);
}
