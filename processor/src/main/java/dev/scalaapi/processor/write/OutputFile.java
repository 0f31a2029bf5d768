package dev.scalaapi.processor.write;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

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

    /** What the file holds on disk. */
    public byte[] bytes() {
        byte[] bytes = new byte[content.remaining()];
        content.duplicate().get(bytes);
        return OutputPaths.isJava(path) ? asAscii(bytes) : bytes;
    }

    /** Java with Unicode escapes reads the same whatever encoding the compiler was given. */
    private static byte[] asAscii(byte[] utf8) {
        String text = new String(utf8, StandardCharsets.UTF_8);
        if (text.length() == utf8.length) {
            return utf8;
        }
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
