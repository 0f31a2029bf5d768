/** Internal: what the user asked for. */
@NullMarked
package dev.scalaapi.processor.settings;

import org.jspecify.annotations.NullMarked;
