package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Headers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One request and its response, as an HTTP engine offers them. */
public interface Exchange {
    /** How much of a refused body is read and dropped. If we closed while the client sends, it might miss the reply. */
    long MOST_DISCARDED = 64 << 20;

    /**
     * The path below the one at which the server is mounted. If the request spells that one in another way, we cannot
     * tell where the container took it to end, and give the empty path, which no operation has.
     */
    static String pathBelow(String context, String whole) {
        return whole.startsWith(context) && whole.startsWith("/", context.length())
                ? whole.substring(context.length())
                : "";
    }

    String method();

    /** Still escaped, and without the path at which the server is mounted. */
    String rawPath();

    /** Whether the engine is the application's, whose rules see the path without its {@code ;parameters}. */
    boolean isInContainer();

    @Nullable
    String rawQuery();

    @Nullable
    String header(String name);

    List<String> headerLines(String name);

    Headers headers();

    String remoteAddress();

    @Nullable
    Object attribute(String name);

    void setAttribute(String name, Object value);

    /** Negative if it is not known. */
    long contentLength();

    /** Whether a body of unknown length follows the headers: in chunks, or in frames of HTTP/2. */
    boolean hasUnsizedBody();

    /**
     * Passes the body on as it arrives. It fails with the sink's exception, or with
     * an {@code ErrorReply} if the body stalls or breaks off.
     */
    CompletableFuture<?> readBody(Sink sink);

    /** The body, for a reader that blocks. */
    InputStream bodyStream();

    /** Exempts the time that a handler takes from the idle timeout. */
    void allowSlowHandler();

    /** Sets the status and headers. The length is negative if it is not known. */
    void respond(int status, Headers headers, @Nullable String contentType, long length);

    /** Sends the next bytes of the body at once, and blocks until they are gone. */
    void write(ByteBuffer bytes) throws IOException;

    /** Sends the last bytes without blocking. {@code done} runs once, whether or not they arrive. */
    void finish(ByteBuffer bytes, Runnable done);

    /** Ends a response that was begun in such a way that the client can tell that it is incomplete. */
    void abort(Throwable cause);

    /** Runs work that may block. */
    void execute(Runnable work);

    /** Takes bytes that are valid only during the call. */
    interface Sink {
        void accept(ByteBuffer bytes) throws IOException;
    }
}
