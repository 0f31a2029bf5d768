package dev.scalaapi.processor.read.jsonpath;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses segments and selectors. */
final class QueryParser {
    private static final String LETTER = "A-Za-z_\\x{80}-\\x{D7FF}\\x{E000}-\\x{10FFFF}";
    private static final Pattern NAME = Pattern.compile("[" + LETTER + "][" + LETTER + "0-9-]*+");
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,16}");
    private static final long LARGEST_INTEGER = (1L << 53) - 1;

    private final Cursor cursor;
    private final FilterParser filters;

    QueryParser(Cursor cursor) {
        this.cursor = cursor;
        this.filters = new FilterParser(cursor, this::query);
    }

    Query whole() {
        if (!cursor.isAt("$")) {
            throw cursor.fault("expected \"$\"");
        }
        Query query = query();
        if (!cursor.atEnd()) {
            throw cursor.fault("expected \".\" or \"[\"; a name with other signs is written ['like/this']");
        }
        return query;
    }

    private Query query() {
        boolean relative = !cursor.take("$") && cursor.take("@");
        List<Query.Segment> segments = new ArrayList<>();
        while (true) {
            int start = cursor.position();
            boolean descends = cursor.skipBlanks().take("..");
            if (cursor.take("[")) {
                segments.add(new Query.Segment(descends, bracketed(), start));
            } else if (descends || cursor.take(".")) {
                segments.add(new Query.Segment(descends, List.of(dotted()), start));
            } else {
                cursor.backTo(start);
                return new Query(relative, segments);
            }
        }
    }

    private Selector dotted() {
        if (cursor.take("*")) {
            return Selector.WILDCARD;
        }
        String name = cursor.take(NAME);
        if (name == null) {
            throw cursor.fault("expected a name; one that begins with a digit or sign is written ['200']");
        }
        return new Selector.Name(name);
    }

    private List<Selector> bracketed() {
        List<Selector> selectors = new ArrayList<>();
        do {
            cursor.skipBlanks();
            selectors.add(selector());
        } while (cursor.takeAmidBlanks(","));
        cursor.expect("]");
        return selectors;
    }

    private Selector selector() {
        String name = cursor.takeQuoted();
        if (name != null) {
            return new Selector.Name(name);
        } else if (cursor.take("*")) {
            return Selector.WILDCARD;
        } else if (cursor.take("?")) {
            return new Selector.Filter(filters.anyOf());
        }
        Long start = integer();
        if (cursor.takeAmidBlanks(":")) {
            Long end = integer();
            Long step = cursor.takeAmidBlanks(":") ? integer() : null;
            return new Selector.Slice(start, end, step == null ? 1 : step);
        } else if (start == null) {
            throw cursor.fault("expected a name in quotes, an index, \"*\" or \"?\"");
        }
        return new Selector.Index(start);
    }

    private @Nullable Long integer() {
        String digits = cursor.take(INTEGER);
        if (digits != null && Math.abs(Long.parseLong(digits)) > LARGEST_INTEGER) {
            throw cursor.fault("a number ends that is too large");
        }
        return digits == null ? null : Long.valueOf(digits);
    }
}
