/**
 * Generators add outputs of their own to a build. They read the API model in {@link dev.scalaapi.processor.model}.
 */
@NullMarked
package dev.scalaapi.generator;

import org.jspecify.annotations.NullMarked;
