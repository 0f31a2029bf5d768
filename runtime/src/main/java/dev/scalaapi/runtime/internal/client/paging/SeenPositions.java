package dev.scalaapi.runtime.internal.client.paging;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notices that cursors or URLs go round in a circle, in memory that does not grow with the list. */
final class SeenPositions {
    private static final int MOST_RECENT = 10_000;

    private final Set<Long> recent = new LinkedHashSet<>();

    /** The position at each power of two. A circle that is too long for {@code recent} comes back to it (Brent's method). */
    private long milestone;

    private long count;

    /** Gives {@code next} if it is new. One that is not is the end after an empty page, which is how a feed ends. */
    @Nullable
    String ifNew(String current, String next, PageContent page) {
        long here = PageContent.digest(current.getBytes(StandardCharsets.UTF_8));
        recent.add(here);
        if (recent.size() > MOST_RECENT) {
            recent.remove(recent.iterator().next());
        }
        if (Long.bitCount(++count) == 1) {
            milestone = here;
        }
        long there = PageContent.digest(next.getBytes(StandardCharsets.UTF_8));
        if (there != milestone && !recent.contains(there)) {
            return next;
        } else if (there == here && page.count() == 0) {
            return page.end();
        }
        throw page.obstacle("the server repeated a cursor or a link, so the pages would never end");
    }
}
