/** Internal: how values are spelt in HTTP, for the client and the server alike. */
@NullMarked
package dev.scalaapi.runtime.internal.http;

import org.jspecify.annotations.NullMarked;
