package dev.scalaapi.processor.write;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * A rendered file. One whose path ends in {@code .java} is compiled.
 *
 * @param path relative to the root of the generated tree, with forward slashes
 */
public record OutputFile(String path, ByteBuffer content) {
    public static OutputFile ofText(String path, String text) {
        return new OutputFile(path, ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
    }

    public String text() {
        return StandardCharsets.UTF_8.decode(content.duplicate()).toString();
    }
}
