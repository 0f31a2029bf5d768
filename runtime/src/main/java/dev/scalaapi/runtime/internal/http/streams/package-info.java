/** JSON lines and server-sent events. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.http.streams;

import org.jspecify.annotations.NullMarked;
