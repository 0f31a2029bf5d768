/** Paths, quotes and patterns that are safe with any input. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.text;

import org.jspecify.annotations.NullMarked;
