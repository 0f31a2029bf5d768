/** The codecs of lists, maps and streams. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.collections;

import org.jspecify.annotations.NullMarked;
