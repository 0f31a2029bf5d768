package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.text.ExactText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code text/event-stream} as the HTML standard does, but keeps a last event that lacks its blank line, and an
 * error that lacks data.
 */
final class EventReader implements ItemReader<RawEvent> {
    private static final Pattern MILLISECONDS = Pattern.compile("0|[1-9][0-9]{0,17}");

    private final LineReader lines;
    private boolean begun;
    private String lastId = "";

    EventReader(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public @Nullable RawEvent next() throws IOException {
        StringBuilder data = new StringBuilder();
        String name = "";
        String retry = "";
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (line.isEmpty() && isEvent(name, data)) {
                break;
            }
            int colon = line.indexOf(':');
            String field = colon < 0 ? line : line.substring(0, colon);
            String value = colon < 0 ? "" : line.substring(line.startsWith(" ", colon + 1) ? colon + 2 : colon + 1);
            if (field.equals("data")) {
                lines.checkSize((long) data.length() + value.length());
                data.append(value).append('\n');
            } else if (field.equals("event") || line.isEmpty()) {
                name = value;
            } else if (field.equals("id") && value.indexOf('\0') < 0) {
                lastId = value;
            } else if (field.equals("retry") && MILLISECONDS.matcher(value).matches()) {
                retry = value;
            }
        }
        return isEvent(name, data)
                ? new RawEvent(name, lastId, retry, data.substring(0, Math.max(0, data.length() - 1)))
                : null;
    }

    private static boolean isEvent(String name, StringBuilder data) {
        return !data.isEmpty() || name.equalsIgnoreCase("error");
    }

    private @Nullable String nextLine() throws IOException {
        byte[] bytes = lines.next();
        if (bytes == null) {
            return null;
        }
        String line;
        try {
            line = ExactText.of(bytes, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notText) {
            throw new DecodeException("$", "an event is not UTF-8 text");
        }
        boolean marked = !begun && line.startsWith("\uFEFF");
        begun = true;
        return marked ? line.substring(1) : line;
    }
}
