package dev.scalaapi.processor.locate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** The length and 64 bits of CRC, to notice edits. A cold JVM computes these at full speed, unlike SHA-256. */
public final class Checksum {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();
    private long length;

    public Checksum add(byte[] bytes) {
        return add(bytes, bytes.length);
    }

    public Checksum add(String text) {
        return add((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    }

    /** Reads the stream to its end, and closes it. */
    public Checksum add(InputStream content) throws IOException {
        try (content) {
            byte[] buffer = new byte[1 << 14];
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                add(buffer, count);
            }
        }
        return this;
    }

    private Checksum add(byte[] bytes, int count) {
        first.update(bytes, 0, count);
        second.update(bytes, 0, count);
        length += count;
        return this;
    }

    public String value() {
        return length + "-" + Long.toHexString(first.getValue() << 32 | second.getValue());
    }
}
