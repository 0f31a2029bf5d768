package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import java.nio.ByteBuffer;

/**
 * Finds where the items of a stream end, and keeps none of their bytes. The parsers gather an item in memory, so they get
 * only whole ones, for which there is room.
 */
final class ItemEnds {
    private static final int RECORD_SEPARATOR = 0x1E;
    private static final int DATA_PREFIX = "data: ".length();

    /** Room for the other fields of an event. Its parser holds the data to the exact limit. */
    private static final int MARGIN = 64 << 10;

    private final int limit;
    private final boolean isEvents;
    private final boolean mayBeIndented;
    private boolean isSequence;

    private long earlierLines;
    private long line;
    private int first;
    private boolean afterReturn;
    private int depth;
    private boolean inString;
    private boolean isEscaped;

    ItemEnds(Representation representation, int limit) {
        this.limit = limit;
        isEvents = representation.format() == Format.EVENTS;
        mayBeIndented = MediaType.parse(representation.mediaType()).essence().equals(MediaType.JSON);
    }

    /** Takes bytes up to the end of the next item, and tells whether that came. Throws a 413. */
    boolean skipToEnd(ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            byte each = bytes.get();
            boolean endsNoLine = afterReturn && each == '\n';
            afterReturn = each == '\r';
            if (each != '\n' && each != '\r' && (isEvents || each != RECORD_SEPARATOR)) {
                inLine(each);
            } else if (!endsNoLine && endsItem(each)) {
                earlierLines = 0;
                return true;
            }
        }
        return false;
    }

    private void inLine(byte each) {
        first = line == 0 ? each : first;
        line++;
        checkSize();
        if (mayBeIndented || isSequence) {
            if (each == '"' && !isEscaped) {
                inString = !inString;
            } else if (!inString) {
                depth += each == '{' || (isSequence && each == '[') ? 1 : 0;
                depth -= each == '}' || (isSequence && each == ']') ? 1 : 0;
            }
            isEscaped = !isEscaped && each == '\\';
        }
    }

    private boolean endsItem(byte end) {
        // A comment between events is a heartbeat, of which any number may come.
        boolean endsEvent = line == 0 || (first == ':' && earlierLines == 0);
        isSequence |= end == RECORD_SEPARATOR;
        depth = end == RECORD_SEPARATOR ? 0 : Math.max(0, depth);
        checkSize();
        earlierLines += Math.max(1, isEvents ? line - DATA_PREFIX : line);
        line = 0;
        inString = false;
        isEscaped = false;
        return isEvents ? endsEvent : depth == 0;
    }

    private void checkSize() {
        if (line > limit || earlierLines + line > (long) limit + (isEvents ? MARGIN : 0)) {
            throw Refusals.tooLarge("An item", limit);
        }
    }
}
