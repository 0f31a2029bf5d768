package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.internal.client.auth.Secret;

/** What proves who calls; see {@link ClientConfig#withCredentials}. {@code toString} shows only the kind. */
public final class Credentials {
    private final Secret secret;

    private Credentials(Secret secret) {
        this.secret = secret;
    }

    /** A key that goes where the scheme says. For HTTP schemes other than basic, it is what follows their name. */
    public static Credentials apiKey(String key) {
        return new Credentials(Secret.fixed(Secret.Kind.API_KEY, "", key));
    }

    public static Credentials basic(String user, String password) {
        return new Credentials(Secret.basic(user, password));
    }

    /** A token, without the word "Bearer". */
    public static Credentials bearer(String token) {
        return new Credentials(Secret.fixed(Secret.Kind.BEARER, "", token));
    }

    /** Bearer tokens that are asked for at each call: from {@link OAuth2}, or from a provider of your own. */
    public static Credentials tokens(TokenProvider provider) {
        return new Credentials(Secret.provided(provider));
    }

    /** A secret in a header that the spec does not declare. */
    public static Credentials header(String name, String value) {
        return new Credentials(Secret.fixed(Secret.Kind.HEADER, name, value));
    }

    /** A secret in a query parameter that the spec does not declare. */
    public static Credentials query(String name, String value) {
        return new Credentials(Secret.fixed(Secret.Kind.QUERY, name, value));
    }

    /** A secret in a cookie that the spec does not declare. It is sent as it is, with no encoding. */
    public static Credentials cookie(String name, String value) {
        return new Credentials(Secret.fixed(Secret.Kind.COOKIE, name, value));
    }

    Secret secret() {
        return secret;
    }

    @Override
    public String toString() {
        return "Credentials(" + secret + ")";
    }
}
