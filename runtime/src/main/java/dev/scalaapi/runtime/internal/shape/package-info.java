/** The one description of a value, which every format interprets. It knows no format. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.shape;

import org.jspecify.annotations.NullMarked;
