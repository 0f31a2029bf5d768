package dev.scalaapi.runtime.internal.client.response;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unzips all members of a gzipped stream, however long the pause between two. */
final class GzipMembers extends GZIPInputStream {
    GzipMembers(InputStream zipped) throws IOException {
        super(new FilterInputStream(zipped) {
            /** Java 17 looks for another member only if this is not zero. */
            @Override
            public int available() {
                return 1;
            }
        });
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        if (count < 0) {
            // The JDK takes a fault between two members for the end. A download throws its fault again.
            in.read();
        }
        return count;
    }
}
