/** Internal: turns schemas into types and models. */
@NullMarked
package dev.scalaapi.processor.read.schema;

import org.jspecify.annotations.NullMarked;
