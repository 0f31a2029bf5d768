/** Internal: Jetty 12 as the server's engine. Only a server loads it. */
@NullMarked
package dev.scalaapi.runtime.internal.server.jetty;

import org.jspecify.annotations.NullMarked;
