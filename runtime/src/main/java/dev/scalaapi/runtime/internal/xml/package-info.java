/** Internal: XML bodies. A document is turned into JSON for the model's one codec, and written from the value. */
@NullMarked
package dev.scalaapi.runtime.internal.xml;

import org.jspecify.annotations.NullMarked;
