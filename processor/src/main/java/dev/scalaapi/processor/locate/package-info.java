/** Internal: the first stage, which finds the files that the annotation and the spec name. */
@NullMarked
package dev.scalaapi.processor.locate;

import org.jspecify.annotations.NullMarked;
