/** One read or write of a JSON document. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.json.io;

import org.jspecify.annotations.NullMarked;
