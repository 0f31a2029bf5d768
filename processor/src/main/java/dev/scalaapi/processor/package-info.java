/** Internal: the stages of generation, in order. */
@NullMarked
package dev.scalaapi.processor;

import org.jspecify.annotations.NullMarked;
