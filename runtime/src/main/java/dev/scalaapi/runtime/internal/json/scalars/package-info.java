/** The codecs of single values. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.scalars;

import org.jspecify.annotations.NullMarked;
