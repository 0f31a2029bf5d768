package dev.scalaapi.runtime.internal.client.paging;

import dev.scalaapi.runtime.internal.client.request.RequestWriter;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of paging gets from page to page, in one walk. A position is the text that a user can save, and null for the
 * page that the arguments ask for. Each method throws {@code PagingException} if there is no way on.
 */
interface Steps {
    /** The arguments for a page, and a change to the request that they give. */
    final class Request {
        final @Nullable Object[] arguments;
        final UnaryOperator<RequestWriter.Draft> change;

        Request(@Nullable Object[] arguments) {
            this(arguments, UnaryOperator.identity());
        }

        Request(@Nullable Object[] arguments, UnaryOperator<RequestWriter.Draft> change) {
            this.arguments = arguments;
            this.change = change;
        }
    }

    Request request(@Nullable String position);

    /** The position to try instead, if this page has been given before; else null. */
    default @Nullable String skipIfRepeated(@Nullable String position, PageContent page) {
        return null;
    }

    /** Whether the whole list has been given, and this page only has a part of it again. */
    default boolean startsOver(@Nullable String position, PageContent page) {
        return false;
    }

    /** The position after this page, or null if it is the last. */
    @Nullable
    String next(@Nullable String position, PageContent page);
}
