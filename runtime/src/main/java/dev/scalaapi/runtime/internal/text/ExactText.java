package dev.scalaapi.runtime.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Turns bytes into text, and never puts a stand-in for those that the charset does not have. */
public final class ExactText {
    private ExactText() {}

    /** Throws {@link IllegalArgumentException}. */
    public static String of(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        // The quick way marks each fault with this character, but the text may also have it.
        if (text.indexOf('\uFFFD') >= 0 && !isValid(bytes, charset)) {
            throw new IllegalArgumentException("the bytes are not " + charset.name() + " text");
        }
        return text;
    }

    public static boolean isValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        // All of the text would take twice the room of the bytes.
        CharBuffer piece = CharBuffer.allocate(1024);
        CoderResult result;
        do {
            result = decoder.decode(in, piece.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
