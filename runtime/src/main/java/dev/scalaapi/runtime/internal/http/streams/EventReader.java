package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.flow.GatheredBytes;
import dev.scalaapi.runtime.internal.text.ExactText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code text/event-stream} as the HTML standard does, but keeps an error that lacks data. */
final class EventReader {
    private static final Pattern MILLISECONDS = Pattern.compile("[0-9]{1,18}");

    private final LineReader lines;
    private final GatheredBytes data = new GatheredBytes();
    private boolean hasData;
    private String name = "";
    private String retry = "";
    private String id;
    private boolean begun;
    private boolean isCutOff;

    /** An id counts only once its event is whole. */
    private String lastId;

    private @Nullable Duration reconnectionTime;

    EventReader(int limit, String lastId) {
        this.lines = new LineReader(limit, data);
        this.id = lastId;
        this.lastId = lastId;
    }

    String lastId() {
        return lastId;
    }

    @Nullable
    Duration reconnectionTime() {
        return reconnectionTime;
    }

    /** The next event, or null if the bytes end first. */
    @Nullable
    RawEvent next(ByteBuffer bytes) throws IOException {
        for (byte[] line = lines.next(bytes); line != null; line = lines.next(bytes)) {
            if (!readField(line)) {
                lastId = id;
                RawEvent event = dispatch();
                if (event != null) {
                    return event;
                }
            }
        }
        return null;
    }

    /** What has come of an event that lacks its blank line. */
    @Nullable
    RawEvent unfinished() throws IOException {
        isCutOff = true;
        readField(lines.rest());
        return dispatch();
    }

    /** False for a blank line. */
    private boolean readField(byte[] line) throws IOException {
        int start = begun ? 0 : LineReader.afterOrderMark(line);
        begun = true;
        int colon = start;
        while (colon < line.length && line[colon] != ':') {
            colon++;
        }
        int from = Math.min(line.length, colon + 1 < line.length && line[colon + 1] == ' ' ? colon + 2 : colon + 1);
        // No field has a longer name.
        String field = new String(line, start, Math.min(colon - start, 6), StandardCharsets.ISO_8859_1);
        if (field.equals("data")) {
            addData(ByteBuffer.wrap(line, from, line.length - from));
        } else if (field.equals("event") || field.equals("id") || field.equals("retry")) {
            set(field, text(Arrays.copyOfRange(line, from, line.length)));
        }
        return start < line.length;
    }

    private void addData(ByteBuffer value) throws IOException {
        if (hasData) {
            data.add(ByteBuffer.wrap(new byte[] {'\n'}));
        }
        hasData = true;
        lines.checkSize(data.size() + value.remaining());
        data.add(value);
    }

    private void set(String field, String value) {
        if (field.equals("event")) {
            name = value;
        } else if (field.equals("id") && value.indexOf('\0') < 0) {
            id = value;
        } else if (field.equals("retry")
                && !isCutOff
                && MILLISECONDS.matcher(value).matches()) {
            long millis = Long.parseLong(value);
            reconnectionTime = Duration.ofMillis(millis);
            retry = String.valueOf(millis);
        }
    }

    private @Nullable RawEvent dispatch() throws IOException {
        RawEvent event = null;
        if (hasData || name.equalsIgnoreCase("error")) {
            event = new RawEvent(name, id, retry, text(data.take()));
            retry = "";
        }
        hasData = false;
        name = "";
        return event;
    }

    private String text(byte[] bytes) {
        try {
            // The cut may have gone through a character.
            return isCutOff ? new String(bytes, StandardCharsets.UTF_8) : ExactText.of(bytes, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notText) {
            throw new DecodeException("$", "an event is not UTF-8 text");
        }
    }
}
