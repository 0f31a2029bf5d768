/**
 * Internal: finds the mistakes in a spec. swagger-parser says which fields each object has and needs. It has no
 * positions, follows no reference here, and gives up at the first value that it cannot cast. So we walk the tree, and
 * hand it one object at a time.
 */
@NullMarked
package dev.scalaapi.processor.read.check;

import org.jspecify.annotations.NullMarked;
