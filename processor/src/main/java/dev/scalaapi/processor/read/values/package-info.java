/** Judges the values in a spec, such as defaults and examples, as generated code will. Internal. */
@NullMarked
package dev.scalaapi.processor.read.values;

import org.jspecify.annotations.NullMarked;
