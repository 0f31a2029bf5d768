package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.internal.http.PercentEncoding;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the secrets of a call out of text that a server sent, which may echo them. */
public final class Redaction {
    private static final int LONGEST_EXCERPT = 300;
    private static final int LONGEST_SEARCHED = 16 << 10;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp} ]+");

    /** A stream that reconnects adds to them while its items are decoded. */
    private final CopyOnWriteArrayList<String> secrets = new CopyOnWriteArrayList<>();

    public void hide(String secret) {
        if (!secret.isEmpty()) {
            secrets.addIfAbsent(secret);
        }
    }

    /** Hides the password inside basic credentials as well as their encoded form. */
    public void hideBasic(String encoded) {
        String pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8);
        String password = pair.substring(pair.indexOf(':') + 1);
        hide(encoded);
        // Some APIs take their key as the user name, with no password.
        hide(password.isEmpty() ? pair.substring(0, pair.length() - 1) : password);
    }

    public boolean isSecret(String text) {
        return secrets.stream().flatMap(Redaction::spellings).anyMatch(text::equalsIgnoreCase);
    }

    public boolean shows(String text) {
        return secrets.stream().anyMatch(secret -> spellings(secret).anyMatch(text::contains));
    }

    /** The start of the text, on one line, fit for a message. */
    public String excerpt(String text) {
        return excerpt(text, LONGEST_EXCERPT);
    }

    public String excerpt(String text, int longest) {
        String shown = text.substring(0, Math.min(text.length(), LONGEST_SEARCHED));
        for (String spelling : secrets.stream()
                .flatMap(Redaction::spellings)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            shown = shown.replace(spelling, "***");
        }
        shown = UNPRINTABLE.matcher(shown).replaceAll(" ").strip();
        return shown.length() > longest ? shown.substring(0, longest) + "..." : shown;
    }

    private static Stream<String> spellings(String secret) {
        String inJson = secret.replace("\\", "\\\\").replace("\"", "\\\"");
        return Stream.of(secret, PercentEncoding.encode(secret), inJson, inJson.replace("/", "\\/"));
    }
}
