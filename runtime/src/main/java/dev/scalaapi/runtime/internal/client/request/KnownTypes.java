package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The media types that a spec has in one direction, by which a misspelt one is told. */
final class KnownTypes {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 200;
    private static final Pattern COMMON = Pattern.compile(
            "application/(json|jsonl|jsonlines|ndjson|json-seq|xml|yaml|toml|cbor|msgpack|protobuf|graphql|javascript|jwt"
                    + "|sql|pdf|zip|gzip|octet-stream|x-www-form-urlencoded)|multipart/(form-data|mixed|related)"
                    + "|text/(plain|html|csv|json|xml|yaml|markdown|calendar|turtle|tab-separated-values)");

    /** No list has these, since anyone may coin one. */
    private static final Pattern COINED = Pattern.compile(
            "(image|audio|video|font|model)/.*|(application|text)/((vnd\\.|prs\\.|x[.-]).*|.*\\+(json|xml|yaml|cbor|zip|jwt))");

    private final List<MediaType> all;
    private final boolean isWhole;

    /** {@code ofSpec} is null in code from an older template. Then only the client's own types are known. */
    KnownTypes(@Nullable List<String> ofSpec, Supplier<Stream<String>> ofClient) {
        isWhole = ofSpec != null;
        all = (ofSpec != null ? ofSpec.stream() : ofClient.get())
                .map(MediaType::parse)
                .toList();
    }

    /** Whether the spec has this very type, and not only a range that holds it. */
    boolean names(String type) {
        String essence = MediaType.parse(type).essence();
        return all.stream().anyMatch(each -> each.essence().equals(essence));
    }

    /** Why the type is a mistake, or null if it may be none. Unless {@code isStrict}, it may be another spec's. */
    @Nullable
    String faultOf(String type, boolean isStrict) {
        MediaType given = MediaType.parse(type);
        if (names(type) || (!isStrict && COMMON.matcher(given.essence()).matches())) {
            return null;
        }
        List<String> named = all.stream()
                .filter(each -> !each.isRange())
                .map(MediaType::essence)
                .distinct()
                .toList();
        String fault = "the spec does not declare " + JsonPaths.quote(type);
        Optional<String> meant = named.stream()
                .filter(each -> isNear(given, each))
                .min(Comparator.comparingInt(each -> distance(given.essence(), each)));
        if (meant.isPresent()) {
            return fault + "; did you mean " + meant.get() + "?";
        } else if (!isWhole
                || (!isStrict && COINED.matcher(given.essence()).matches())
                || all.stream().anyMatch(each -> each.includes(given))) {
            return null;
        }
        return named.isEmpty() || named.size() > MOST_LISTED ? fault : fault + "; it has " + String.join(", ", named);
    }

    /** Other digits make another type, as in mp3 and mp4, and so does another letter in a short name. */
    private static boolean isNear(MediaType given, String declared) {
        String essence = given.essence();
        int allowed = declared.endsWith("/" + given.subtype())
                ? 2
                : Math.min(3, given.subtype().length() / 6);
        boolean lacksLetter = essence.length() == declared.length() - 1 && !essence.equals(MediaType.JSON);
        return essence.length() <= LONGEST_COMPARED
                && !essence.replaceAll("\\d", "").equals(declared.replaceAll("\\d", ""))
                && distance(essence, declared) <= Math.max(allowed, lacksLetter ? 1 : 0);
    }

    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= other.length(); j++) {
                int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
