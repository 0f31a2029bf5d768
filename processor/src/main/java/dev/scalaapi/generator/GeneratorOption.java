package dev.scalaapi.generator;

/**
 * A setting of a generator, given as {@code generatorOptions = "generator.name=value"}.
 *
 * @param help what the option does; errors about the option quote it
 * @param allowed a regular expression that the whole of a given value must match
 */
public record GeneratorOption(String name, String help, String defaultValue, String allowed) {
    /** An option that takes any text. */
    public GeneratorOption(String name, String help, String defaultValue) {
        this(name, help, defaultValue, "(?s).*");
    }
}
