package dev.scalaapi.processor.model;

/**
 * A way to authenticate.
 *
 * @param key the header, query parameter or cookie of an API key, or the scheme of HTTP authentication; else empty
 * @param tokenUrl of an OAuth 2 flow, or empty
 * @param deviceAuthorizationUrl of the device flow, or empty
 * @param metadataUrl where the authorization server or OpenID provider describes itself, or empty
 */
public record SecurityScheme(
        String name,
        Kind kind,
        String key,
        String tokenUrl,
        Meta meta,
        String deviceAuthorizationUrl,
        String metadataUrl) {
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
}
