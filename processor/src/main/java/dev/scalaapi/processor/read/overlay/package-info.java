/** Internal: applies OpenAPI Overlay documents to the tree of a spec. */
@NullMarked
package dev.scalaapi.processor.read.overlay;

import org.jspecify.annotations.NullMarked;
