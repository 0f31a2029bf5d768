/** Internal: the annotation processor, and the only code that talks to the compiler. */
@NullMarked
package dev.scalaapi.processor.entry;

import org.jspecify.annotations.NullMarked;
