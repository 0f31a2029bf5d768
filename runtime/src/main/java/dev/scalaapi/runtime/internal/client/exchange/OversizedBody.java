package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.flow.GatheredBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The start of a body that is over the size limit. It ends with a fault, so that no reader takes it for the whole. */
public final class OversizedBody extends InputStream {
    private final ByteArrayInputStream start;

    /** Thrown where the rest would be. */
    public static final class CutOff extends IOException {
        private static final long serialVersionUID = 1L;

        private CutOff() {
            super("the body is larger than the limit; see ClientConfig.withMaxResponseBytes");
        }
    }

    private OversizedBody(byte[] start) {
        this.start = new ByteArrayInputStream(start);
    }

    /** Under a small limit it is just a byte too long, as any transport may give it. */
    public static Binary of(GatheredBytes arrived, int limit) {
        return limit <= GatheredBytes.START
                ? Binary.sharing(arrived.start(limit + 1))
                : Binary.of(new OversizedBody(arrived.start(GatheredBytes.START)));
    }

    @Override
    public int read() throws IOException {
        return unlessEnd(start.read());
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        return wanted == 0 ? 0 : unlessEnd(start.read(into, offset, wanted));
    }

    private static int unlessEnd(int result) throws CutOff {
        if (result < 0) {
            throw new CutOff();
        }
        return result;
    }
}
