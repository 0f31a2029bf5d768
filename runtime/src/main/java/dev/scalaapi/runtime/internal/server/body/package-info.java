/** Reads a request's body. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.server.body;

import org.jspecify.annotations.NullMarked;
