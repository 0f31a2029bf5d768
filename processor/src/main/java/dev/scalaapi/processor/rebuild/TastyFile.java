package dev.scalaapi.processor.rebuild;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file of typed trees that Scala 3 writes beside a class, and reads in its place. */
final class TastyFile {
    private static final int MAGIC = 0x5CA1AB1F;

    private TastyFile() {}

    /** Whether the file is there, and ends where its last section does. */
    static boolean isWhole(Path file) {
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
            if (in.readInt() != MAGIC) {
                return false;
            }
            for (int versionParts = 3; versionParts > 0; versionParts--) {
                number(in);
            }
            in.skipNBytes(number(in) + 16); // The compiler's name, and a UUID.
            in.skipNBytes(number(in)); // The table of names.
            do {
                number(in); // The section's name.
                in.skipNBytes(number(in));
            } while (in.available() > 0);
            return true;
        } catch (IOException damaged) {
            return false;
        }
    }

    /** Seven bits in each byte; the last one has its top bit set. */
    private static long number(DataInputStream in) throws IOException {
        long value = 0;
        int next;
        do {
            next = in.readUnsignedByte();
            value = value << 7 | (next & 0x7F);
        } while (next < 0x80);
        return value;
    }
}
