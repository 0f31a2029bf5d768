/** URL-encoded and multipart bodies. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.http.forms;

import org.jspecify.annotations.NullMarked;
