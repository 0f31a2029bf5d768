/** Internal: derives the operations of an older edition from those of the newest. */
@NullMarked
package dev.scalaapi.processor.editions;

import org.jspecify.annotations.NullMarked;
