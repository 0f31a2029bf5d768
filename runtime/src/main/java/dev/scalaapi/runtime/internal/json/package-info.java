/** The ways in and out of JSON, and the codec of each shape. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json;

import org.jspecify.annotations.NullMarked;
