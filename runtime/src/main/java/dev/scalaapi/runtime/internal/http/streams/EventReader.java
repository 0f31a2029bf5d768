package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code text/event-stream} as the HTML standard does, but keeps a last event that lacks its blank line. */
final class EventReader<T> implements ItemReader<ServerSentEvent<T>> {
    /** OpenAI, and the many that imitate it, close a stream of JSON with this, which is no JSON. */
    private static final String END_MARKER = "[DONE]";

    private final LineReader lines;
    private final Shaped<T> codec;
    private final Function<byte[], T> decoder;
    private boolean begun;
    private String lastId = "";

    EventReader(LineReader lines, Shaped<T> codec, Function<byte[], T> decoder) {
        this.decoder = decoder;
        this.lines = lines;
        this.codec = codec;
    }

    @Override
    public @Nullable ServerSentEvent<T> next() throws IOException {
        StringBuilder data = new StringBuilder();
        String name = "";
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (line.isEmpty() && !data.isEmpty()) {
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
            }
        }
        if (data.isEmpty() || (!isText() && data.toString().strip().equals(END_MARKER))) {
            return null;
        }
        ServerSentEvent<T> event = ServerSentEvent.ofText(data.substring(0, data.length() - 1), this::decode);
        event = name.isEmpty() ? event : event.withName(name);
        return lastId.isEmpty() ? event : event.withId(lastId);
    }

    private T decode(String text) {
        return isText() ? Casts.value(text) : decoder.apply(text.getBytes(StandardCharsets.UTF_8));
    }

    private boolean isText() {
        return codec.shape().bare() == Shape.Scalar.STRING;
    }

    private @Nullable String nextLine() throws IOException {
        byte[] bytes = lines.next();
        if (bytes == null) {
            return null;
        }
        String line = new String(bytes, StandardCharsets.UTF_8);
        boolean marked = !begun && line.startsWith("\uFEFF");
        begun = true;
        return marked ? line.substring(1) : line;
    }
}
