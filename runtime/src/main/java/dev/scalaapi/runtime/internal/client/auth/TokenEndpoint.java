package dev.scalaapi.runtime.internal.client.auth;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.client.ClientException;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.exchange.ExchangeLimits;
import dev.scalaapi.runtime.internal.client.exchange.Redaction;
import dev.scalaapi.runtime.internal.client.exchange.TransportFaults;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.http.Failures;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.internal.text.ExactText;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks an OAuth 2 token endpoint for tokens, as RFC 6749 describes. It follows no redirect. */
public record TokenEndpoint(
        URI url,
        String clientId,
        String clientSecret,
        boolean secretInBody,
        Map<String, String> parameters,
        @Nullable Transport transport) {
    private static final String OPERATION = "token request";
    private static final Pattern SENDABLE = Pattern.compile("[ -~]+");

    /** A request outlives an impatient call, since its answer may hold the only copy of a new refresh token. */
    private static final Duration SHORTEST_LIMIT = Duration.ofMinutes(1);

    /** What the endpoint gave. */
    public record Grant(
            String accessToken, Duration lifetime, @Nullable String refreshToken) {
        @Override
        public String toString() {
            return "Grant";
        }
    }

    public static TokenEndpoint of(String url, String clientId, String clientSecret) {
        return new TokenEndpoint(
                Urls.absolute(url, "the token URL"),
                Objects.requireNonNull(clientId, "clientId"),
                Objects.requireNonNull(clientSecret, "clientSecret"),
                false,
                Map.of(),
                null);
    }

    public TokenEndpoint withParameter(String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        all.put(name, Objects.requireNonNull(value, "value"));
        return new TokenEndpoint(url, clientId, clientSecret, secretInBody, all, transport);
    }

    public TokenEndpoint withSecretInBody() {
        return new TokenEndpoint(url, clientId, clientSecret, true, parameters, transport);
    }

    public TokenEndpoint withTransport(Transport other) {
        return new TokenEndpoint(url, clientId, clientSecret, secretInBody, parameters, other);
    }

    /** Without a refresh token, it uses the client-credentials grant. */
    public CompletableFuture<Grant> request(
            @Nullable String refreshToken, List<String> scopes, TokenTransport ofClient) {
        Redaction redaction = new Redaction();
        redaction.hide(clientSecret);
        Map<String, String> form = new LinkedHashMap<>();
        form.put("grant_type", refreshToken == null ? "client_credentials" : "refresh_token");
        if (refreshToken != null) {
            form.put("refresh_token", refreshToken);
            redaction.hide(refreshToken);
        }
        if (!scopes.isEmpty()) {
            form.put("scope", String.join(" ", scopes));
        }
        form.putAll(parameters);
        Headers headers = Headers.of("Content-Type", MediaType.FORM).added("Accept", MediaType.JSON);
        if (clientSecret.isEmpty()) {
            form.put("client_id", clientId);
        } else if (secretInBody) {
            form.put("client_id", clientId);
            form.put("client_secret", clientSecret);
        } else {
            Secret basic = Secret.basic(PercentEncoding.encode(clientId), PercentEncoding.encode(clientSecret));
            redaction.hide(basic.value());
            headers = headers.added("Authorization", "Basic " + basic.value());
        }
        String body = form.entrySet().stream()
                .map(field -> PercentEncoding.encode(field.getKey()) + "=" + PercentEncoding.encode(field.getValue()))
                .collect(Collectors.joining("&"));
        Duration limit = Collections.max(List.of(ofClient.timeout(), SHORTEST_LIMIT));
        Transport.Limits limits = new ExchangeLimits(limit, limit, 1 << 20, (status, received) -> false);
        return (transport == null ? ofClient : ofClient.over(transport))
                .sendAsync(ClientRequest.of(OPERATION, "POST", url, headers).withBody(Binary.utf8(body)), limits)
                .handle((response, fault) -> {
                    if (fault != null) {
                        throw TransportFaults.of(OPERATION, url, Failures.unwrap(fault), "", redaction);
                    }
                    return grantOf(response, redaction);
                });
    }

    /** The body may hold tokens, so no more of it than the standard error fields goes into a message. */
    private Grant grantOf(ClientResponse response, Redaction redaction) {
        Map<String, String> fields = fieldsOf(response.body().bytes());
        String token = fields.get("access_token");
        if (response.status() / 100 != 2 || token == null) {
            String reason = Stream.of("error", "error_description")
                    .filter(fields::containsKey)
                    .map(name -> ": " + fields.get(name))
                    .collect(Collectors.joining());
            throw new ClientException(
                    OPERATION,
                    this + " answered " + response.status() + " without a token" + redaction.excerpt(reason),
                    null);
        }
        if (!SENDABLE.matcher(token).matches()) {
            throw new ClientException(OPERATION, this + " gave a token that no header can hold", null);
        }
        return new Grant(token, lifetime(fields.getOrDefault("expires_in", "")), fields.get("refresh_token"));
    }

    /** A token of unknown lifetime is kept until the API refuses it. */
    private static Duration lifetime(String seconds) {
        try {
            return Duration.ofSeconds(Math.max(0, (long) Double.parseDouble(seconds)));
        } catch (NumberFormatException unknown) {
            return ChronoUnit.FOREVER.getDuration();
        }
    }

    private static Map<String, String> fieldsOf(byte[] json) {
        Map<String, String> fields = new HashMap<>();
        try {
            if (JsonValue.parse(ExactText.of(json, StandardCharsets.UTF_8)) instanceof JsonValue.JsonObject object) {
                object.members().forEach((name, value) -> {
                    if (!(value instanceof JsonValue.JsonNull)) {
                        fields.put(name, value instanceof JsonValue.JsonString text ? text.value() : value.toString());
                    }
                });
            }
            return fields;
        } catch (IllegalArgumentException notJson) {
            return Map.of("error", "the body is not JSON");
        }
    }

    @Override
    public String toString() {
        return Urls.origin(url) + url.getRawPath();
    }
}
