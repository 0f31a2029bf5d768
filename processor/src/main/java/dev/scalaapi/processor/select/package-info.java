/** Internal: the parts of an API, and the files, that the user wants. */
@NullMarked
package dev.scalaapi.processor.select;

import org.jspecify.annotations.NullMarked;
