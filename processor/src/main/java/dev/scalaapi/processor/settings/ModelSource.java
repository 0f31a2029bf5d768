package dev.scalaapi.processor.settings;

import java.util.Optional;
import javax.lang.model.SourceVersion;

/** An entry of {@code modelsFrom}. */
public record ModelSource(String packageName, String spec) {
    /** Empty unless the entry has the form {@code package=spec}. */
    public static Optional<ModelSource> parse(String entry) {
        int equals = entry.indexOf('=');
        String packageName = entry.substring(0, Math.max(0, equals)).strip();
        return SourceVersion.isName(packageName)
                ? Optional.of(
                        new ModelSource(packageName, entry.substring(equals + 1).strip()))
                : Optional.empty();
    }
}
