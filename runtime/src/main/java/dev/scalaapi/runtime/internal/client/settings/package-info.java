/** What a client's configuration holds. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client.settings;

import org.jspecify.annotations.NullMarked;
