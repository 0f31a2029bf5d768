/** Checks a request's credentials. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.server.security;

import org.jspecify.annotations.NullMarked;
