package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.ValuePaths;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.RequestContext;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Paging;
import dev.scalaapi.runtime.support.Paging.Sign;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.json4s.JArray;
import org.json4s.JBool;
import org.json4s.JNothing$;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Turns the example of an operation that pages into the one of three pages that a request asks for. */
final class MockPages {
    /** In the links that the mock gives, since the spec need not say what their query holds. */
    private static final String PAGE_IN_LINK = "mock-page=";

    private final Operation operation;
    private final Paging paging;
    private final RequestContext request;
    private final @Nullable Object argument;
    private final TailoredBody body;
    private final PageItems items;
    private final int pages;
    private Headers headers;

    /** {@code argument} is the value of the one that has the position. */
    MockPages(
            Operation operation,
            RequestContext request,
            @Nullable Object argument,
            TailoredBody body,
            Headers headers) {
        this.operation = operation;
        this.paging = Objects.requireNonNull(operation.paging());
        this.request = request;
        this.argument = argument;
        this.body = body;
        this.headers = headers;
        items = new PageItems(body, paging);
        // The mock has no operation for a GET of a link that another method gave.
        boolean isDeadEnd =
                paging.argument() < 0 && !operation.method().equals("GET") && !paging.has(Paging.Trait.REPEATS_REQUEST);
        pages = isDeadEnd || items.of(2).equals(items.of(1)) ? 1 : 3;
    }

    /** Changes the body, and gives the headers that go with it. */
    Headers turn() {
        int size = items.of(1).size();
        int page = wantedPage(size);
        List<JValue> all = new ArrayList<>();
        for (int each = 1; each <= pages; each++) {
            all.addAll(items.of(each));
        }
        long skipped = paging.kind() == Paging.Kind.OFFSET ? distance(0) : (page - 1L) * size;
        if (skipped > 0) {
            body.force(
                    paging.items(),
                    Trees.array(all.stream().skip(skipped).limit(size).toList()));
        }
        boolean hasMore = skipped + size < all.size();
        tell(Sign.HAS_MORE, new JBool(hasMore));
        tell(Sign.IS_LAST, new JBool(!hasMore));
        tell(Sign.TOTAL, number(all.size()));
        tell(Sign.PAGE_COUNT, number(pages));
        tell(Sign.CURRENT_PAGE, number(page - 1 + first(1)));
        if (headers.contains("X-Total-Count")) {
            headers = headers.updated("X-Total-Count", Integer.toString(all.size()));
        }
        if (paging.kind() == Paging.Kind.LINK) {
            headers = hasMore
                    ? headers.updated("Link", "<" + linkTo(page + 1) + ">; rel=\"next\"")
                    : headers.removed("Link");
        } else if (paging.kind() == Paging.Kind.URL && hasMore) {
            tell(Sign.NEXT, new JString(linkTo(page + 1)));
        } else if ((hasMore || !tell(Sign.NEXT, JNothing$.MODULE$)) && paging.kind() == Paging.Kind.CURSOR) {
            // A cursor that cannot be absent leads to an empty page, which repeats it.
            cursorAfter(Math.min(page, pages)).ifPresent(cursor -> tell(Sign.NEXT, cursor));
        }
        return headers;
    }

    private int wantedPage(int size) {
        return switch (paging.kind()) {
            case OFFSET -> (int) Math.min(pages, distance(0) / Math.max(1, size)) + 1;
            case PAGE_NUMBER -> (int) Math.min(pages, distance(1)) + 1;
            case URL, LINK ->
                queryPairs()
                        .filter(pair -> pair.matches(PAGE_IN_LINK + "[23]"))
                        .findFirst()
                        .map(pair -> Integer.parseInt(pair.substring(PAGE_IN_LINK.length())))
                        .orElse(1);
            case CURSOR -> {
                String given = Trees.textOf(position());
                int page = given == null ? 0 : pages;
                while (page > 0 && !cursorAfter(page).map(Trees::textOf).equals(Optional.ofNullable(given))) {
                    page--;
                }
                yield page + 1;
            }
        };
    }

    private JValue position() {
        return ValuePaths.read(positionShape(), argument, paging.inArgument());
    }

    private Shape positionShape() {
        return operation.arguments().get(paging.argument()).codec().shape();
    }

    /** How far the request's offset or page number is from the first. */
    private long distance(long usualFirst) {
        String given = String.valueOf(Trees.textOf(position()));
        return given.matches("\\d{1,18}(\\.0+)?")
                ? Math.max(0, new BigDecimal(given).longValue() - first(usualFirst))
                : 0;
    }

    private long first(long usual) {
        return Objects.requireNonNullElse(paging.first(), usual);
    }

    /** One that both the response and the next request can hold. */
    private Optional<JValue> cursorAfter(int page) {
        Paging.Source source = paging.sourceOf(Sign.NEXT);
        if (source instanceof Paging.InLastItem place) {
            return items.lastOf(page, place.path());
        }
        List<String> path = source instanceof Paging.InBody place ? place.path() : List.of();
        Stream<JValue> lastId = String.join(".", path).matches("(?i).*last.?id")
                ? items.lastOf(page, List.of("id")).stream()
                : Stream.empty();
        Stream<JValue> madeUp = Stream.of(
                new JString("page-" + (page + 1)),
                number(page + 1),
                new JString(Integer.toString(page + 1)),
                new JString("00000000-0000-4000-8000-00000000000" + (page + 1)),
                new JString("2026-01-0" + (page + 1) + "T00:00:00Z"));
        return Stream.of(lastId, madeUp, Variations.of(items.inExample(path), page + 1))
                .flatMap(each -> each)
                .filter(cursor -> (path.isEmpty() || body.allows(path, cursor)) && fitsRequest(cursor))
                .findFirst();
    }

    private boolean fitsRequest(JValue cursor) {
        try {
            Object changed = ValuePaths.with(positionShape(), argument, paging.inArgument(), cursor);
            return Json.validate(positionShape(), changed, Direction.REQUEST).isEmpty();
        } catch (DecodeException e) {
            return false;
        }
    }

    private String linkTo(int page) {
        String query = Stream.concat(
                        queryPairs().filter(pair -> !pair.startsWith(PAGE_IN_LINK)), Stream.of(PAGE_IN_LINK + page))
                .collect(Collectors.joining("&"));
        return request.headers().first("Host").map(host -> "http://" + host).orElse("") + request.path() + "?" + query;
    }

    private Stream<String> queryPairs() {
        return request.query().stream()
                .flatMap(query -> Stream.of(query.split("&", -1)))
                .filter(pair -> !pair.isEmpty());
    }

    /** Puts a sign in its place, or takes it away for {@code JNothing}. Tells whether the schema allows that. */
    private boolean tell(Sign sign, JValue value) {
        Paging.Source source = paging.sourceOf(sign);
        String text = Trees.textOf(value);
        if (source instanceof Paging.InHeader header) {
            headers = text == null ? headers.removed(header.name()) : headers.updated(header.name(), text);
        } else if (source instanceof Paging.InBody place) {
            return text == null
                    ? clear(place.path())
                    : body.set(place.path(), value) || body.set(place.path(), new JString(text));
        } else if (source instanceof Paging.InLinks place) {
            return body.set(place.list(), links(place, text)) || clear(place.list());
        }
        return true;
    }

    private boolean clear(List<String> path) {
        if (Trees.isNull(body.at(path)) || body.set(path, JNothing$.MODULE$) || body.set(path, JNull$.MODULE$)) {
            return true;
        }
        List<String> parent = path.subList(0, path.size() - 1);
        boolean holdsItems =
                paging.items().stream().limit(parent.size()).toList().equals(parent);
        return body.set(path, new JString("")) || (!holdsItems && clear(parent));
    }

    private JArray links(Paging.InLinks place, @Nullable String next) {
        List<JValue> given = body.at(place.list()) instanceof JArray list ? Trees.items(list) : List.of();
        List<JValue> links = new ArrayList<>(given);
        links.removeIf(link -> link instanceof JObject object
                && "next"
                        .equalsIgnoreCase(
                                Trees.textOf(Trees.members(object).getOrDefault(place.relation(), JNull$.MODULE$))));
        if (next != null) {
            // Another link of the example has whatever else a link requires.
            Map<String, JValue> link = Trees.members(
                    !given.isEmpty() && given.get(0) instanceof JObject other ? other : Trees.object(Map.of()));
            link.put(place.relation(), new JString("next"));
            link.put(place.target(), new JString(next));
            links.add(Trees.object(link));
        }
        return Trees.array(links);
    }

    private static JValue number(long value) {
        return Trees.number(BigDecimal.valueOf(value));
    }
}
