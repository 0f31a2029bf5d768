/** Parameters in OpenAPI's styles. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.http.styles;

import org.jspecify.annotations.NullMarked;
