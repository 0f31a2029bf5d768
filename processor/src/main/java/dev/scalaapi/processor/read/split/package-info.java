/** Internal: one spec that is kept in several files. */
@NullMarked
package dev.scalaapi.processor.read.split;

import org.jspecify.annotations.NullMarked;
