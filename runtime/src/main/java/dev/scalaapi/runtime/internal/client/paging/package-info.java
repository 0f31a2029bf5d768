/** Takes a call through the pages of a list. Start reading at {@code PagedCall}. */
@NullMarked
package dev.scalaapi.runtime.internal.client.paging;

import org.jspecify.annotations.NullMarked;
