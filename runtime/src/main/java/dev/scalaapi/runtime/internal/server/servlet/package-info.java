/** Internal: a Jakarta Servlet container as the server's engine. Only a server that is mounted in one loads it. */
@NullMarked
package dev.scalaapi.runtime.internal.server.servlet;

import org.jspecify.annotations.NullMarked;
