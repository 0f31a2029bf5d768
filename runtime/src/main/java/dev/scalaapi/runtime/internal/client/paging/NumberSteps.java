package dev.scalaapi.runtime.internal.client.paging;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.client.PagingException;
import dev.scalaapi.runtime.internal.client.request.ArgumentPlace;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Paging;
import dev.scalaapi.runtime.support.Paging.Sign;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.List;

/** Counts offsets or page numbers. A short page is never taken for the last, since servers cap the size that is asked for. */
final class NumberSteps implements Steps {
    private static final Pattern POSITION = Pattern.compile("(\\d{1,18})(?:_(\\d{1,18})(?:_([0-9a-f]{1,16}))?)?");

    private final Operation operation;
    private final Paging paging;
    private final boolean isOffset;
    private final @Nullable Object[] arguments;
    private final ArgumentPlace place;
    private @Nullable List<?> previousItems;

    /**
     * @param number null if the request has none
     * @param itemsBefore on all earlier pages, if that is known
     * @param probe while it is unknown whether the server counts from 0 or 1: the digest of what this page repeats if from 1
     */
    private record Position(
            @Nullable Long number,
            @Nullable Long itemsBefore,
            @Nullable String probe) {
        String text() {
            return number + (itemsBefore == null ? "" : "_" + itemsBefore) + (probe == null ? "" : "_" + probe);
        }
    }

    NumberSteps(Operation operation, Paging paging, @Nullable Object[] arguments) {
        this.operation = operation;
        this.paging = paging;
        this.arguments = arguments;
        isOffset = paging.kind() == Paging.Kind.OFFSET;
        place = new ArgumentPlace(operation, paging.argument(), paging.inArgument());
    }

    private Position parse(@Nullable String position) {
        if (position == null) {
            Long given = PageContent.countIn(Trees.textOf(place.read(arguments)));
            boolean isFirst = given == null || given.equals(paging.first());
            return new Position(given, isFirst ? Long.valueOf(0) : null, null);
        }
        Matcher parts = POSITION.matcher(position);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    operation.id() + ": " + JsonPaths.quote(position) + " is no position of this pager");
        }
        return new Position(Long.valueOf(parts.group(1)), PageContent.countIn(parts.group(2)), parts.group(3));
    }

    @Override
    public Request request(@Nullable String position) {
        Long number = position == null ? firstToSend() : parse(position).number();
        try {
            return new Request(
                    number == null ? arguments : place.with(arguments, Trees.number(BigDecimal.valueOf(number))));
        } catch (DecodeException e) {
            throw new PagingException(operation.id(), number + " does not fit " + place + ": " + e.reason());
        }
    }

    /** Without a page number some servers send the whole list, and page 2 would repeat a part of it. */
    private @Nullable Long firstToSend() {
        boolean countsFromOne = !isOffset && Long.valueOf(1).equals(paging.first());
        return countsFromOne && Trees.isNull(place.read(arguments)) ? paging.first() : null;
    }

    @Override
    public @Nullable String skipIfRepeated(@Nullable String position, PageContent page) {
        Position here = parse(position);
        if (here.probe() != null && here.probe().equals(isOffset ? page.digestOfItem(0) : page.digestOfItems())) {
            return new Position(Objects.requireNonNull(here.number()) + 1, here.itemsBefore(), null).text();
        }
        // Pages whose items are all alike may well be equal, so they are believed if the server says where they end.
        if (page.count() > 0
                && page.items().equals(previousItems)
                && (!tellsEnd(page) || page.items().toSet().size() > 1)) {
            throw page.obstacle("the server sent the same page again, so it does not page by " + place);
        }
        previousItems = page.items();
        return null;
    }

    private static boolean tellsEnd(PageContent page) {
        return page.number(Sign.TOTAL) != null || page.number(Sign.PAGE_COUNT) != null || page.hasMore() != null;
    }

    @Override
    public @Nullable String next(@Nullable String position, PageContent page) {
        Position here = parse(position);
        Position next = isOffset ? nextOffset(here, page) : nextNumber(here, page);
        Long first = paging.first();
        Long reached = isOffset && first != null
                ? Long.valueOf(Objects.requireNonNull(next.number()) - first)
                : next.itemsBefore();
        Boolean more = page.hasMore();
        Long pages = isOffset ? null : page.number(Sign.PAGE_COUNT);
        Long total = page.number(Sign.TOTAL);
        if (more != null) {
            return !more || (isOffset && page.count() == 0) ? page.end() : next.text();
        } else if (pages != null && pages > 0) {
            // Counted from 1 unless that is known to be wrong: at worst one empty page is fetched.
            long fetched =
                    here.number() == null ? 1 : here.number() + 1 - Objects.requireNonNullElse(paging.first(), 1L);
            return fetched >= pages ? null : next.text();
        } else if (total != null && reached != null && total >= page.count()) {
            if (reached < total && page.count() == 0) {
                throw page.obstacle("the pages end after " + reached + " items, but the server counts " + total);
            }
            return reached >= total ? null : next.text();
        }
        return page.count() == 0 ? null : next.text();
    }

    private Position nextOffset(Position here, PageContent page) {
        Long first = paging.first();
        if (first != null) {
            return new Position(Objects.requireNonNullElse(here.number(), first) + page.count(), null, null);
        }
        // A server that counts from 1 begins the second page with the last item of the first.
        boolean isProbed = here.number() == null
                && page.count() > 0
                && page.items().toSet().size() == page.count();
        return new Position(
                Objects.requireNonNullElse(here.number(), 0L) + page.count(),
                here.itemsBefore() == null ? null : here.itemsBefore() + page.count(),
                isProbed ? page.digestOfItem(page.count() - 1) : null);
    }

    private Position nextNumber(Position here, PageContent page) {
        // A page 1 that differs from the first may be the first after a change, so its items cannot be counted.
        Long reached = here.itemsBefore() == null || here.probe() != null ? null : here.itemsBefore() + page.count();
        Long number = here.number() != null ? here.number() : paging.first();
        if (number != null) {
            return new Position(number + 1, reached, null);
        }
        // Some servers that take numbers from 1 tell them from 0, so only a 1 settles it.
        return Long.valueOf(1).equals(page.number(Sign.CURRENT_PAGE))
                ? new Position(2L, reached, null)
                : new Position(1L, reached, page.digestOfItems());
    }
}
