package dev.scalaapi.runtime.internal.client.auth;

import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.support.Argument.In;
import dev.scalaapi.runtime.support.Scheme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A secret together with its place in a request.
 *
 * @param prefix what stands before the secret, such as "Bearer "
 * @param scopes what to ask the secret's provider for
 */
public record PlacedCredential(In in, String name, String prefix, Secret secret, List<String> scopes) {
    private static final String AUTHORIZATION = "Authorization";

    /** Puts a secret where it goes by its own kind; an API key has no such place. */
    static PlacedCredential of(Secret secret) {
        return switch (secret.kind()) {
            case BASIC -> at(In.HEADER, AUTHORIZATION, "Basic ", secret);
            case BEARER -> at(In.HEADER, AUTHORIZATION, "Bearer ", secret);
            case HEADER -> at(In.HEADER, secret.name(), "", secret);
            case QUERY -> at(In.QUERY, secret.name(), "", secret);
            case COOKIE -> at(In.COOKIE, secret.name(), "", secret);
            case API_KEY ->
                throw new IllegalArgumentException("an API key needs the name of its security scheme; if the spec"
                        + " has none, use Credentials.header, Credentials.query or Credentials.cookie");
        };
    }

    /** Puts a secret where the scheme says, if it is of a kind that the scheme takes. */
    static PlacedCredential of(Secret secret, Scheme scheme) {
        Secret.Kind kind = secret.kind();
        if (kind == Secret.Kind.HEADER || kind == Secret.Kind.QUERY || kind == Secret.Kind.COOKIE) {
            return of(secret);
        }
        boolean isKey = kind == Secret.Kind.API_KEY;
        PlacedCredential credential = switch (scheme.kind()) {
            // Swagger 2.0 has no bearer scheme, so specs call that a key in the Authorization header.
            case API_KEY_HEADER ->
                !isKey && scheme.key().equalsIgnoreCase(AUTHORIZATION) ? of(secret) : key(In.HEADER, scheme, secret);
            case API_KEY_QUERY -> key(In.QUERY, scheme, secret);
            case API_KEY_COOKIE -> key(In.COOKIE, scheme, secret);
            case BASIC -> kind == Secret.Kind.BASIC ? of(secret) : null;
            case BEARER, OAUTH2 -> kind == Secret.Kind.BASIC ? null : at(In.HEADER, AUTHORIZATION, "Bearer ", secret);
            case OTHER_HTTP ->
                kind == Secret.Kind.BASIC ? null : at(In.HEADER, AUTHORIZATION, scheme.key() + " ", secret);
            case MUTUAL_TLS -> null;
        };
        if (credential == null) {
            throw new IllegalArgumentException("the security scheme " + scheme.name() + " takes " + wanted(scheme)
                    + ", not Credentials." + secret);
        }
        return credential;
    }

    private static @Nullable PlacedCredential key(In in, Scheme scheme, Secret secret) {
        return secret.kind() == Secret.Kind.BASIC ? null : at(in, scheme.key(), "", secret);
    }

    private static PlacedCredential at(In in, String name, String prefix, Secret secret) {
        return new PlacedCredential(in, name, prefix, secret, List.of());
    }

    private static String wanted(Scheme scheme) {
        return switch (scheme.kind()) {
            case API_KEY_HEADER, API_KEY_QUERY, API_KEY_COOKIE, OTHER_HTTP -> "Credentials.apiKey";
            case BASIC -> "Credentials.basic";
            case BEARER, OAUTH2 -> "Credentials.bearer or Credentials.tokens";
            case MUTUAL_TLS -> "ClientConfig.withClientCertificate";
        };
    }

    PlacedCredential forScopes(List<String> wanted) {
        return new PlacedCredential(in, name, prefix, secret, wanted);
    }

    /** Adds the value to the request, unless an argument or an earlier credential has taken its place. */
    public ClientRequest addTo(ClientRequest request, String value) {
        if (in == In.QUERY) {
            return Urls.hasParameter(request.uri(), name)
                    ? request
                    : request.withUri(Urls.withParameter(request.uri(), name, value));
        } else if (in == In.HEADER) {
            return request.headers().contains(name) ? request : request.withHeader(name, prefix + value);
        } else if (value.contains(";")) {
            throw new IllegalArgumentException("the cookie " + name + " cannot hold a semicolon");
        }
        String others = request.headers().first("Cookie").map(all -> all + "; ").orElse("");
        return ("; " + others).contains("; " + name + "=")
                ? request
                : request.withHeader("Cookie", others + name + "=" + value);
    }
}
