package dev.scalaapi.runtime.internal.server.jetty;

import java.nio.ByteBuffer;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IteratingNestedCallback;

/**
 * Writes a large body a slice at a time. The JDK copies each write through a direct buffer of its size, which the
 * thread then keeps, so whole bodies would exhaust direct memory.
 */
final class SlicedWrite extends IteratingNestedCallback {
    private static final int SLICE_BYTES = 64 * 1024;

    private final Response response;
    private final boolean isLast;
    private final ByteBuffer bytes;

    private SlicedWrite(Response response, boolean isLast, ByteBuffer bytes, Callback done) {
        super(done);
        this.response = response;
        this.isLast = isLast;
        this.bytes = bytes;
    }

    static void write(Response response, boolean isLast, ByteBuffer bytes, Callback done) {
        if (bytes.remaining() <= SLICE_BYTES) {
            response.write(isLast, bytes, done);
        } else {
            new SlicedWrite(response, isLast, bytes, done).iterate();
        }
    }

    @Override
    protected Action process() {
        if (!bytes.hasRemaining()) {
            return Action.SUCCEEDED;
        }
        ByteBuffer slice = bytes.slice(bytes.position(), Math.min(SLICE_BYTES, bytes.remaining()));
        bytes.position(bytes.position() + slice.remaining());
        response.write(isLast && !bytes.hasRemaining(), slice, this);
        return Action.SCHEDULED;
    }
}
