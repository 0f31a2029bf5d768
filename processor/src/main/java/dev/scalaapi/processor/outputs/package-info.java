/** Lists what is written for an API: the built-in files, and the user's own. Internal. */
@NullMarked
package dev.scalaapi.processor.outputs;

import org.jspecify.annotations.NullMarked;
