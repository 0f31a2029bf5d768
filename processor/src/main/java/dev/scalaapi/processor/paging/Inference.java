package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Paging.Kind;
import dev.scalaapi.processor.model.Paging.Source;
import dev.scalaapi.processor.paging.Cursors.Match;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds paging that nobody has declared. In doubt it finds none, since a wrong pager loses items. */
final class Inference {
    private Inference() {}

    static Optional<Paging> of(Api api, Operation operation) {
        return Reads.only(operation) ? Page.of(api, operation).flatMap(Inference::of) : Optional.empty();
    }

    /** What the server names goes before what the client counts, and a cursor keeps to the client's own base URL. */
    private static Optional<Paging> of(Page page) {
        Optional<Cursors.Pair> cursor = Cursors.find(page, page.inputs(), page.outputs());
        return cursor.filter(pair -> pair.match() != Match.SAME_NAME && !isPageNumber(pair))
                .map(pair -> Cursors.paging(page, pair))
                .or(() -> byAddress(page))
                .or(() -> cursor.filter(pair -> !isPageNumber(pair)).map(pair -> Cursors.paging(page, pair)))
                .or(() -> Cursors.lastId(page, page.inputs(), Signs.tellTheEnd(Signs.of(page, Kind.CURSOR)))
                        .map(pair -> Cursors.paging(page, pair)))
                .or(() -> Counting.find(page))
                .or(() -> cursor.map(pair -> Cursors.paging(page, pair)))
                .or(() -> NextUrls.amongLinks(page, false)
                        .filter(unused -> mayFollowAddresses(page))
                        .map(next -> following(page, Kind.URL, next)));
    }

    /** The last page's next_page may be anything, so a count of pages is the better end. */
    private static boolean isPageNumber(Cursors.Pair pair) {
        return Vocabulary.PAGE_NUMBERS.contains(pair.input().key())
                && pair.input().field().is(Field.Sort.NUMBER);
    }

    private static boolean mayFollowAddresses(Page page) {
        // Nothing tells whether the next URL of a POST wants a GET. Some APIs wrap single things like pages.
        boolean mayBeThing = page.isInWrappedThing() || new ItemLists(page.operation()).mayBelongToThing(page.list());
        return page.operation().method().equals("GET") && (!mayBeThing || NextUrls.takesPosition(page));
    }

    private static Optional<Paging> byAddress(Page page) {
        return NextUrls.inBody(page)
                .map(next -> following(page, Kind.URL, next))
                .or(() ->
                        NextUrls.inLinkHeader(page) ? Optional.of(following(page, Kind.LINK, null)) : Optional.empty())
                .filter(unused -> mayFollowAddresses(page));
    }

    private static Paging following(Page page, Kind kind, @Nullable Source next) {
        return page.paging(kind, null, next, Signs.of(page, kind), null, Set.of());
    }
}
