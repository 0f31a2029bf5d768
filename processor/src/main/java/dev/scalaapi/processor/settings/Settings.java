package dev.scalaapi.processor.settings;

import dev.scalaapi.GenerateScalaApi;
import java.util.Map;

/**
 * What one annotated package asks for.
 *
 * @param options the processor options that start with {@code scalaapi.}
 */
public record Settings(String packageName, GenerateScalaApi annotation, Map<String, String> options) {}
