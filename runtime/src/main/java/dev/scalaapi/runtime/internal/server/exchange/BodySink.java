package dev.scalaapi.runtime.internal.server.exchange;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Takes the bytes of a request's body as they arrive. */
public interface BodySink {
    void accept(ByteBuffer bytes) throws IOException;
}
