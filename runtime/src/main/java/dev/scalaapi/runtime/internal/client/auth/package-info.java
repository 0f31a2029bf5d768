/** Credentials and tokens. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client.auth;

import org.jspecify.annotations.NullMarked;
