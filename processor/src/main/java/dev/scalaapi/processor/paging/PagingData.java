package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Paging.Meaning;

/**
 * An operation's paging as templates see it. Places are spelt as in a declaration, and are empty if there is none. The
 * page docs/template-data.md describes each variable.
 */
public record PagingData(
        String kind,
        String items,
        String parameter,
        String next,
        String first,
        String hasMore,
        String isLast,
        String total,
        String pageCount,
        String currentPage,
        String description) {
    public static PagingData of(Paging paging) {
        return new PagingData(
                Declaration.nameOf(paging.kind()),
                PagingWords.path(paging.items()),
                paging.position() == null ? "" : PagingWords.place(paging.position()),
                paging.next() == null ? "" : PagingWords.source(paging.items(), paging.next()),
                paging.first() == null ? "" : paging.first().toString(),
                sign(paging, Meaning.HAS_MORE),
                sign(paging, Meaning.IS_LAST),
                sign(paging, Meaning.TOTAL),
                sign(paging, Meaning.PAGE_COUNT),
                sign(paging, Meaning.CURRENT_PAGE),
                PagingWords.of(paging));
    }

    private static String sign(Paging paging, Meaning meaning) {
        return paging.signs().stream()
                .filter(sign -> sign.meaning() == meaning)
                .map(sign -> PagingWords.source(paging.items(), sign.source()))
                .findFirst()
                .orElse("");
    }
}
