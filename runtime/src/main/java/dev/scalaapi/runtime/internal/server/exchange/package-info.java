/** One request and its reply, whatever the engine. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.server.exchange;

import org.jspecify.annotations.NullMarked;
