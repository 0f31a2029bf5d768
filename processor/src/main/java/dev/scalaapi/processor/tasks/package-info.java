/** Work on threads of the processor's own. */
@NullMarked
package dev.scalaapi.processor.tasks;

import org.jspecify.annotations.NullMarked;
