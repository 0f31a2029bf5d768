/**
 * The API model: what a spec says, the same for OpenAPI 2.0 to 3.2, and free of any target language. Generators
 * read it. Only the reader builds it, so constructors may gain components; accessors stay.
 */
@NullMarked
package dev.scalaapi.processor.model;

import org.jspecify.annotations.NullMarked;
