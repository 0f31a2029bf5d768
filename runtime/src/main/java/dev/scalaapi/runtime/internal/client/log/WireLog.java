package dev.scalaapi.runtime.internal.client.log;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.auth.PlacedCredential;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.Redaction;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.client.settings.ClientSettings;
import dev.scalaapi.runtime.internal.client.settings.LogSettings;
import dev.scalaapi.runtime.internal.http.Failures;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.text.ExactText;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Scheme;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scala.Some;

/** Logs the attempts of one call: a line for each request, and one for its response or fault. */
public final class WireLog {
    private static final int LONGEST_PART = 2000;
    private static final int LARGEST_READ = 1 << 20;
    private static final AtomicLong CALLS = new AtomicLong();
    private static final Pattern LOGIN = Pattern.compile("(?i)log_?in|sign_?in|authenticate|session");
    private static final Pattern TEXTUAL = Pattern.compile("^text/|^/$|json|xml|yaml|x-www-form-urlencoded");

    private final LogSettings settings;
    private final String operationId;
    private final boolean hidesBodies;
    private final long call = CALLS.incrementAndGet();
    private final Masks masks = new Masks();
    private int attempt;
    private long sentAt;
    private boolean awaitsAnswer;

    private WireLog(LogSettings settings, String operationId, boolean hidesBodies) {
        this.settings = settings;
        this.operationId = operationId;
        this.hidesBodies = hidesBodies;
    }

    /** Null if the client logs nothing. */
    public static @Nullable WireLog of(
            ClientSettings client, ApiInfo api, Operation operation, @Nullable Object[] arguments) {
        if (client.log == null) {
            return null;
        }
        WireLog log = new WireLog(client.log, operation.id(), operation.hasSecretBodies());
        Masks masks = log.masks;
        api.passwords().forEach(masks.names::add);
        api.schemes().stream().map(Scheme::key).filter(key -> !key.isEmpty()).forEach(masks.names::add);
        Stream.concat(client.secretsByScheme.values().stream(), client.secretsForAll.stream())
                .forEach(secret -> masks.hide(secret, secret.value()));
        client.serverVariables.forEach((name, value) -> {
            if (masks.names.holdsOutsideJson(name)) {
                masks.hide(value);
            }
        });
        for (int i = 0; i < arguments.length; i++) {
            Object given = arguments[i] instanceof Some<?> some ? some.value() : arguments[i];
            Object value = given == null
                    ? null
                    : Shape.Distinct.plainValue(
                            operation.arguments().get(i).codec().shape(), given);
            // In a path, a value stands without its name.
            if ((value instanceof String || value instanceof UUID || value instanceof Number)
                    && masks.names.holdsNumber(operation.arguments().get(i).name())) {
                masks.hide(value.toString());
            }
        }
        return log;
    }

    public static void toSystemLog(String line) {
        logger().log(System.Logger.Level.INFO, line);
    }

    /** A transport that logs the requests of a token provider, without their headers and bodies. */
    public Transport ofTokens(Transport transport) {
        return (request, limits) -> {
            WireLog log = new WireLog(new LogSettings(false, false, settings.out()), request.operationId(), true);
            log.request(request.withUri(Urls.withoutPairs(request.uri(), pair -> true)), List.of(), List.of());
            CompletableFuture<ClientResponse> sent = transport.sendAsync(request, limits);
            CompletableFuture<ClientResponse> logged = sent.whenComplete((response, fault) -> {
                if (fault == null) {
                    log.response(response);
                } else {
                    log.failure(Failures.unwrap(fault).getClass().getSimpleName());
                }
            });
            Futures.whenDone(logged, fault -> sent.cancel(true), response -> {});
            return logged;
        };
    }

    public synchronized void request(ClientRequest request, List<PlacedCredential> credentials, List<String> secrets) {
        for (int i = 0; i < secrets.size(); i++) {
            masks.hide(credentials.get(i).secret(), secrets.get(i));
        }
        attempt++;
        write(() -> {
            String url = masks.url(request.uri().toString());
            return message(
                    "--> ",
                    request.method() + " " + url,
                    request.headers(),
                    request.body().orElse(null),
                    true);
        });
        awaitsAnswer = true;
        sentAt = System.nanoTime();
    }

    public synchronized void response(ClientResponse response) {
        awaitsAnswer = false;
        write(() -> message("<-- ", response.status() + time(), response.headers(), response.body(), false));
    }

    /** Does nothing unless a request is still unanswered. */
    public synchronized void failure(String reason) {
        if (awaitsAnswer) {
            awaitsAnswer = false;
            write(() -> start("<-- ") + "failed" + time() + ": " + masks.line(masks.text(reason), LONGEST_PART));
        }
    }

    /** All parts are masked before any is finished, since a secret that one names may also stand in another. */
    private String message(String arrow, String head, Headers headers, @Nullable Binary body, boolean isSent) {
        StringJoiner fields = new StringJoiner(", ", "{", "}");
        headers.forEach((name, value) -> fields.add(name + ": " + masks.header(name, value, isSent)));
        String content =
                body == null || !(settings.bodies() || (isSent && settings.headers())) ? "" : body(headers, body);
        return start(arrow)
                + masks.line(head, LONGEST_PART)
                + (settings.headers() ? " " + masks.line(fields.toString(), LONGEST_PART) : "")
                + (settings.bodies() && !content.isEmpty() ? " " + masks.line(content, LONGEST_PART) : "");
    }

    private String body(Headers headers, Binary body) {
        if (!body.isRepeatable()) {
            return "(a stream)";
        }
        long length = body.length().orElse(0);
        MediaType type = MediaType.parse(headers.first("Content-Type").orElse(""));
        String size = "(" + length + " bytes)";
        if (length == 0) {
            return "";
        } else if (hidesBodies
                || length > LARGEST_READ
                || !TEXTUAL.matcher(type.essence()).find()) {
            return size;
        }
        byte[] bytes = body.bytes();
        if (!ExactText.isValid(bytes, type.charset())) {
            return size;
        }
        String text = new String(bytes, type.charset());
        if (type.essence().equals(MediaType.FORM)) {
            return masks.form(text);
        }
        try {
            JsonValue json = JsonValue.parse(text);
            return masks.json(json, 0, isSecretAlone(json instanceof JsonValue.JsonString))
                    .toString();
        } catch (DecodeException notJson) {
            return isSecretAlone(text.strip().indexOf(' ') < 0) ? size : masks.text(text);
        }
    }

    /** A body that is one value has no name but its operation's, as in {@code createToken}. */
    private boolean isSecretAlone(boolean isOneValue) {
        return isOneValue
                && (masks.names.holds(operationId) || LOGIN.matcher(operationId).find());
    }

    private String start(String arrow) {
        return arrow + "#" + call + "." + attempt + " " + new Redaction().excerpt(operationId) + " ";
    }

    private String time() {
        return " in " + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - sentAt) + " ms";
    }

    /** A call that the server may have acted on must not fail for its log. */
    private void write(Supplier<String> line) {
        try {
            settings.out().accept(line.get());
        } catch (RuntimeException e) {
            logger().log(
                            System.Logger.Level.WARNING,
                            "cannot log a call: " + e.getClass().getName());
        }
    }

    private static System.Logger logger() {
        return System.getLogger("dev.scalaapi.client");
    }
}
