/** Reading and writing one JSON document, and the codecs that only wrap another. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json;

import org.jspecify.annotations.NullMarked;
