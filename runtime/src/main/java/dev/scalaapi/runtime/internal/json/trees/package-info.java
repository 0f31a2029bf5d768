/** Free-form JSON. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.trees;

import org.jspecify.annotations.NullMarked;
