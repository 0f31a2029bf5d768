package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.util.Objects;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** One request to {@code java.net.http}, and how far its response has come. */
final class JdkExchange implements HttpResponse.BodyHandler<Binary> {
    final Deadline deadline;
    final HttpRequest request;

    private final Transport.Limits limits;
    private @Nullable Upload upload;
    private volatile @Nullable Head head;
    private volatile @Nullable WholeBody whole;

    private record Head(int status, Headers headers) {}

    JdkExchange(ClientRequest original, Transport.Limits limits) {
        this.limits = limits;
        deadline = new Deadline(limits.timeout());
        HttpRequest.Builder builder = HttpRequest.newBuilder(original.uri());
        original.headers().forEach((name, value) -> addHeader(builder, original, name, value));
        Optional<Binary> body = original.body();
        if (body.isPresent()) {
            builder.method(original.method(), publisher(body.get(), original.headers()));
        } else if (!original.method().equals("GET")) {
            builder.method(original.method(), BodyPublishers.noBody());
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
        if (length == 0 || (body.isRepeatable() && length <= Payload.SMALL)) {
            return BodyPublishers.ofByteArray(body.bytes());
        }
        upload = new Upload(body, deadline::restart);
        BodyPublisher chunks = BodyPublishers.ofInputStream(upload::open);
        return length < 0 ? chunks : BodyPublishers.fromPublisher(chunks, length);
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
        Headers headers = Headers.copyOf(info.headers().map());
        head = new Head(info.statusCode(), headers);
        if (limits.streams(info.statusCode(), headers)) {
            return new Download(declaredLength(headers), limits.streamTimeout());
        }
        WholeBody body = new WholeBody(limits.maxResponseBytes());
        whole = body;
        return body.subscriber();
    }

    /** Tells whether the time ran out. */
    boolean finish() {
        boolean expired = deadline.stop();
        if (upload != null) {
            upload.close();
        }
        return expired;
    }

    ClientResponse response(Binary body) {
        Head known = Objects.requireNonNull(head);
        return ClientResponse.of(known.status(), known.headers(), body);
    }

    /** Explains a fault, unless it only comes of cutting off a body that was too long. */
    ClientResponse responseDespite(@Nullable Throwable fault) throws IOException {
        WholeBody body = whole;
        Optional<Binary> cutOff = body == null ? Optional.empty() : body.cutOff();
        if (cutOff.isPresent()) {
            return response(cutOff.get());
        } else if (fault == null || deadline.stop()) {
            throw new HttpTimeoutException((body == null ? "no response came" : "the body did not end") + " within "
                    + Durations.words(limits.timeout()) + (body == null ? "" : ", after " + body.size() + " bytes"));
        } else if (upload != null) {
            upload.throwAnyFault();
        }
        String stage = body == null ? "no response came" : "the body was cut short after " + body.size() + " bytes";
        boolean saysAll = fault instanceof ConnectException || fault instanceof SSLException;
        throw saysAll ? (IOException) fault : new IOException(stage + " (" + Faults.messageOf(fault) + ")", fault);
    }
}
