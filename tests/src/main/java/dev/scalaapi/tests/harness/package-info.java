/** Internal: builds a user's project in a test. Start at {@link dev.scalaapi.tests.harness.UserProject}. */
@NullMarked
package dev.scalaapi.tests.harness;

import org.jspecify.annotations.NullMarked;
