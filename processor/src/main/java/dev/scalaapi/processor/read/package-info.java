/** Internal: reads the tree of a spec, of any supported version, into the API model. */
@NullMarked
package dev.scalaapi.processor.read;

import org.jspecify.annotations.NullMarked;
