/** Internal: Mustache templates, built in or the user's, and how they read their data. */
@NullMarked
package dev.scalaapi.processor.render.template;

import org.jspecify.annotations.NullMarked;
