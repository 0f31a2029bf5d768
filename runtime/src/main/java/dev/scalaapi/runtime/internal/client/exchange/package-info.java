/** What every exchange needs: its body, its deadline, and words for its faults. Internal. */
@NullMarked
package dev.scalaapi.runtime.internal.client.exchange;

import org.jspecify.annotations.NullMarked;
