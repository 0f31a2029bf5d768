/** Internal: the codecs that generated code puts together. They read and write Scala values. */
@NullMarked
package dev.scalaapi.runtime.internal.json;

import org.jspecify.annotations.NullMarked;
