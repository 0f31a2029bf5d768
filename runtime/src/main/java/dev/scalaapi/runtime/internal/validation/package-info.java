/** The walk that gathers broken constraints, and what it needs whatever the format. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.validation;

import org.jspecify.annotations.NullMarked;
