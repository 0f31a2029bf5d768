/** Deletes the classes that an edit outdates, so that compiling what has no class is enough. Internal. */
@NullMarked
package dev.scalaapi.processor.rebuild;

import org.jspecify.annotations.NullMarked;
