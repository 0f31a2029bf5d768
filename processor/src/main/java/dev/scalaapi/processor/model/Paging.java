package dev.scalaapi.processor.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How an operation gives a long list in pages. Internal.
 *
 * @param response the success whose body is a page
 * @param items the properties that lead from the body to the list; none if the body is the list
 * @param item the type of the list's items
 * @param position where a request says which page it wants; null for URL and LINK
 * @param next the cursor or the URL of the next page; null for the other kinds
 * @param first the number of the first page, or the first offset; null if the spec does not tell
 */
public record Paging(
        Kind kind,
        Response response,
        List<String> items,
        Type item,
        @Nullable Place position,
        @Nullable Source next,
        List<Sign> signs,
        @Nullable Long first,
        Set<Trait> traits) {

    /** What leads to the next page. */
    public enum Kind {
        /** A value from the response, which may be the last item's id. */
        CURSOR,
        URL,
        /** The {@code next} of the {@code Link} header. */
        LINK,
        OFFSET,
        PAGE_NUMBER
    }

    /** What sets a few operations apart. */
    public enum Trait {
        /** The first request must have an empty cursor. */
        STARTS_EMPTY,
        /** The server keeps the position, so the cursor may stay the same. An empty page is the end. */
        SCROLLS,
        /** The next URL takes the operation's method and body, and not a GET. */
        REPEATS_REQUEST
    }

    /** An argument, or the property at this path inside it. */
    public record Place(Argument argument, List<String> path) {}

    /** A value that tells where a page stands in the list. Without any, an empty page or a missing next is the end. */
    public record Sign(Meaning meaning, Source source) {}

    /** What a sign tells. */
    public enum Meaning {
        HAS_MORE,
        IS_LAST,
        /** The number of items on all pages. */
        TOTAL,
        PAGE_COUNT,
        /** The number of this page. */
        CURRENT_PAGE
    }

    /** Where a response has a value. */
    public sealed interface Source {
        /** At this path in the body. */
        record InBody(List<String> path) implements Source {}

        /** In a header. */
        record InHeader(String name) implements Source {}

        /** At this path in the page's last item. */
        record InLastItem(List<String> path) implements Source {}

        /** The property {@code target} of that entry of a list whose property {@code relation} is "next". */
        record InLinks(List<String> list, String relation, String target) implements Source {}
    }
}
