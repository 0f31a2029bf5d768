/** Internal: how the mock chooses an answer, and fits it to the request. */
@NullMarked
package dev.scalaapi.runtime.internal.server.mock;

import org.jspecify.annotations.NullMarked;
