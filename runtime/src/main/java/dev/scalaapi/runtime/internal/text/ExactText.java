package dev.scalaapi.runtime.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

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
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
