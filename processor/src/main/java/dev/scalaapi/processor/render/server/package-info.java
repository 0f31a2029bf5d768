/** Renders the server: a service per tag in each language, the mains, and the mock's answers. */
@NullMarked
package dev.scalaapi.processor.render.server;

import org.jspecify.annotations.NullMarked;
