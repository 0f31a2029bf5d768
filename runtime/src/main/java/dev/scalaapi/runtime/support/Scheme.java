package dev.scalaapi.runtime.support;

/**
 * Describes a security scheme.
 *
 * @param key the header, query parameter or cookie of an API key, or the scheme of other HTTP authentication
 */
public record Scheme(String name, Kind kind, String key) {
    /** The kinds of scheme. OpenID Connect counts as OAuth 2. */
    public enum Kind {
        API_KEY_HEADER,
        API_KEY_QUERY,
        API_KEY_COOKIE,
        BASIC,
        BEARER,
        OTHER_HTTP,
        OAUTH2,
        MUTUAL_TLS
    }

    public static Scheme of(String name, Kind kind, String key) {
        return new Scheme(name, kind, key);
    }

    public static Scheme of(String name, Kind kind) {
        return new Scheme(name, kind, "");
    }
}
