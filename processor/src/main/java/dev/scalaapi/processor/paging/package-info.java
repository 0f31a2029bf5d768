/** Internal: finds how operations page, or takes it as declared. */
@NullMarked
package dev.scalaapi.processor.paging;

import org.jspecify.annotations.NullMarked;
