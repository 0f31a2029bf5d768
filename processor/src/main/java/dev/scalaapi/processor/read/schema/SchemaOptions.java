package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import java.util.List;

/**
 * What decides the rules of a schema, besides the edition.
 *
 * @param isJsonSchema whether the spec is 3.1 or later, whose schemas are plain JSON Schema
 * @param distinctTypes as the annotation has them
 */
public record SchemaOptions(boolean isJsonSchema, boolean checksFormats, List<String> distinctTypes) {
    /** Before 3.1, what stands beside a reference means nothing. */
    boolean ignoresSiblingsIn(Node schema) {
        return !isJsonSchema && schema.get("$ref") != null;
    }
}
