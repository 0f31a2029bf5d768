/** Turns a response into a result. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client.response;

import org.jspecify.annotations.NullMarked;
