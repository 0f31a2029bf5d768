package dev.scalaapi.runtime.internal.http.forms;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Hears of each part, in order. */
public interface PartListener {
    void begin(PartHead head) throws IOException;

    void content(ByteBuffer bytes) throws IOException;

    void end() throws IOException;
}
