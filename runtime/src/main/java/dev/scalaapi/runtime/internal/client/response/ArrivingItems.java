package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.http.streams.ItemReader;
import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The items of a streamed response. The connection is given up at their end, at a fault, or when asked. */
final class ArrivingItems implements Iterator<Object> {
    private final Opener opener;
    private final Binary body;
    private final Function<IOException, RuntimeException> explain;
    private @Nullable ItemReader<?> reader;
    private @Nullable Object next;
    private volatile boolean closed;

    /** Opening may wait for the first bytes, so it is left to the thread that reads. */
    interface Opener {
        ItemReader<?> open() throws IOException;
    }

    ArrivingItems(Opener opener, Binary body, Function<IOException, RuntimeException> explain) {
        this.opener = opener;
        this.body = body;
        this.explain = explain;
    }

    @Override
    public boolean hasNext() {
        if (next == null && !closed) {
            next = read();
            if (next == null) {
                close();
            }
        }
        return next != null;
    }

    private @Nullable Object read() {
        try {
            if (reader == null) {
                reader = opener.open();
            }
            return reader.next();
        } catch (RuntimeException failure) {
            close();
            throw failure;
        } catch (IOException e) {
            if (closed) {
                return null;
            }
            close();
            throw explain.apply(e);
        }
    }

    @Override
    public Object next() {
        Object item = hasNext() ? next : null;
        if (item == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return item;
    }

    /** Another thread may call this, to end a read that waits. */
    void close() {
        closed = true;
        RequestPayload.closeQuietly(body);
    }
}
