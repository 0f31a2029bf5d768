/** The types that generated models and operations use in their signatures. */
@NullMarked
package dev.scalaapi.runtime;

import org.jspecify.annotations.NullMarked;
