package dev.scalaapi.processor.settings;

import dev.scalaapi.GenerateScalaApi;
import java.util.Map;

/**
 * What one annotated package asks for.
 *
 * @param options the processor options that start with {@code scalaapi.}
 * @param catalogs what the packages in {@code modelsFrom} tell of their classes, as far as that is to be had
 */
public record Settings(
        String packageName, GenerateScalaApi annotation, Map<String, String> options, Map<String, String> catalogs) {
    public Settings(String packageName, GenerateScalaApi annotation, Map<String, String> options) {
        this(packageName, annotation, options, Map.of());
    }

    public Edition edition() {
        return Edition.of(annotation);
    }

    public boolean keepsUnknownValues() {
        return annotation.keepUnknownValues() || annotation.lenient();
    }

    public boolean keepsUnknownProperties() {
        return annotation.keepUnknownProperties()
                || (annotation.lenient() && edition().hasThoroughLenience());
    }

    public boolean checksFormats() {
        return edition().checksFormats() && !annotation.ignoreFormats() && !annotation.lenient();
    }

    public boolean warningsAreErrors() {
        return annotation.warningsAsErrors() || ProcessorOption.WARNINGS_AS_ERRORS.isOn(options);
    }
}
