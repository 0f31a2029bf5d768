/** Runs the stages, and skips them if no input changed. Internal. */
@NullMarked
package dev.scalaapi.processor.pipeline;

import org.jspecify.annotations.NullMarked;
