package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A media type or a range of them. Names are in lower case.
 *
 * @param parameters without the quotes around their values
 */
public record MediaType(String type, String subtype, Map<String, String> parameters) {
    public static final String JSON = "application/json";
    public static final String FORM = "application/x-www-form-urlencoded";
    public static final String OCTETS = "application/octet-stream";

    private static final int EXACT = 6;
    private static final Set<String> FRAMING = Set.of("charset", "boundary");
    private static final Pattern SENDABLE = Pattern.compile("[!-~]+/[ -~]+");
    private static final Pattern LISTED = Pattern.compile("(?:[^,\"]++|\"(?:[^\"\\\\]++|\\\\.)*+\"?)++");

    /** Whether a header can hold the text as a media type. Specs have such keys as "json" and "". */
    public static boolean isSendable(String text) {
        return SENDABLE.matcher(text).matches();
    }

    /** The first of the declared types that can label a body, or else the usual one of the format. */
    public static String toSend(Format format, List<String> declared) {
        return declared.stream()
                .filter(type -> isSendable(type) && !parse(type).isRange())
                .findFirst()
                .orElseGet(() -> usualFor(format));
    }

    private static String usualFor(Format format) {
        return switch (format) {
            case JSON -> JSON;
            case XML -> "application/xml";
            case FORM -> FORM;
            case MULTIPART -> "multipart/form-data";
            case TEXT -> "text/plain";
            case BINARY -> OCTETS;
            case JSON_LINES -> "application/jsonl";
            case EVENTS -> "text/event-stream";
        };
    }

    /** Never fails: text without a slash has an empty subtype, and so is in no range but that of all types. */
    public static MediaType parse(String text) {
        int end = text.indexOf(';');
        String essence = (end < 0 ? text : text.substring(0, end)).strip().toLowerCase(Locale.ROOT);
        Map<String, String> parameters = end < 0 ? Map.of() : parametersOf(text);
        int slash = essence.indexOf('/');
        if (slash < 0) {
            return new MediaType(essence, essence.equals("*") ? "*" : "", parameters);
        }
        return new MediaType(essence.substring(0, slash), essence.substring(slash + 1), parameters);
    }

    /** A list with commas between its types. One in a quoted parameter divides nothing. */
    public static List<MediaType> parseAll(String text) {
        return LISTED.matcher(text).results().map(each -> parse(each.group())).toList();
    }

    /** What follows the first semicolon of a header such as Content-Type or Content-Disposition. */
    public static Map<String, String> parametersOf(String header) {
        Map<String, String> parameters = new LinkedHashMap<>();
        int at = header.indexOf(';');
        while (at >= 0) {
            int equals = header.indexOf('=', at);
            if (equals < 0) {
                break;
            }
            String name = header.substring(header.lastIndexOf(';', equals) + 1, equals);
            StringBuilder value = new StringBuilder();
            at = readValue(header, equals + 1, value);
            parameters.putIfAbsent(name.strip().toLowerCase(Locale.ROOT), value.toString());
        }
        return Collections.unmodifiableMap(parameters);
    }

    /** Gives the index of the semicolon after the value, or -1. */
    private static int readValue(String header, int start, StringBuilder value) {
        if (!header.startsWith("\"", start)) {
            int end = header.indexOf(';', start);
            value.append(
                    header.substring(start, end < 0 ? header.length() : end).strip());
            return end;
        }
        int at = start + 1;
        while (at < header.length() && header.charAt(at) != '"') {
            boolean escape = header.startsWith("\\\"", at) || header.startsWith("\\\\", at);
            value.append(header.charAt(escape ? at + 1 : at));
            at += escape ? 2 : 1;
        }
        return header.indexOf(';', at);
    }

    /** The type and subtype, without parameters. */
    public String essence() {
        return type + "/" + subtype;
    }

    public boolean isRange() {
        return type.equals("*") || subtype.startsWith("*");
    }

    public boolean isJson() {
        return subtype.equals("json") || subtype.endsWith("+json");
    }

    public boolean isXml() {
        return subtype.equals("xml") || subtype.endsWith("+xml");
    }

    /** The first XML representation, if this is XML: services mix up {@code text/xml} and {@code application/xml}. */
    public Optional<Representation> xmlAmong(List<Representation> all) {
        return all.stream()
                .filter(each -> isXml() && each.format() == Format.XML)
                .findFirst();
    }

    /** Whether the other is this type, or in this range, which may have a suffix. Parameters do not count. */
    public boolean includes(MediaType other) {
        if (!type.equals("*") && !type.equals(other.type)) {
            return false;
        } else if (subtype.startsWith("*+")) {
            return other.subtype.endsWith(subtype.substring(1)) || other.subtype.equals(subtype.substring(2));
        }
        return subtype.equals("*") || subtype.equals(other.subtype);
    }

    /** How closely this declared type describes another: 0 if it does not include it, else from 2 for all types up. */
    public int fit(MediaType actual) {
        if (!includes(actual)) {
            return 0;
        } else if (isRange()) {
            return type.equals("*") ? 2 : 3;
        }
        // A parameter may be all that tells two versions apart.
        int fit = EXACT;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            if (!FRAMING.contains(parameter.getKey())) {
                String given = actual.parameters.get(parameter.getKey());
                if (given != null && !parameter.getValue().equalsIgnoreCase(given)) {
                    return EXACT - 2;
                }
                fit = given == null || fit < EXACT ? EXACT - 1 : EXACT + 1;
            }
        }
        return fit;
    }

    /** The representation that describes this type most closely, if any includes it. */
    public Optional<Representation> closestOf(List<Representation> all) {
        return all.stream()
                .filter(each -> parse(each.mediaType()).includes(this))
                .max(Comparator.comparingInt(each -> parse(each.mediaType()).fit(this)));
    }

    /** UTF-8, unless another that this JVM knows is named. */
    public Charset charset() {
        String name = parameters.get("charset");
        try {
            return name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }
}
