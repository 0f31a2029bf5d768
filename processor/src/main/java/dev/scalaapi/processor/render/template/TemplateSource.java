package dev.scalaapi.processor.render.template;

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
}
