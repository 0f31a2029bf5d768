package dev.scalaapi.runtime.support;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes how an operation gives a list in pages. It does not change once the operation has it. */
public final class Paging {
    private final Kind kind;
    private final List<String> items;
    private final Map<Sign, Source> signs = new EnumMap<>(Sign.class);
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private int success;
    private int argument = -1;
    private List<String> inArgument = List.of();
    private @Nullable Long first;

    /** What leads to the next page. */
    public enum Kind {
        CURSOR,
        URL,
        LINK,
        OFFSET,
        PAGE_NUMBER
    }

    /** What a response tells about its place in the list. */
    public enum Sign {
        /** The cursor or URL of the next page. */
        NEXT,
        HAS_MORE,
        IS_LAST,
        /** The number of items on all pages. */
        TOTAL,
        PAGE_COUNT,
        CURRENT_PAGE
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

    /** Where a response has a sign. */
    public sealed interface Source {}

    /** At this path in the body. */
    public record InBody(List<String> path) implements Source {}

    /** In a header. */
    public record InHeader(String name) implements Source {}

    /** At this path in the page's last item. */
    public record InLastItem(List<String> path) implements Source {}

    /** The property {@code target} of that entry of a list whose property {@code relation} is "next". */
    public record InLinks(List<String> list, String relation, String target) implements Source {}

    private Paging(Kind kind, List<String> items) {
        this.kind = kind;
        this.items = items;
    }

    /** {@code items} are the properties that lead from the body to the list. */
    public static Paging by(Kind kind, String... items) {
        return new Paging(kind, List.of(items));
    }

    /** For a result that is a choice: the index of the page among the successful responses. */
    public Paging inSuccess(int index) {
        success = index;
        return this;
    }

    /** The request says which page it wants in this argument, or at this path inside it. */
    public Paging position(int argumentIndex, String... path) {
        argument = argumentIndex;
        inArgument = List.of(path);
        return this;
    }

    /** The number of the first page, or the first offset. */
    public Paging startsAt(long number) {
        first = number;
        return this;
    }

    public Paging having(Trait trait) {
        traits.add(trait);
        return this;
    }

    public Paging inBody(Sign sign, String... path) {
        return add(sign, new InBody(List.of(path)));
    }

    public Paging inHeader(Sign sign, String name) {
        return add(sign, new InHeader(name));
    }

    public Paging inLastItem(Sign sign, String... path) {
        return add(sign, new InLastItem(List.of(path)));
    }

    public Paging inLinks(Sign sign, String relation, String target, String... list) {
        return add(sign, new InLinks(List.of(list), relation, target));
    }

    private Paging add(Sign sign, Source source) {
        signs.put(sign, source);
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public List<String> items() {
        return items;
    }

    public int success() {
        return success;
    }

    /** The body of a page, among the responses of its operation. */
    public Response.Body bodyAmong(List<Response> responses) {
        return Objects.requireNonNull(responses.stream()
                .filter(Response::isSuccess)
                .toList()
                .get(success)
                .body());
    }

    /** The index of the argument that has the position; -1 for URL and LINK. */
    public int argument() {
        return argument;
    }

    public List<String> inArgument() {
        return inArgument;
    }

    /** Null if the spec does not tell. */
    public @Nullable Long first() {
        return first;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public @Nullable Source sourceOf(Sign sign) {
        return signs.get(sign);
    }
}
