/** Applies a schema's constraints to a value. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.rules;

import org.jspecify.annotations.NullMarked;
