package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Binary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A body that is streamed to the JDK's client. It reports progress, and keeps its own faults apart from the network's. */
final class Upload {
    private final Binary content;
    private final Runnable onProgress;
    private volatile @Nullable InputStream opened;
    private volatile @Nullable RuntimeException fault;

    Upload(Binary content, Runnable onProgress) {
        this.content = content;
        this.onProgress = onProgress;
    }

    /** The content is opened on the first read: the JDK asks again if a pooled connection turns out to be dead. */
    InputStream open() {
        return new InputStream() {
            private @Nullable InputStream source;

            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                try {
                    if (source == null) {
                        closeOpened();
                        source = content.open();
                        opened = source;
                    }
                    int count = source.read(into, offset, length);
                    onProgress.run();
                    return count;
                } catch (IOException e) {
                    throw failed(new UncheckedIOException("cannot read the body to send: " + e.getMessage(), e));
                } catch (RuntimeException e) {
                    throw failed(e);
                }
            }
        };
    }

    private RuntimeException failed(RuntimeException cause) {
        fault = cause;
        return cause;
    }

    void throwAnyFault() {
        RuntimeException known = fault;
        if (known != null) {
            throw known;
        }
    }

    void close() {
        closeOpened();
        Payload.giveUp(content);
    }

    private void closeOpened() {
        InputStream stream = opened;
        if (stream != null) {
            Payload.giveUp(Binary.of(stream));
        }
    }
}
