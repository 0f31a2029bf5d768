/** The transport over {@code java.net.http}. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client.jdk;

import org.jspecify.annotations.NullMarked;
