/** Internal: what the renderers of both languages share. */
@NullMarked
package dev.scalaapi.processor.render;

import org.jspecify.annotations.NullMarked;
