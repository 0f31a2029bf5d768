package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.http.JoinedStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalLong;

/**
 * The body of a request, from which each attempt takes its content.
 *
 * @param pieces what is sent, one after the other
 */
public record RequestPayload(String contentType, List<Binary> pieces) {
    /** Up to this size a body is sent from memory, which is faster, and lets a hook sign it. */
    public static final int SMALL = 1 << 20;

    public boolean isRepeatable() {
        return pieces.stream().allMatch(Binary::isRepeatable);
    }

    public Binary content() {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        long length = length();
        Binary joined = Binary.of(new JoinedStream(pieces.iterator(), this::close), length);
        return length <= SMALL && isRepeatable() ? Binary.of(joined.bytes()) : joined;
    }

    private long length() {
        long sum = 0;
        for (Binary piece : pieces) {
            OptionalLong length = piece.length();
            if (length.isEmpty()) {
                return -1;
            }
            sum += length.getAsLong();
        }
        return sum;
    }

    /** Closes the caller's streams, read or not. */
    public void close() {
        pieces.forEach(RequestPayload::closeQuietly);
    }

    /** Closes content that is no longer needed. A failure to do so must not fail the call. */
    public static void closeQuietly(Binary content) {
        try {
            content.close();
        } catch (UncheckedIOException e) {
            System.getLogger(RequestPayload.class.getName()).log(System.Logger.Level.DEBUG, "cannot close a body", e);
        }
    }
}
