package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Paging.Source;
import dev.scalaapi.processor.model.Paging.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says how an operation pages. Internal. */
public final class PagingWords {
    private PagingWords() {}

    /** Two sentences of Markdown, like a description in a spec. They hold names from the spec, which are not escaped. */
    public static String of(Paging paging) {
        String items = paging.items().isEmpty()
                ? "Each response is a page"
                : "Each page has its items in " + code(path(paging.items()));
        String position = paging.position() == null ? "" : code(place(paging.position()));
        String from = paging.first() == null ? "" : " from " + paging.first();
        String onward = switch (paging.kind()) {
            case CURSOR ->
                "the next is asked for with " + value(paging, Objects.requireNonNull(paging.next())) + " as "
                        + position;
            case URL -> "the next is at the URL in " + value(paging, Objects.requireNonNull(paging.next()));
            case LINK -> "the next is at the URL in the `Link` header";
            case OFFSET -> position + " counts the items" + from;
            case PAGE_NUMBER -> position + " counts the pages" + from;
        };
        return items + ", and " + onward + ". The list ends " + String.join(", or ", ends(paging)) + ".";
    }

    private static List<String> ends(Paging paging) {
        List<String> ends = new ArrayList<>();
        for (Paging.Sign sign : paging.signs()) {
            String value = value(paging, sign.source());
            switch (sign.meaning()) {
                case HAS_MORE -> ends.add("when " + value + " is false");
                case IS_LAST -> ends.add("when " + value + " is true");
                case TOTAL -> ends.add("after as many items as " + value + " says");
                case PAGE_COUNT -> ends.add("after as many pages as " + value + " says");
                case CURRENT_PAGE -> {}
            }
        }
        if (ends.isEmpty()) {
            boolean isNamed = paging.kind() == Paging.Kind.LINK
                    || (paging.next() != null && !(paging.next() instanceof Source.InLastItem));
            ends.add(
                    isNamed && !paging.traits().contains(Trait.SCROLLS)
                            ? "when a page names no next one"
                            : "at an empty page");
        }
        return ends;
    }

    private static String value(Paging paging, Source source) {
        if (source instanceof Source.InHeader header) {
            return "the " + code(header.name()) + " header";
        }
        return source instanceof Source.InLastItem last
                ? "the last item's " + code(path(last.path()))
                : code(source(paging.items(), source));
    }

    private static String code(String name) {
        return "`" + name + "`";
    }

    /** As a declaration spells it, like the two below. */
    static String path(List<String> path) {
        return path.isEmpty() ? "$" : String.join(".", path);
    }

    static String place(Paging.Place place) {
        String argument =
                place.argument().parameter() == null ? "body" : place.argument().name();
        return place.path().isEmpty() ? argument : argument + "." + path(place.path());
    }

    static String source(List<String> items, Source source) {
        if (source instanceof Source.InHeader header) {
            return "header:" + header.name();
        } else if (source instanceof Source.InLastItem last) {
            return path(items) + "[-1]" + (last.path().isEmpty() ? "" : "." + path(last.path()));
        } else if (source instanceof Source.InLinks links) {
            return path(links.list()) + "[" + links.relation() + "=next]." + links.target();
        }
        return path(((Source.InBody) source).path());
    }
}
