package dev.scalaapi.runtime.internal.client.log;

import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.JsonValue.JsonArray;
import dev.scalaapi.runtime.JsonValue.JsonNumber;
import dev.scalaapi.runtime.JsonValue.JsonObject;
import dev.scalaapi.runtime.JsonValue.JsonString;
import dev.scalaapi.runtime.internal.client.auth.Secret;
import dev.scalaapi.runtime.internal.client.exchange.Redaction;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the secrets out of the parts of a call's messages, and keeps them to find them wherever else they stand. */
final class Masks {
    private static final String MASK = "***";

    /** A shorter value would be found all over a line. */
    private static final int SHORTEST_KEPT = 4;

    private static final int MOST_KEPT = 200;
    private static final int LONGEST_TEXT = 8 << 10;
    private static final int DEEPEST = 40;

    private static final Pattern CREDENTIAL = Pattern.compile(
            "(?i:\\b(?:bearer|basic) )(?=[a-z]{0,40}+[\\w~+/=-])"
                    + "[\\w.~+/=-]{8,}+|\\beyJ[\\w-]{5,}+\\.[\\w.-]++|(?<=://)[^/@\\s]++(?=@)|-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?s:.*)");

    /** A name before its value, as forms, YAML, XML and broken JSON have it. */
    private static final Pattern LABEL =
            Pattern.compile("(?<![\\w.-])([\\w.-]++)(?:\\\\?[\"'])?\\s{0,8}[:=>]|<([\\w.:-]++)\\s");

    private static final Pattern OPAQUE = Pattern.compile("(?=.*\\d)(?=.*[A-Za-z])[\\w.~+/=:-]{20,}");
    private static final Pattern PUBLIC_HEADER = Pattern.compile(
            "(?i).*(-id|idempot.*|trace.*|version|agent|accept.*|content-.*|if-.*|host|origin|referer)");
    private static final Set<String> URL_HEADERS = Set.of("location", "content-location", "referer");

    /** In {"name": "password", "value": …}, one member says what another holds. */
    private static final Set<String> NAMING = Set.of("name", "key", "path", "kind", "field", "loc");

    private static final Set<String> NAMED = Set.of("value", "data", "stringData", "items", "input");

    final SecretNames names = new SecretNames();
    private final Redaction known = new Redaction();
    private final Set<String> kept = new HashSet<>();

    void hide(Secret secret, String value) {
        if (secret.kind() == Secret.Kind.BASIC) {
            known.hideBasic(value);
        } else {
            known.hide(value);
        }
    }

    /** Gives what to show in its place. */
    String hide(String value) {
        boolean isFlag = value.equals("true") || value.equals("false");
        if (!isFlag && value.length() >= SHORTEST_KEPT && kept.size() < MOST_KEPT && kept.add(value)) {
            known.hide(value);
        }
        return MASK;
    }

    /** The last step: one line, without what has been hidden anywhere. */
    String line(String text, int longest) {
        return known.excerpt(text, longest);
    }

    String url(String url) {
        int end = url.replace('#', '?').indexOf('?');
        String path = CREDENTIAL.matcher(end < 0 ? url : url.substring(0, end)).replaceAll(MASK);
        return (known.shows(decoded(path)) ? decoded(path) : path)
                + (end < 0 ? "" : "?" + form(url.substring(end + 1).replace('#', '&')));
    }

    String form(String pairs) {
        StringJoiner shown = new StringJoiner("&");
        for (String pair : pairs.split("&", -1)) {
            int start = pair.indexOf('=') + 1;
            String value = decoded(pair.substring(start));
            if (names.holdsOutsideJson(decoded(pair.substring(0, Math.max(0, start - 1))))) {
                shown.add(pair.substring(0, start) + hide(value));
            } else {
                boolean isClean = text(value).equals(value) && !known.shows(value) && !known.shows(decoded(value));
                shown.add(isClean ? pair : pair.substring(0, start) + MASK);
            }
        }
        return shown.toString();
    }

    /** A header that is sent under an unknown name is also judged by its value. */
    String header(String name, String value, boolean isSent) {
        String plain = name.toLowerCase(Locale.ROOT);
        if (plain.endsWith("cookie")) {
            Stream.of(value.split(";", -1))
                    .limit(isSent ? MOST_KEPT : 1)
                    .forEach(pair -> hide(pair.substring(pair.indexOf('=') + 1).strip()));
            return MASK;
        } else if (names.holdsOutsideJson(name) && (names.holdsNumber(name) || !plain.contains("tokens"))) {
            String credential = value.substring(value.indexOf(' ') + 1);
            if (value.regionMatches(true, 0, "Basic ", 0, 6)) {
                hideBasic(credential);
            }
            return hide(credential);
        } else if (URL_HEADERS.contains(plain)) {
            return url(value);
        }
        return isSent
                        && OPAQUE.matcher(value).matches()
                        && !PUBLIC_HEADER.matcher(name).matches()
                ? hide(value)
                : text(value);
    }

    /** Text of unknown form, in which the end of a value cannot be told. So it ends at the first secret's name. */
    String text(String whole) {
        String text = whole.length() > LONGEST_TEXT ? whole.substring(0, LONGEST_TEXT) + "..." : whole;
        Matcher label = LABEL.matcher(text);
        while (label.find()) {
            String name = Objects.requireNonNullElse(label.group(1), label.group(2));
            boolean isInQuery = label.start() > 0 && "?&".indexOf(text.charAt(label.start() - 1)) >= 0;
            if (isInQuery ? names.holdsOutsideJson(name) : names.holdsNumber(name)) {
                text = text.substring(0, label.end()) + MASK;
                break;
            }
        }
        return CREDENTIAL.matcher(text).replaceAll(MASK);
    }

    JsonValue json(JsonValue value, int depth, boolean isSecret) {
        if (depth > DEEPEST) {
            return new JsonString("...");
        } else if (value instanceof JsonObject object) {
            boolean namesSecret = object.members().entrySet().stream()
                    .anyMatch(each -> NAMING.contains(each.getKey())
                            && Stream.of(each.getValue().toString().split("[\",/]", -1))
                                    .anyMatch(names::holds));
            Map<String, JsonValue> members = new LinkedHashMap<>();
            object.members().forEach((name, member) -> {
                boolean holdsSecret = member instanceof JsonNumber ? names.holdsNumber(name) : names.holds(name);
                members.put(
                        name,
                        json(member, depth + 1, isSecret || holdsSecret || (namesSecret && NAMED.contains(name))));
            });
            return new JsonObject(members);
        } else if (value instanceof JsonArray array) {
            return new JsonArray(array.items().stream()
                    .map(item -> json(item, depth + 1, isSecret))
                    .toList());
        } else if (value instanceof JsonString string) {
            return new JsonString(isSecret ? hide(string.value()) : text(string.value()));
        }
        return isSecret && value instanceof JsonNumber ? new JsonString(hide(value.toString())) : value;
    }

    private void hideBasic(String encoded) {
        try {
            known.hideBasic(encoded);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            known.hide(encoded);
        }
    }

    private static String decoded(String text) {
        try {
            return PercentEncoding.decodeForm(text);
        } catch (IllegalArgumentException malformed) {
            return text;
        }
    }
}
