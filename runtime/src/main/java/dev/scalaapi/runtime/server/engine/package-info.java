/**
 * How an HTTP server, the engine, hands requests to generated services: a request in, a reply out, and no call blocks.
 * Start reading at {@link dev.scalaapi.runtime.server.engine.ApiHandler}.
 */
@NullMarked
package dev.scalaapi.runtime.server.engine;

import org.jspecify.annotations.NullMarked;
