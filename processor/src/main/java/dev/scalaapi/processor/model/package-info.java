/**
 * The API model: what a spec says, the same for OpenAPI 2.0, 3.0 and 3.1, and free of any target language. Generators
 * read it. Only the reader builds it, so constructors may gain components; accessors stay.
 */
@NullMarked
package dev.scalaapi.processor.model;

import org.jspecify.annotations.NullMarked;
