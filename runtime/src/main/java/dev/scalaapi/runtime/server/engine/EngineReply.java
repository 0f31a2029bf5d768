package dev.scalaapi.runtime.server.engine;

import dev.scalaapi.runtime.Headers;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Flow;

/** A response to send. The engine must close it. Do not implement it. */
public interface EngineReply extends AutoCloseable {
    int status();

    /** Without {@code Content-Type}, {@code Content-Length} and {@code Transfer-Encoding}. */
    Headers headers();

    Optional<String> contentType();

    /** The {@code Content-Length}, if there is one. The answer to a HEAD tells it of a body that it does not have. */
    OptionalLong length();

    /** The whole body, if it is in memory or there is none, to send in place of {@link #body}. Do not change the bytes. */
    Optional<ByteBuffer> wholeBody();

    /**
     * For one subscriber, who keeps the buffers and must not block. Send the headers and each buffer at once, since the
     * next may be long in coming. If it fails, break the connection off, so that the caller can tell.
     */
    Flow.Publisher<ByteBuffer> body();

    /** Says that the response was sent or given up. It ends the body, removes uploads and logs the request, once. */
    @Override
    void close();
}
