package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Binary;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What one request's body takes of the {@link MemoryBudget}, and its temporary files. Bytes for which there is no room wait
 * on disk, so that neither many nor stalled uploads can exhaust the heap or shut others out.
 */
public final class BodyStorage {
    private static final MemoryBudget BUDGET = MemoryBudget.OF_JVM;
    static final int ALWAYS_IN_MEMORY = 8 * 1024;
    private static final int MOST_IN_MEMORY = 4 << 20;

    /** A socket takes about this much without the caller reading. */
    public static final int LARGEST_UNPARKED = 64 << 10;

    /** The JDK copies each read or write through a direct buffer of its size, which the thread then keeps. */
    static final int SLICE_BYTES = 32 * 1024;

    /** A future that never completes must not keep its room for good. */
    private static final Executor AT_THE_LATEST = CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES, Runnable::run);

    private final Path directory;
    private final List<TempFile> files = new ArrayList<>(0);
    private long inMemory;
    private long borrowed;
    private MemoryBudget.@Nullable Claim claim;

    /** A middleware may answer, as after a time-out, while another thread still stores the body. */
    private boolean released;

    private boolean isHandled;

    record TempFile(Path path, FileChannel channel) {
        void append(ByteBuffer bytes) throws IOException {
            while (bytes.hasRemaining()) {
                ByteBuffer slice = bytes.slice(bytes.position(), Math.min(SLICE_BYTES, bytes.remaining()));
                bytes.position(bytes.position() + channel.write(slice));
            }
        }
    }

    BodyStorage(Path directory) {
        this.directory = directory;
    }

    /** Claims room for a value in place of any earlier one. Throws a 413, or fails with a 503. */
    public CompletableFuture<?> hold(long weight) {
        keep(0);
        return own(BUDGET.claim(weight)).granted;
    }

    /** The same for a value that has not been weighed and need not be, if this much is idle. */
    public boolean holdIfIdle(long bound) {
        keep(0);
        MemoryBudget.Claim idle = BUDGET.claimIfIdle(bound);
        if (idle != null) {
            own(idle);
        }
        return idle != null;
    }

    private MemoryBudget.Claim own(MemoryBudget.Claim made) {
        synchronized (this) {
            if (!released) {
                claim = made;
                return made;
            }
        }
        made.release();
        throw MemoryBudget.busy();
    }

    /** Gives back all but this much of the claim. */
    public void keep(long weight) {
        MemoryBudget.Claim held;
        synchronized (this) {
            held = claim;
            claim = weight == 0 ? null : claim;
        }
        // Without the lock, as this may let other requests go on.
        if (held != null) {
            held.shrinkTo(weight);
        }
    }

    /** Says whether a handler has the value, which stays in the heap even if a middleware has answered. */
    public void setHandled(boolean hasValue) {
        synchronized (this) {
            isHandled = hasValue;
            if (hasValue || !released) {
                return;
            }
        }
        keep(0);
    }

    /** Moves a large reply from the body's claim to where arriving bytes wait: their share of the heap, or a file. */
    PreparedReply park(PreparedReply reply) {
        byte[] bytes = reply.bytes();
        if (bytes.length <= LARGEST_UNPARKED || !hasClaim()) {
            return reply;
        }
        PreparedReply parked = reply.from(null);
        try {
            if (!borrow(bytes.length)) {
                TempFile file = newFile();
                file.append(ByteBuffer.wrap(bytes));
                parked = reply.sentFrom(Binary.of(file.path()));
            }
            keep(0);
        } catch (IOException noDisk) {
            // It stays under the claim.
        }
        return parked;
    }

    private synchronized boolean hasClaim() {
        return claim != null;
    }

    /** For what cannot wait on disk. Throws a 503. */
    public void reserveOrRefuse(int bytes) {
        if (!borrow(bytes)) {
            throw MemoryBudget.busy();
        }
    }

    /** Whether this many more bytes may be kept in memory. */
    synchronized boolean reserve(int bytes) {
        long total = inMemory + bytes;
        if (released || total > MOST_IN_MEMORY || (total > ALWAYS_IN_MEMORY && !borrow(bytes))) {
            return false;
        }
        inMemory = total;
        return true;
    }

    private synchronized boolean borrow(int bytes) {
        boolean isGranted = !released && BUDGET.reserve(bytes);
        borrowed += isGranted ? bytes : 0;
        return isGranted;
    }

    synchronized void unreserve(int bytes) {
        long returned = Math.min(borrowed, bytes);
        inMemory -= bytes;
        borrowed -= returned;
        if (returned > 0) {
            BUDGET.unreserve(returned);
        }
    }

    synchronized boolean hasFiles() {
        return !files.isEmpty();
    }

    synchronized TempFile newFile() throws IOException {
        if (released) {
            throw new IOException("the request has been answered");
        }
        Path path = Files.createTempFile(directory, "scalaapi-upload-", ".tmp");
        try {
            TempFile file =
                    new TempFile(path, FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE));
            files.add(file);
            return file;
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    synchronized void remove(TempFile file) {
        files.remove(file);
        try {
            file.channel().close();
            Files.deleteIfExists(file.path());
        } catch (IOException e) {
            ErrorLog.report("Failed to remove the upload " + file.path(), e);
        }
    }

    void release() {
        boolean isStillUsed;
        synchronized (this) {
            isStillUsed = isHandled && claim != null && claim.granted.isDone();
            released = true;
            if (borrowed > 0) {
                BUDGET.unreserve(borrowed);
                borrowed = 0;
            }
            while (!files.isEmpty()) {
                remove(files.get(0));
            }
        }
        if (isStillUsed) {
            AT_THE_LATEST.execute(() -> keep(0));
        } else {
            keep(0);
        }
    }
}
