/** Tells from a body's bytes and its shape how much heap it will take, before it is decoded. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.server.weight;

import org.jspecify.annotations.NullMarked;
