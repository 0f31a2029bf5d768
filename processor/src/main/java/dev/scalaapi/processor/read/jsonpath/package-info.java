/** Internal: JSONPath as RFC 9535 defines it, on our trees. */
@NullMarked
package dev.scalaapi.processor.read.jsonpath;

import org.jspecify.annotations.NullMarked;
