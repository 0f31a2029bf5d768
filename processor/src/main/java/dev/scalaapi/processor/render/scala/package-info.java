/** Internal: builds the data of the Scala templates and renders them. */
@NullMarked
package dev.scalaapi.processor.render.scala;

import org.jspecify.annotations.NullMarked;
