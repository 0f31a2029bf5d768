/** Starts and stops a server. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.server.launch;

import org.jspecify.annotations.NullMarked;
