package dev.scalaapi.processor.render.template;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The templates in the processor's own jar. */
public final class BuiltInTemplates {
    private static final String FOLDER = "/dev/scalaapi/processor/templates/";

    private BuiltInTemplates() {}

    public static Optional<TemplateSource> find(String name) {
        String file = name + TemplateSource.SUFFIX;
        try (InputStream in = BuiltInTemplates.class.getResourceAsStream(FOLDER + file)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new TemplateSource(file, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
