/** Internal: whether a value fits a type, and values that do. */
@NullMarked
package dev.scalaapi.processor.examples;

import org.jspecify.annotations.NullMarked;
