/** Takes a call through its attempts. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client;

import org.jspecify.annotations.NullMarked;
