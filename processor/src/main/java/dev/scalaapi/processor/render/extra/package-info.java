/** Internal: the outputs that the user's own templates add, and the data that they see. */
@NullMarked
package dev.scalaapi.processor.render.extra;

import org.jspecify.annotations.NullMarked;
