package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.internal.client.auth.TokenCache;
import dev.scalaapi.runtime.internal.client.auth.TokenEndpoint;
import dev.scalaapi.runtime.internal.client.auth.TokenTransport;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets tokens from an OAuth 2 token endpoint. A token is kept until just before it expires or until the API refuses
 * it, and calls that need a new one at the same time share one request. Each {@code with} method gives a new provider
 * with no tokens, so finish configuring before the first call, and give all clients the same instance.
 */
public final class OAuth2 implements TokenProvider {
    private final TokenEndpoint endpoint;
    private final @Nullable List<String> fixedScopes;
    private final @Nullable String firstRefreshToken;
    private final Consumer<String> onRotation;
    private final Map<List<String>, TokenCache> caches = new ConcurrentHashMap<>();
    private final AtomicLong requests = new AtomicLong();
    private volatile @Nullable String refreshToken;
    private long rotatedBy;

    private OAuth2(
            TokenEndpoint endpoint,
            @Nullable List<String> fixedScopes,
            @Nullable String refreshToken,
            Consumer<String> onRotation) {
        this.endpoint = endpoint;
        this.fixedScopes = fixedScopes;
        this.firstRefreshToken = refreshToken;
        this.refreshToken = refreshToken;
        this.onRotation = onRotation;
    }

    /** The client-credentials grant. It asks for the scopes of each operation, and keeps a token for each set. */
    public static OAuth2 clientCredentials(String tokenUrl, String clientId, String clientSecret) {
        return new OAuth2(TokenEndpoint.of(tokenUrl, clientId, clientSecret), null, null, token -> {});
    }

    /** The refresh-token grant, with the scopes that were first granted. A public client has an empty secret. */
    public static OAuth2 refreshToken(String tokenUrl, String clientId, String clientSecret, String refreshToken) {
        Objects.requireNonNull(refreshToken, "refreshToken");
        return new OAuth2(TokenEndpoint.of(tokenUrl, clientId, clientSecret), List.of(), refreshToken, token -> {});
    }

    /** Asks for exactly these scopes, and uses the one token for every operation. */
    public OAuth2 withScopes(String... scopes) {
        return new OAuth2(endpoint, List.of(scopes), firstRefreshToken, onRotation);
    }

    /** One more field in each token request, such as {@code audience}. */
    public OAuth2 withParameter(String name, String value) {
        return at(endpoint.withParameter(name, value));
    }

    /** Sends the client's id and secret as fields of the form, for endpoints that refuse basic authentication. */
    public OAuth2 withSecretInBody() {
        return at(endpoint.withSecretInBody());
    }

    /** Reaches the token endpoint through this in place of the transport of the client that asks. */
    public OAuth2 withTransport(Transport transport) {
        return at(endpoint.withTransport(transport));
    }

    /** Tells the listener of each new refresh token that the endpoint issues, so that it can be stored. */
    public OAuth2 withRefreshTokenListener(Consumer<String> listener) {
        return new OAuth2(endpoint, fixedScopes, firstRefreshToken, listener);
    }

    private OAuth2 at(TokenEndpoint other) {
        return new OAuth2(other, fixedScopes, firstRefreshToken, onRotation);
    }

    @Override
    public CompletionStage<String> token(List<String> scopes) {
        return token(scopes, Transport.shared());
    }

    @Override
    public CompletionStage<String> token(List<String> scopes, Transport transport) {
        List<String> wanted = fixedScopes != null
                ? fixedScopes
                : scopes.stream().distinct().sorted().toList();
        TokenTransport client = TokenTransport.of(transport);
        return caches.computeIfAbsent(wanted, key -> new TokenCache(System::nanoTime, firstRefreshToken != null))
                .token(() -> fetch(wanted, client), client.timeout());
    }

    @Override
    public boolean invalidate(String token) {
        caches.values().forEach(cache -> cache.forget(token));
        return true;
    }

    private CompletableFuture<TokenEndpoint.Grant> fetch(List<String> scopes, TokenTransport transport) {
        long request = requests.incrementAndGet();
        String current = refreshToken;
        return endpoint.request(current, scopes, transport).thenApply(grant -> {
            String next = grant.refreshToken();
            if (current != null && next != null && !next.equals(current)) {
                rotate(request, next);
            }
            return grant;
        });
    }

    /** The late answer to an earlier request must not replace a newer token. */
    private synchronized void rotate(long request, String next) {
        if (request > rotatedBy) {
            rotatedBy = request;
            refreshToken = next;
            onRotation.accept(next);
        }
    }

    @Override
    public String toString() {
        return "OAuth2(" + endpoint + ")";
    }
}
