package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.Binary;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;

/** Reads pieces one after the other, opening each only when it is reached. */
public final class JoinedStream extends InputStream {
    private final Iterator<Binary> pieces;
    private final Runnable onClose;
    private volatile InputStream current = InputStream.nullInputStream();

    public JoinedStream(Iterator<Binary> pieces, Runnable onClose) {
        this.pieces = pieces;
        this.onClose = onClose;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = current.read(into, offset, length);
        while (count < 0 && pieces.hasNext()) {
            current.close();
            current = pieces.next().open();
            count = current.read(into, offset, length);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        try {
            current.close();
        } finally {
            onClose.run();
        }
    }
}
