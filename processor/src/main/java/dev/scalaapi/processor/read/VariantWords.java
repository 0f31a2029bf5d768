package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words for a media type in the name of a method: the "csv" of {@code exportNotesAsCsv}. */
public final class VariantWords {
    private static final Set<String> FAMILIES = Set.of("image", "audio", "video", "font");
    private static final Map<String, String> KNOWN = Map.of(
            "application/x-www-form-urlencoded", "form",
            "multipart/form-data", "multipart",
            "application/octet-stream", "binary",
            "text/plain", "text",
            "text/event-stream", "events");

    private VariantWords() {}

    public static String of(Offer offer) {
        String essence = offer.essence();
        String family = essence.replaceFirst("(?s)/.*", "");
        if (KNOWN.containsKey(essence)) {
            return KNOWN.get(essence) + parametersOf(offer);
        } else if (offer.format() == Content.Format.JSON_LINES) {
            return "lines";
        } else if (offer.format() == Content.Format.BINARY && FAMILIES.contains(family)) {
            return family;
        } else if (essence.contains("*")) {
            return offer.format().name().toLowerCase(Locale.ROOT);
        }
        // Of vnd.acme.notes.v2+json, the vendor and the notation are what all of an API's types share.
        String subtype = essence.replaceFirst("^[^/]*/(x-|vnd\\.([^.+]*\\.)?)?", "");
        return words(subtype.replaceFirst("(?<=.)\\+json$", "")) + parametersOf(offer);
    }

    /** For where two types of one operation have the same short words. */
    static String inFull(Offer offer) {
        return words(offer.mediaType());
    }

    private static String parametersOf(Offer offer) {
        return Stream.of(offer.mediaType().split(";"))
                .skip(1)
                .map(VariantWords::words)
                .filter(parameter -> !parameter.startsWith("charset") && !parameter.startsWith("boundary"))
                .map(parameter -> " " + parameter)
                .collect(Collectors.joining());
    }

    private static String words(String text) {
        String words =
                text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip();
        return words.isEmpty() ? "other" : words;
    }
}
