package dev.scalaapi.runtime.internal.client.paging;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.client.PagingException;
import dev.scalaapi.runtime.internal.client.request.ArgumentPlace;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Paging;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Pattern;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Sends back a value from each page. A position is the cursor's JSON, or its bare text if that cannot pass for JSON. */
final class CursorSteps implements Steps {
    private static final Set<String> NO_CURSOR = Set.of("null", "", "false", "{}", "[]", "-1");

    /** No page comes before the first, so there 0 means none. An id of 0 can be a real cursor. */
    private static final Pattern COUNTS_UP = Pattern.compile("(?i).*(page|offset|start|skip)[^.]{0,6}");

    private final Operation operation;
    private final Paging paging;
    private final @Nullable Object[] arguments;
    private final ArgumentPlace place;
    private final SeenPositions seen = new SeenPositions();
    private @Nullable Object firstItem;

    CursorSteps(Operation operation, Paging paging, @Nullable Object[] arguments) {
        this.operation = operation;
        this.paging = paging;
        this.arguments = arguments;
        place = new ArgumentPlace(operation, paging.argument(), paging.inArgument());
    }

    @Override
    public Request request(@Nullable String position) {
        if (position == null && !(paging.has(Paging.Trait.STARTS_EMPTY) && Trees.isNull(place.read(arguments)))) {
            return new Request(arguments);
        }
        try {
            return new Request(place.with(arguments, cursorOf(position == null ? "" : position)));
        } catch (DecodeException e) {
            throw new PagingException(operation.id(), "the cursor does not fit " + place + ": " + e.reason());
        }
    }

    /** For some servers 0 is a cursor like any other. For others it is both the end and the start. */
    @Override
    public boolean startsOver(@Nullable String position, PageContent page) {
        Object item = page.items().isEmpty() ? null : page.items().head();
        firstItem = position == null ? item : firstItem;
        return item != null && ("0".equals(position) || "\"0\"".equals(position)) && item.equals(firstItem);
    }

    @Override
    public @Nullable String next(@Nullable String position, PageContent page) {
        if (Boolean.FALSE.equals(page.hasMore())) {
            return null;
        }
        String next = positionOf(page.valueOf(Paging.Sign.NEXT));
        if (NO_CURSOR.contains(next)
                || (next.equals("0") && COUNTS_UP.matcher(place.toString()).matches())) {
            return page.end();
        } else if (paging.has(Paging.Trait.SCROLLS)) {
            return page.count() == 0 ? page.end() : next;
        }
        return seen.ifNew(position != null ? position : positionOf(place.read(arguments)), next, page);
    }

    private static String positionOf(JValue cursor) {
        return cursor instanceof JString text && cursorOf(text.s()).equals(text)
                ? text.s()
                : new String(TreeCodec.print(cursor), StandardCharsets.UTF_8);
    }

    private static JValue cursorOf(String position) {
        try {
            return TreeCodec.parse(position);
        } catch (DecodeException notJson) {
            return new JString(position);
        }
    }
}
