/** Takes a request from an engine to its reply. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.server;

import org.jspecify.annotations.NullMarked;
