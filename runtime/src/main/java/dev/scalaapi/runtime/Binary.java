package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.flow.Chunks;
import dev.scalaapi.runtime.internal.flow.FeedSource;
import dev.scalaapi.runtime.internal.flow.FeedStream;
import dev.scalaapi.runtime.internal.flow.PublishedFeed;
import dev.scalaapi.runtime.internal.flow.PullPublisher;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A raw body or a file in a multipart body. It may be larger than the heap. One that is backed by a stream, as a
 * download is, can be read once, and must be read to its end or closed. I/O faults are {@link UncheckedIOException}s.
 */
public final class Binary implements AutoCloseable {
    private final Source source;
    private final @Nullable String fileName;
    private final @Nullable String contentType;

    private sealed interface Source {}

    private record InMemory(ByteBuffer content) implements Source {}

    private record OnDisk(Path file) implements Source {}

    private record Streamed(InputStream stream, long length, AtomicBoolean opened, AtomicBoolean closed)
            implements Source {}

    private Binary(Source source, @Nullable String fileName, @Nullable String contentType) {
        this.source = source;
        this.fileName = fileName;
        this.contentType = contentType;
    }

    public static Binary of(byte[] content) {
        return sharing(content.clone());
    }

    /** Internal. Makes no copy, so nothing may change the array. */
    public static Binary sharing(byte[] content) {
        return new Binary(new InMemory(ByteBuffer.wrap(content)), null, null);
    }

    /** The UTF-8 bytes of the text. */
    public static Binary utf8(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The file's content, read when it is sent, under the file's name. */
    public static Binary of(Path file) {
        Path name = file.getFileName();
        return new Binary(new OnDisk(file), name == null ? null : name.toString(), null);
    }

    /** Content of unknown length that can be read once. */
    public static Binary of(InputStream stream) {
        return of(stream, -1);
    }

    /** Content that can be read once; a negative length means unknown. */
    public static Binary of(InputStream stream, long length) {
        return new Binary(new Streamed(stream, length, new AtomicBoolean(), new AtomicBoolean()), null, null);
    }

    /**
     * Content that a publisher gives, and that can be read once; a negative length means unknown. The publisher is
     * subscribed to now, and cancelled when the content is closed.
     */
    public static Binary from(Flow.Publisher<ByteBuffer> publisher, long length) {
        return of(new FeedStream(PublishedFeed.of(publisher), ""), length);
    }

    /** With null, it has no name. */
    public Binary withFileName(@Nullable String name) {
        return new Binary(source, name, contentType);
    }

    public Binary withContentType(String mediaType) {
        return new Binary(source, fileName, mediaType);
    }

    /** For a file that was received, this is the sender's text: do not use it as a path. */
    public Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    public Optional<String> contentType() {
        return Optional.ofNullable(contentType);
    }

    public OptionalLong length() {
        if (source instanceof InMemory memory) {
            return OptionalLong.of(memory.content().capacity());
        } else if (source instanceof Streamed streamed) {
            return streamed.length() < 0 ? OptionalLong.empty() : OptionalLong.of(streamed.length());
        }
        try {
            return OptionalLong.of(Files.size(((OnDisk) source).file()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether it can be read more than once, as a retry needs. */
    public boolean isRepeatable() {
        return !(source instanceof Streamed);
    }

    /** The content as a stream, which the caller closes. */
    @SuppressWarnings("ByteBufferBackingArray") // The buffer always wraps a whole array.
    public InputStream open() {
        if (source instanceof InMemory memory) {
            return new ByteArrayInputStream(memory.content().array());
        } else if (source instanceof Streamed streamed) {
            if (streamed.opened().getAndSet(true)) {
                throw new IllegalStateException("this content is a stream, and was already read");
            }
            return streamed.stream();
        }
        try {
            return Files.newInputStream(((OnDisk) source).file());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads all of the content into memory. */
    public byte[] bytes() {
        try (InputStream in = open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Internal. Makes no copy of content in memory, so nothing may change the array. */
    @SuppressWarnings("ByteBufferBackingArray")
    public byte[] sharedBytes() {
        return source instanceof InMemory memory ? memory.content().array() : bytes();
    }

    /**
     * The content in pieces, as a subscriber asks for them. A download holds no thread while it waits; other content is
     * read on a background thread. Each subscriber {@linkplain #open opens} the content, and cancelling closes it.
     */
    public Flow.Publisher<ByteBuffer> publisher() {
        return new PullPublisher<>(() -> {
            InputStream in = open();
            return new FeedSource<>(Chunks.closing(in));
        });
    }

    /** Reads all of the content into memory, as UTF-8 for display: other bytes become U+FFFD. */
    public String text() {
        return new String(sharedBytes(), StandardCharsets.UTF_8);
    }

    /** Streams the content into a file, replacing it, and gives the number of bytes. */
    public long saveTo(Path file) {
        try (InputStream in = open()) {
            return Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives up content that is backed by a stream. */
    @Override
    public void close() {
        if (source instanceof Streamed streamed && !streamed.closed().getAndSet(true)) {
            try {
                streamed.stream().close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Content in memory is compared by its bytes; a file by its path; a stream by identity. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Binary binary
                && source.equals(binary.source)
                && Objects.equals(fileName, binary.fileName)
                && Objects.equals(contentType, binary.contentType);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, fileName, contentType);
    }

    @Override
    public String toString() {
        return "Binary(" + contentType().orElse("no content type") + ")";
    }
}
