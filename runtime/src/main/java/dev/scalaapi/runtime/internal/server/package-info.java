/** Internal: routing, security, decoding and replies, over any HTTP engine. */
@NullMarked
package dev.scalaapi.runtime.internal.server;

import org.jspecify.annotations.NullMarked;
