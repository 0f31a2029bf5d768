/** Internal: files as trees with positions, and the references between them. */
@NullMarked
package dev.scalaapi.processor.read.document;

import org.jspecify.annotations.NullMarked;
