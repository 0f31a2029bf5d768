package dev.scalaapi.runtime.internal.client.log;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells by its name whether a field, parameter or header may hold a secret. */
final class SecretNames {
    private static final Pattern BOUNDARY = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern SECRET = Pattern.compile("pass(word|wd|phrase|code)|secret|credential|authorization"
            + "|cookie|signature|assertion|(api|access|private|auth|client|signing|license|encryption|master)key"
            + "|sessionid|codeverifier|(auth|device|recovery|security|verification)code|cardnumber|connectionstring");
    private static final Set<String> WORDS =
            Set.of("auth", "bearer", "cvc", "cvv", "hmac", "jwt", "otp", "pass", "pin", "pwd", "sig", "totp");

    /** Not those that are counted, or mark a place in a list. */
    private static final Pattern TOKEN =
            Pattern.compile("(?<!page|next|continuation|pagination)token(?!type|count|iz)");

    private static final Set<String> OUTSIDE_JSON = Set.of("key", "session", "sid", "ticket");

    private final Set<String> declared = new HashSet<>();

    void add(String name) {
        declared.add(name.toLowerCase(Locale.ROOT));
    }

    /** For a property. */
    boolean holds(String name) {
        List<String> words = wordsOf(name);
        String plain = String.join("", words);
        return declared.contains(name.toLowerCase(Locale.ROOT))
                || SECRET.matcher(plain).find()
                || TOKEN.matcher(plain).find()
                || words.stream().anyMatch(WORDS::contains);
    }

    /** The same, but a number under a name such as {@code max_tokens} is a count. */
    boolean holdsNumber(String name) {
        return declared.contains(name.toLowerCase(Locale.ROOT)) || holds(name.replaceAll("(?i)tokens", ""));
    }

    /** For a header, a parameter or a form's field, where a mere key or code is likely to open something. */
    boolean holdsOutsideJson(String name) {
        List<String> words = wordsOf(name);
        return holds(name)
                || name.equals("code")
                || (words.stream().anyMatch(OUTSIDE_JSON::contains) && !words.contains("idempotency"))
                // The name of a form's field may be a path, as in user[pin].
                || Stream.of(name.toLowerCase(Locale.ROOT).split("[\\[\\].]", -1))
                        .anyMatch(declared::contains);
    }

    private static List<String> wordsOf(String name) {
        return BOUNDARY.splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
