/** Internal: finds and runs generators, and holds the built-in ones. */
@NullMarked
package dev.scalaapi.processor.generators;

import org.jspecify.annotations.NullMarked;
