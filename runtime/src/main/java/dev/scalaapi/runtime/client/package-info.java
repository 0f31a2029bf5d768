/** How a generated client is configured, what it gives back, and how it fails. */
@NullMarked
package dev.scalaapi.runtime.client;

import org.jspecify.annotations.NullMarked;
