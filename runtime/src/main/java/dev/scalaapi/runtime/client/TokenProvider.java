package dev.scalaapi.runtime.client;

import java.util.List;
import java.util.concurrent.CompletionStage;

/** A source of bearer tokens. It is asked before every request, from any thread, so it should cache. */
@FunctionalInterface
public interface TokenProvider {
    /** A token that is good for these scopes, which are the ones that the spec lists for the operation. */
    CompletionStage<String> token(List<String> scopes);

    /** What a client calls, with its own transport, so that a token can be fetched with its TLS and proxy settings. */
    default CompletionStage<String> token(List<String> scopes, Transport transport) {
        return token(scopes);
    }

    /** Told of a token that was answered with 401. If this gives true, the call is made once more, with a new one. */
    default boolean invalidate(String token) {
        return false;
    }
}
