/** Writes a handler's result. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.server.response;

import org.jspecify.annotations.NullMarked;
