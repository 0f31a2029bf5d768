/** Media types and escapes, for the client and the server. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.http;

import org.jspecify.annotations.NullMarked;
