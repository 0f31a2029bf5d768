package dev.scalaapi.runtime.internal.server.exchange;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * The memory and temporary files that one request's body takes. All requests of the JVM share an eighth of the heap,
 * and the rest waits on disk, so that neither many nor stalled uploads can exhaust it or shut others out.
 */
public final class BodyStorage {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final int ALWAYS_IN_MEMORY = 8 * 1024;
    private static final int MOST_IN_MEMORY = 4 << 20;
    private static final AtomicLong SHARED_BYTES = new AtomicLong(HEAP / 8);

    /** Decoded values are many times the size of their text, so only this many KiB are decoded at once. */
    private static final int DECODING_ROOM = (int) Math.min(Integer.MAX_VALUE, HEAP / 64 / 1024);

    private static final int DECODED_FREELY = 32 * 1024;
    private static final Semaphore DECODING = new Semaphore(DECODING_ROOM, true);

    private final Path directory;
    private final List<TempFile> files = new ArrayList<>(0);
    private long inMemory;
    private long borrowed;

    /** A middleware may answer, as after a time-out, while another thread still stores the body. */
    private boolean released;

    record TempFile(Path path, FileChannel channel) {}

    BodyStorage(Path directory) {
        this.directory = directory;
    }

    public static <T> T decoding(long size, Supplier<T> work) {
        if (size <= DECODED_FREELY) {
            return work.get();
        }
        int permits = (int) Math.min(DECODING_ROOM, size / 1024);
        DECODING.acquireUninterruptibly(permits);
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            ErrorLog.report("A body of " + size + " bytes did not fit the heap; lower maxBodyBytes", e);
            throw Refusals.of(413, "The body is too large for this server.");
        } finally {
            DECODING.release(permits);
        }
    }

    /** Whether this many more bytes may be kept in memory. */
    synchronized boolean reserve(int bytes) {
        if (released || inMemory + bytes > MOST_IN_MEMORY) {
            return false;
        } else if (inMemory + bytes > ALWAYS_IN_MEMORY) {
            if (SHARED_BYTES.addAndGet(-bytes) < 0) {
                SHARED_BYTES.addAndGet(bytes);
                return false;
            }
            borrowed += bytes;
        }
        inMemory += bytes;
        return true;
    }

    synchronized TempFile newFile() throws IOException {
        if (released) {
            throw new IOException("the request has been answered");
        }
        Path path = Files.createTempFile(directory, "scalaapi-upload-", ".tmp");
        try {
            TempFile file = new TempFile(path, FileChannel.open(path, StandardOpenOption.WRITE));
            files.add(file);
            return file;
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    synchronized void release() {
        released = true;
        if (borrowed > 0) {
            SHARED_BYTES.addAndGet(borrowed);
            borrowed = 0;
        }
        for (TempFile file : files) {
            try {
                file.channel().close();
                Files.deleteIfExists(file.path());
            } catch (IOException e) {
                ErrorLog.report("Failed to remove the upload " + file.path(), e);
            }
        }
        files.clear();
    }
}
