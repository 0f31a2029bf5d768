/** Internal: makes calls from the descriptions of operations. */
@NullMarked
package dev.scalaapi.runtime.internal.client;

import org.jspecify.annotations.NullMarked;
