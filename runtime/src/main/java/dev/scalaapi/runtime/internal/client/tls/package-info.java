/** Certificates and keys from PEM, and the transport that uses them. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client.tls;

import org.jspecify.annotations.NullMarked;
