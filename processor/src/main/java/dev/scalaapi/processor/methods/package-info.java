/** Internal: decides which methods a client has for each operation, for Scala and Java alike. */
@NullMarked
package dev.scalaapi.processor.methods;

import org.jspecify.annotations.NullMarked;
