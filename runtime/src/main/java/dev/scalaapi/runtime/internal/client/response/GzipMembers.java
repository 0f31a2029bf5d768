package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.internal.flow.Parser;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Unzips all members of a gzipped body (RFC 1952). The JDK's stream must block, and recurses for each empty member. A
 * buffer that this gives is overwritten by the next.
 */
final class GzipMembers implements Parser<ByteBuffer> {
    private static final int MAGIC = 0x8b1f;

    /** The parts of a member in their order, each with its size if that is fixed, and the flag that it depends on. */
    private enum Part {
        MAGIC(2, 0),
        METHOD(1, 0),
        FLAGS(1, 0),
        TIME_AND_SYSTEM(6, 0),
        EXTRA_LENGTH(2, 4),
        EXTRA(0, 4),
        NAME(0, 8),
        COMMENT(0, 16),
        HEADER_CHECKSUM(2, 2),
        CONTENT(0, 0),
        TRAILER(8, 0);

        private static final Part[] ALL = values();

        final int size;
        final int flag;

        Part(int size, int flag) {
            this.size = size;
            this.flag = flag;
        }

        @SuppressWarnings("EnumOrdinal")
        Part next() {
            return ALL[(ordinal() + 1) % ALL.length];
        }
    }

    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] unzipped = new byte[8192];
    private Part part = Part.MAGIC;
    private int flags;
    private int extraLength;
    private boolean hadMember;
    private boolean ended;

    /** How many bytes of the part have come, and the number that they make. */
    private int count;

    private long value;

    @Override
    public @Nullable ByteBuffer next(ByteBuffer bytes) throws IOException {
        while (!ended) {
            if (part == Part.CONTENT) {
                int length = inflate(bytes);
                if (length > 0) {
                    checksum.update(unzipped, 0, length);
                    return ByteBuffer.wrap(unzipped, 0, length);
                } else if (inflater.finished()) {
                    advance();
                    continue;
                }
            }
            if (!bytes.hasRemaining()) {
                break;
            } else if (part != Part.CONTENT) {
                read(bytes.get() & 0xFF);
            }
        }
        return null;
    }

    private int inflate(ByteBuffer bytes) throws ZipException {
        try {
            inflater.setInput(bytes);
            return inflater.finished() ? 0 : inflater.inflate(unzipped);
        } catch (DataFormatException e) {
            throw new ZipException("the gzipped body is corrupt: " + e.getMessage());
        }
    }

    private void read(int next) throws ZipException {
        value |= count < Long.BYTES ? (long) next << (Byte.SIZE * count++) : 0;
        boolean isWhole = switch (part) {
            case NAME, COMMENT -> next == 0;
            case EXTRA -> --extraLength == 0;
            default -> count == part.size;
        };
        if (isWhole) {
            check();
            advance();
        }
    }

    private void check() throws ZipException {
        if (part == Part.MAGIC && value != MAGIC && hadMember) {
            // Like gzip itself, pass over what follows the last member.
            ended = true;
            inflater.end();
        } else if ((part == Part.MAGIC && value != MAGIC) || (part == Part.METHOD && value != 8)) {
            throw new ZipException("the body is not in gzip format");
        } else if (part == Part.FLAGS) {
            flags = (int) value;
        } else if (part == Part.EXTRA_LENGTH) {
            extraLength = (int) value;
        } else if (part == Part.TRAILER) {
            if (value != ((inflater.getBytesWritten() << Integer.SIZE) | checksum.getValue())) {
                throw new ZipException("the gzipped body is corrupt: its checksum is wrong");
            }
            hadMember = true;
            inflater.reset();
            checksum.reset();
        }
    }

    private void advance() {
        count = 0;
        value = 0;
        do {
            part = part.next();
        } while ((flags & part.flag) != part.flag || (part == Part.EXTRA && extraLength == 0));
    }

    @Override
    public @Nullable ByteBuffer finish() throws IOException {
        inflater.end();
        if (part != Part.MAGIC || (count > 0 && (!hadMember || value == (MAGIC & 0xFF)))) {
            throw new EOFException("the gzipped body was cut short");
        }
        return null;
    }

    @Override
    public boolean hasEnded() {
        return ended;
    }
}
