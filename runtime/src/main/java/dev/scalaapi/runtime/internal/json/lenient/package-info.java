/** Reads JSON that deviates from its spec. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.lenient;

import org.jspecify.annotations.NullMarked;
