/** Measures scalaapi beside its peers, on the same work and in the same run. */
@NullMarked
package dev.scalaapi.benchmarks;

import org.jspecify.annotations.NullMarked;
