/** Publishers of items and bytes. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.flow;

import org.jspecify.annotations.NullMarked;
