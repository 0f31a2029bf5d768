/** Internal: the calls and checks of generated contract tests. */
@NullMarked
package dev.scalaapi.runtime.internal.contract;

import org.jspecify.annotations.NullMarked;
