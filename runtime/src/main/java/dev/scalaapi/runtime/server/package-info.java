/** What the author of a service uses: starting a server, authentication, middleware and replies. */
@NullMarked
package dev.scalaapi.runtime.server;

import org.jspecify.annotations.NullMarked;
