package dev.scalaapi.runtime.internal.server.response;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.HeaderLines;
import dev.scalaapi.runtime.support.Representation;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The media types that a request accepts. */
record AcceptHeader(List<MediaType> ranges) {
    /** The rank of a JSON type when only other JSON types were asked for. It is below that of any real match. */
    private static final int DIALECT = 2;

    private static final Pattern QUALITY = Pattern.compile("[01](\\.[0-9]*)?");

    /** The header's lines, joined. Without the header, all types are accepted. */
    static String textOf(HeaderLines exchange) {
        String first = exchange.header("Accept");
        return first == null || first.isBlank() ? "*/*" : String.join(",", exchange.headerLines("Accept"));
    }

    static AcceptHeader of(HeaderLines exchange) {
        return parse(textOf(exchange));
    }

    static AcceptHeader parse(String text) {
        return new AcceptHeader(MediaType.parseAll(text));
    }

    /** The one with the highest rank, and of those the first. */
    Representation choose(List<Representation> offered) {
        return Collections.max(offered, Comparator.comparingInt(each -> rank(MediaType.parse(each.mediaType()))));
    }

    /** Zero if the type is refused. Else it grows with the quality, and then with how specific the range is. */
    int rank(MediaType type) {
        if (type.isRange()) {
            return ranges.stream()
                    .filter(range -> range.includes(type) || type.includes(range))
                    .mapToInt(range -> rank(range, range.isRange() ? 2 : 3))
                    .max()
                    .orElse(0);
        }
        List<MediaType> near =
                ranges.stream().filter(range -> range.includes(type)).toList();
        if (near.isEmpty()) {
            return type.isJson() && ranges.stream().anyMatch(range -> range.isJson() && quality(range) > 0)
                    ? DIALECT
                    : 0;
        }
        // The most specific range whose parameters the type has decides, as in RFC 9110.
        MediaType closest = near.stream()
                .filter(range -> demands(range).allMatch(name -> agrees(range, type, name)))
                .max(Comparator.comparingInt((MediaType range) -> fit(range, type))
                        .thenComparingLong(range -> demands(range).count())
                        .thenComparingInt(AcceptHeader::quality))
                .orElse(null);
        int rank = closest == null ? 0 : rank(closest, fit(closest, type));
        // Callers add parameters that no spec lists. Such a range can speak for the type, but never against it.
        for (MediaType range : near) {
            if (closest == null || (closest.isRange() && !range.isRange() && !contradicts(range, type))) {
                rank = Math.max(rank, rank(range, fit(range, type)));
            }
        }
        return rank;
    }

    private static Stream<String> demands(MediaType range) {
        return range.parameters().keySet().stream().filter(name -> !name.equals("q"));
    }

    private static boolean agrees(MediaType range, MediaType type, String name) {
        String own = name.equals("charset")
                ? type.charset().name()
                : type.parameters().get(name);
        return own != null && own.equalsIgnoreCase(range.parameters().get(name));
    }

    private static boolean contradicts(MediaType range, MediaType type) {
        return demands(range).anyMatch(name -> type.parameters().containsKey(name) && !agrees(range, type, name));
    }

    private static int fit(MediaType range, MediaType type) {
        return range.isRange() ? range.fit(type) : type.fit(range);
    }

    private static int rank(MediaType range, int fit) {
        int quality = quality(range);
        return quality == 0 ? 0 : 10 * quality + fit;
    }

    /** In thousandths. */
    private static int quality(MediaType range) {
        String text = range.parameters().getOrDefault("q", "1");
        return QUALITY.matcher(text).matches() ? (int) Math.ceil(1000 * Math.min(1, Double.parseDouble(text))) : 1000;
    }
}
