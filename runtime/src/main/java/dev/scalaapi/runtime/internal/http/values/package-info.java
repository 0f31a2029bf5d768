/** Single values outside JSON: in text, headers and raw bodies. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.http.values;

import org.jspecify.annotations.NullMarked;
