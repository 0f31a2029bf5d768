/** The log of requests and responses. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client.log;

import org.jspecify.annotations.NullMarked;
