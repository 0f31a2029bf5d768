package dev.scalaapi.runtime.internal.client.auth;

import dev.scalaapi.runtime.client.TokenProvider;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@code Credentials} hold.
 *
 * @param name of the header, query parameter or cookie, for those kinds
 * @param value empty if there is a provider
 */
public record Secret(
        Kind kind, String name, String value, @Nullable TokenProvider provider) {

    /** Named after the methods of {@code Credentials}. */
    public enum Kind {
        API_KEY("apiKey"),
        BASIC("basic"),
        BEARER("bearer"),
        HEADER("header"),
        QUERY("query"),
        COOKIE("cookie");

        private final String method;

        Kind(String method) {
            this.method = method;
        }
    }

    public static Secret fixed(Kind kind, String name, String value) {
        return new Secret(
                kind, Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "the secret is null"), null);
    }

    public static Secret basic(String user, String password) {
        if (user.contains(":")) {
            throw new IllegalArgumentException("basic authentication cannot carry a user name with a colon");
        }
        String pair = user + ":" + Objects.requireNonNull(password, "the password is null");
        return fixed(Kind.BASIC, "", Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8)));
    }

    public static Secret provided(TokenProvider provider) {
        return new Secret(Kind.BEARER, "", "", Objects.requireNonNull(provider, "provider"));
    }

    @Override
    public String toString() {
        return provider == null ? kind.method : "tokens";
    }
}
