/** Internal: the last stage, which puts rendered files into the generated tree. */
@NullMarked
package dev.scalaapi.processor.write;

import org.jspecify.annotations.NullMarked;
