/** Values as the Java facades show them. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.facades;

import org.jspecify.annotations.NullMarked;
