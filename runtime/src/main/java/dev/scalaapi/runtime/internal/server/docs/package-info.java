/** Internal: the spec and its interactive page. */
@NullMarked
package dev.scalaapi.runtime.internal.server.docs;

import org.jspecify.annotations.NullMarked;
