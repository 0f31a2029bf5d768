/** Internal: the errors and warnings of a run. */
@NullMarked
package dev.scalaapi.processor.report;

import org.jspecify.annotations.NullMarked;
