/** Turns arguments into a request. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client.request;

import org.jspecify.annotations.NullMarked;
