/** The codecs of values that may be of several types. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.unions;

import org.jspecify.annotations.NullMarked;
