/** Internal: builds a user's project in a test. Start at {@link dev.scalaapi.testing.UserProject}. */
@NullMarked
package dev.scalaapi.testing;

import org.jspecify.annotations.NullMarked;
