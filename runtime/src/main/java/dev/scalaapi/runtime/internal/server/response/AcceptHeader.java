package dev.scalaapi.runtime.internal.server.response;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.support.Representation;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The media types that a request accepts. */
record AcceptHeader(List<MediaType> ranges) {
    /** The rank of a JSON type when only other JSON types were asked for. It is below that of any real match. */
    private static final int DIALECT = 2;

    private static final Pattern QUALITY = Pattern.compile("[01](\\.[0-9]*)?");

    /** The header's lines, joined. Without the header, all types are accepted. */
    static String textOf(Exchange exchange) {
        String first = exchange.header("Accept");
        return first == null || first.isBlank() ? "*/*" : String.join(",", exchange.headerLines("Accept"));
    }

    static AcceptHeader of(Exchange exchange) {
        return parse(textOf(exchange));
    }

    static AcceptHeader parse(String text) {
        return new AcceptHeader(Stream.of(text.split(",")).map(MediaType::parse).toList());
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
        // The most specific range decides.
        Optional<MediaType> closest = ranges.stream()
                .filter(range -> range.includes(type))
                .max(Comparator.comparingInt(range -> fit(range, type)));
        if (closest.isPresent()) {
            return rank(closest.get(), fit(closest.get(), type));
        }
        return type.isJson() && ranges.stream().anyMatch(range -> range.isJson() && quality(range) > 0) ? DIALECT : 0;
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
