/** Internal: allocates every name, for Scala and Java alike, before anything is rendered. */
@NullMarked
package dev.scalaapi.processor.names;

import org.jspecify.annotations.NullMarked;
