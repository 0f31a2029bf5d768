package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.client.exchange.OversizedBody;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.flow.Chunks;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.GatheredBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A body in memory.
 *
 * @param bytes all of it, or only its start if it is over the limit. Nothing may change them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record HeldBody(byte[] bytes, boolean isTooLarge) {
    static HeldBody of(Binary body, int limit) throws IOException {
        long length = body.length().orElse(-1);
        if (body.isRepeatable() && length <= limit) {
            return new HeldBody(body.sharedBytes(), false);
        }
        InputStream in = body.open();
        try {
            return gather(Chunks.of(in), length <= limit ? (int) Math.max(0, length) : 0, limit);
        } finally {
            RequestPayload.closeQuietly(Binary.of(in));
        }
    }

    HeldBody unzipped(int limit) throws IOException {
        return isTooLarge
                ? this
                : gather(new GzipMembers().reading(Chunks.of(new ByteArrayInputStream(bytes))), 0, limit);
    }

    private static HeldBody gather(Feed<ByteBuffer> chunks, int expected, int limit) throws IOException {
        GatheredBytes all = new GatheredBytes(expected);
        try {
            return fits(chunks, all, limit)
                    ? new HeldBody(all.take(), false)
                    : new HeldBody(all.start(Math.min(limit, GatheredBytes.START)), true);
        } finally {
            all.clear();
        }
    }

    private static boolean fits(Feed<ByteBuffer> chunks, GatheredBytes all, int limit) throws IOException {
        try {
            while (all.size() <= limit) {
                ByteBuffer chunk = chunks.take();
                if (chunk == null) {
                    return true;
                }
                all.add(chunk);
            }
        } catch (OversizedBody.CutOff e) {
            // The transport has seen more of it than it kept.
        }
        return false;
    }

    /** Enough for a message. */
    byte[] start() {
        return Arrays.copyOf(bytes, Math.min(bytes.length, 64 << 10));
    }
}
