package dev.scalaapi.processor.render.template;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The text of a template.
 *
 * @param file what messages call it
 */
public record TemplateSource(String file, String text) {
    public static final String SUFFIX = ".mustache";

    public TemplateSource {
        // A checkout's line ends and byte order marks must not change what is generated.
        text = (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
    }

    /** The name of the template that a file holds, if it holds one. */
    public static Optional<String> nameOf(String path) {
        return path.endsWith(SUFFIX)
                ? Optional.of(path.substring(0, path.length() - SUFFIX.length()))
                : Optional.empty();
    }

    /** The template of this name in a resource folder, which is absolute or relative to the class. */
    public static Optional<TemplateSource> ofResource(Class<?> owner, String folder, String name) {
        try (InputStream in = owner.getResourceAsStream(folder + name + SUFFIX)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(
                            new TemplateSource(name + SUFFIX, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
