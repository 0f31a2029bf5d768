/** Finds the operation for a request, and calls its handler. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.server.routing;

import org.jspecify.annotations.NullMarked;
