package dev.scalaapi.runtime.internal.contract;

import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.Scheme;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request of a contract test. It bypasses the client, which would retry, follow redirects and forgive. */
public final class ContractCall {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final long DEFAULT_TIMEOUT_SECONDS = 30;

    /** {@code java.net.http} sets these itself. */
    private static final Set<String> RESTRICTED = Set.of("connection", "content-length", "expect", "host", "upgrade");

    private final ApiInfo api;
    private final Operation operation;
    private final String propertyPrefix;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final String target;
    private HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.noBody();

    public ContractCall(ApiInfo api, Operation operation, String target, String propertyPrefix) {
        this.api = api;
        this.operation = operation;
        this.target = target;
        this.propertyPrefix = propertyPrefix;
    }

    public void header(String name, String value) {
        if (!RESTRICTED.contains(name.toLowerCase(Locale.ROOT))) {
            headers.put(name, value);
        }
    }

    public void body(String contentType, String text) {
        header("Content-Type", contentType);
        body = HttpRequest.BodyPublishers.ofString(text);
    }

    public void check(boolean successOnly) throws IOException, InterruptedException {
        ContractRules rules = new ContractRules(operation, successOnly);
        HttpRequest request = request();
        // A stream may never end, so only what is checked is waited for.
        CompletableFuture<HttpResponse<@Nullable Object>> answer = HTTP.sendAsync(
                request,
                head -> rules.readsBody(head.statusCode(), contentType(head.headers()))
                        ? HttpResponse.BodySubscribers.mapping(
                                HttpResponse.BodySubscribers.ofByteArray(), bytes -> bytes)
                        : HttpResponse.BodySubscribers.mapping(HttpResponse.BodySubscribers.ofInputStream(), in -> in));
        HttpResponse<@Nullable Object> response;
        long seconds = Long.getLong(propertyPrefix + ".timeoutSeconds", DEFAULT_TIMEOUT_SECONDS);
        try {
            response = answer.get(seconds, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new IOException(
                    operation + " got no answer from " + request.uri().getHost() + ": " + e.getCause(), e);
        } catch (TimeoutException e) {
            answer.cancel(true);
            throw new IOException(operation + " got no whole answer within " + seconds + " s", e);
        }
        if (response.body() instanceof InputStream unread) {
            unread.close();
        }
        byte[] bytes = response.body() instanceof byte[] read ? read : new byte[0];
        List<String> faults = rules.faults(response.statusCode(), contentType(response.headers()), bytes);
        if (!faults.isEmpty()) {
            throw new AssertionError(operation + " broke the contract with status " + response.statusCode() + ":\n  "
                    + String.join("\n  ", faults));
        }
    }

    private static String contentType(HttpHeaders headers) {
        return headers.firstValue("Content-Type").orElse("");
    }

    private HttpRequest request() {
        String baseUrl = System.getProperty(propertyPrefix + ".baseUrl", "");
        if (!baseUrl.matches("https?://.+")) {
            throw new IllegalStateException(
                    "set the system property " + propertyPrefix + ".baseUrl to an http or https URL");
        }
        StringBuilder url = new StringBuilder(baseUrl.replaceFirst("/+$", "")).append(target);
        operation.security().stream()
                .map(alternative -> alternative.scopesByScheme().keySet())
                .filter(names -> !names.isEmpty() && names.stream().allMatch(name -> credential(name) != null))
                .findFirst()
                .ifPresent(names -> api.schemes().stream()
                        .filter(scheme -> names.contains(scheme.name()))
                        .forEach(scheme -> authorize(scheme, url)));
        String accepted = operation.responses().stream()
                .flatMap(response -> Stream.ofNullable(response.body()))
                .map(Response.Body::mediaType)
                .distinct()
                .collect(Collectors.joining(", "));
        if (!accepted.isEmpty()) {
            headers.putIfAbsent("Accept", accepted);
        }
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url.toString())).method(operation.method(), body);
        headers.forEach(request::header);
        return request.build();
    }

    private @Nullable String credential(String scheme) {
        return System.getProperty(propertyPrefix + ".auth." + scheme);
    }

    private void authorize(Scheme scheme, StringBuilder url) {
        String secret = Objects.requireNonNull(credential(scheme.name()));
        switch (scheme.kind()) {
            case API_KEY_HEADER -> header(scheme.key(), secret);
            case API_KEY_QUERY ->
                url.append(url.indexOf("?") < 0 ? '?' : '&')
                        .append(PercentEncoding.encode(scheme.key()) + "=" + PercentEncoding.encode(secret));
            case API_KEY_COOKIE -> headers.merge("Cookie", scheme.key() + "=" + secret, (a, b) -> a + "; " + b);
            case BASIC ->
                header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(secret.getBytes(StandardCharsets.UTF_8)));
            case BEARER, OAUTH2 -> header("Authorization", "Bearer " + secret);
            case OTHER_HTTP -> header("Authorization", scheme.key() + " " + secret);
            case MUTUAL_TLS -> {}
        }
    }
}
