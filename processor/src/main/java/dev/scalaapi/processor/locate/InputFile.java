package dev.scalaapi.processor.locate;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** A file that was found. */
public final class InputFile {
    private static final int MOST_MEGABYTES = 128;
    static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private final String name;
    private final StoredFile stored;

    InputFile(String name, StoredFile stored) {
        this.name = name;
        this.stored = stored;
    }

    /** The name as the user would write it: relative, and the same on every machine. */
    public String name() {
        return name;
    }

    /** Equal for two spellings of one file. Never shown, as it differs between machines. */
    public String identity() {
        return stored.identity();
    }

    public Location start() {
        return new Location(name, 1, 1, Pointer.ROOT);
    }

    /** The content; empty, with an error, if the file is unreadable or too large. */
    public Optional<byte[]> bytes(Problems problems) {
        if (stored.size() <= MOST_BYTES) {
            try (InputStream in = stored.content().open()) {
                byte[] bytes = stored.realPath() != null ? in.readAllBytes() : in.readNBytes(MOST_BYTES + 1);
                if (bytes.length <= MOST_BYTES) {
                    return Optional.of(bytes);
                }
            } catch (IOException e) {
                problems.error(start(), "cannot read the file: " + e.getMessage());
                return Optional.empty();
            }
        }
        problems.error(start(), "the file is larger than the limit of " + MOST_MEGABYTES + " MB");
        return Optional.empty();
    }

    /** The content as text, without a byte-order mark; empty, with an error, if it is not Unicode. */
    public Optional<String> text(Problems problems) {
        return bytes(problems).flatMap(bytes -> TextDecoder.decode(bytes, name, problems));
    }

    StoredFile stored() {
        return stored;
    }
}
