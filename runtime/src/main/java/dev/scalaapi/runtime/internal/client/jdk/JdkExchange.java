package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.exchange.Deadline;
import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.client.exchange.TransportFaults;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** One request to {@code java.net.http}, and how far its response has come. */
final class JdkExchange implements HttpResponse.BodyHandler<Binary> {
    final Deadline deadline;
    final HttpRequest request;

    /** The body or the fault, for an exchange that no thread waits for. */
    final CompletableFuture<Binary> arrived = new CompletableFuture<>();

    private final Transport.Limits limits;
    private @Nullable StreamedUpload upload;
    private volatile @Nullable Head head;
    private volatile @Nullable BufferedDownload buffered;
    private volatile @Nullable StreamedDownload streamed;

    private record Head(int status, Headers headers) {}

    JdkExchange(ClientRequest original, Transport.Limits limits, boolean needsHttp1) {
        this.limits = limits;
        deadline = new Deadline(limits.timeout());
        if (original.uri().getPort() > 0xFFFF) {
            // The JDK says so only later, where it could not be told from a malformed response.
            throw new IllegalArgumentException(original.operationId() + ": there is no port "
                    + original.uri().getPort());
        }
        HttpRequest.Builder builder = HttpRequest.newBuilder(original.uri());
        original.headers().forEach((name, value) -> addHeader(builder, original, name, value));
        Optional<Binary> body = original.body();
        if (body.isPresent()) {
            builder.method(original.method(), publisher(body.get(), original.headers()));
        } else if (!original.method().equals("GET")) {
            builder.method(original.method(), BodyPublishers.noBody());
        }
        if (needsHttp1) {
            builder.version(HttpClient.Version.HTTP_1_1);
        }
        request = builder.build();
    }

    /** Some specs declare the headers that frame a message as parameters, but the JDK writes those itself. */
    private static void addHeader(HttpRequest.Builder builder, ClientRequest original, String name, String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) > '~') {
                // The JDK would send a question mark in its place.
                throw new IllegalArgumentException(
                        original.operationId() + ": the header " + name + " can hold only ASCII characters");
            }
        }
        if (name.equalsIgnoreCase("Expect")) {
            builder.expectContinue(true);
        } else if (!name.equalsIgnoreCase("Content-Length")
                && !name.equalsIgnoreCase("Transfer-Encoding")
                && !name.equalsIgnoreCase("Connection")
                && !(name.equalsIgnoreCase("Host")
                        && value.equalsIgnoreCase(original.uri().getRawAuthority()))) {
            builder.header(name, value);
        }
    }

    private BodyPublisher publisher(Binary body, Headers headers) {
        long length = body.length().orElseGet(() -> declaredLength(headers));
        if (length == 0 || (body.isRepeatable() && length <= RequestPayload.SMALL)) {
            return BodyPublishers.ofByteArray(body.bytes());
        }
        upload = new StreamedUpload(body, deadline::restart);
        return length < 0 ? BodyPublishers.fromPublisher(upload) : BodyPublishers.fromPublisher(upload, length);
    }

    private static long declaredLength(Headers headers) {
        try {
            return headers.first("Content-Length").map(Long::parseLong).orElse(-1L);
        } catch (NumberFormatException unusable) {
            return -1;
        }
    }

    @Override
    public HttpResponse.BodySubscriber<Binary> apply(HttpResponse.ResponseInfo info) {
        MalformedHeads.checkLength(info);
        Headers headers = Headers.copyOf(info.headers().map());
        head = new Head(info.statusCode(), headers);
        if (limits.streams(info.statusCode(), headers)) {
            StreamedDownload stream = new StreamedDownload(declaredLength(headers), limits.streamTimeout());
            streamed = stream;
            return stream;
        }
        BufferedDownload body = new BufferedDownload(declaredLength(headers), limits.maxResponseBytes());
        buffered = body;
        return body.subscriber();
    }

    /** If a proxy refuses a tunnel, the JDK gives its status and headers with no body, and never calls the handler. */
    Binary bodyOf(HttpResponse<Binary> response) {
        if (head != null) {
            return response.body();
        }
        head = new Head(response.statusCode(), Headers.copyOf(response.headers().map()));
        return Binary.of(new byte[0]);
    }

    /** The same as {@link #apply}, and completes {@link #arrived} without the help of the common pool. */
    HttpResponse.BodySubscriber<Binary> applyAsync(HttpResponse.ResponseInfo info) {
        HttpResponse.BodySubscriber<Binary> subscriber = apply(info);
        Futures.whenDone(subscriber.getBody(), arrived::completeExceptionally, body -> {
            if (!arrived.complete(body)) {
                RequestPayload.closeQuietly(body);
            }
        });
        return subscriber;
    }

    /** Ends the exchange once something has {@link #arrived}. */
    CompletableFuture<ClientResponse> outcome() {
        CompletableFuture<ClientResponse> outcome = new CompletableFuture<>();
        Consumer<Throwable> onFault = fault -> {
            try {
                finish();
                outcome.complete(responseDespite(fault));
            } catch (IOException | RuntimeException e) {
                outcome.completeExceptionally(e);
            }
        };
        Futures.whenDoneInBackground(arrived, onFault, body -> {
            finish();
            outcome.complete(response(body));
        });
        return outcome;
    }

    /**
     * Whether HTTP/2 had no stream for the request, so that the server has not seen it. The JDK fails such a request
     * where it could wait, and tells it only by these words.
     */
    boolean foundNoFreeStream(Throwable fault) {
        String message = TransportFaults.messageOf(fault);
        return (message.equals("too many concurrent streams") || message.endsWith("RST_STREAM: Stream not processed"))
                && (upload == null || upload.canStart());
    }

    /** Any upload that is streamed. It then goes on after the response has come, until its taker closes it. */
    Optional<StreamedUpload> takeUpload() {
        Optional<StreamedUpload> taken = Optional.ofNullable(upload);
        upload = null;
        return taken;
    }

    /** Stops the deadline, any upload and any body that is still being gathered. Tells whether the time ran out. */
    boolean finish() {
        boolean expired = deadline.stop();
        if (upload != null) {
            upload.close();
        }
        BufferedDownload body = buffered;
        if (body != null) {
            body.discard();
        }
        return expired;
    }

    ClientResponse response(Binary body) {
        Head known = Objects.requireNonNull(head);
        return ClientResponse.of(known.status(), known.headers(), body);
    }

    /** Throws the fault in plain words, unless there is a response after all, as when we cut off a long body. */
    ClientResponse responseDespite(@Nullable Throwable fault) throws IOException {
        BufferedDownload body = buffered;
        Optional<Binary> cutOff = body == null ? Optional.empty() : body.cutOff();
        if (cutOff.isPresent()) {
            return response(cutOff.get());
        } else if (fault == null || deadline.stop()) {
            throw new HttpTimeoutException((body == null ? "no response came" : "the body did not end") + " within "
                    + Durations.words(limits.timeout()) + (body == null ? "" : ", after " + body.size() + " bytes"));
        } else if (TransportFaults.messageOf(fault).equals("unexpected content length header with 204 response")) {
            // The JDK refuses a 204 that announces a body, and keeps its headers to itself.
            return ClientResponse.of(204, Headers.empty(), Binary.of(new byte[0]));
        } else if (upload != null) {
            upload.throwAnyFault();
        }
        StreamedDownload stream = streamed;
        if (stream != null) {
            // The break has overtaken the response. Its reader still gets what came before.
            stream.onError(fault);
            return response(stream.content());
        }
        String stage = body == null ? "no response came" : "the body was cut short after " + body.size() + " bytes";
        boolean explainsItself = fault instanceof ConnectException || fault instanceof SSLException;
        throw explainsItself
                ? (IOException) fault
                : new IOException(stage + " (" + TransportFaults.messageOf(fault) + ")", fault);
    }
}
