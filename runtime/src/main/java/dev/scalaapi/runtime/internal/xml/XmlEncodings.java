package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a document's bytes into text. The JDK's parser could, but it prints every fault in them to standard error. */
final class XmlEncodings {
    private static final int LONGEST_DECLARATION = 200;
    private static final Pattern DECLARED = Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");

    private XmlEncodings() {}

    /** As in RFC 7303, a byte order mark decides, then the content type's charset, then the document's declaration. */
    static String decode(byte[] bytes, @Nullable String labelled) {
        Charset charset = charsetOf(bytes, labelled);
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new DecodeFailure("malformed XML: the bytes are not " + charset.name());
        }
    }

    private static Charset charsetOf(byte[] bytes, @Nullable String labelled) {
        String start = new String(bytes, 0, Math.min(bytes.length, LONGEST_DECLARATION), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\357\273\277")) {
            return StandardCharsets.UTF_8;
        } else if (start.startsWith("\376\377") || start.startsWith("\0<")) {
            return StandardCharsets.UTF_16BE;
        } else if (start.startsWith("\377\376") || start.startsWith("<\0")) {
            return StandardCharsets.UTF_16LE;
        }
        Matcher declaration = DECLARED.matcher(start);
        String name = labelled != null ? labelled : declaration.lookingAt() ? declaration.group(1) : "UTF-8";
        try {
            // .NET's StringWriter declares UTF-16 for text that is then sent as UTF-8.
            return name.equalsIgnoreCase("UTF-16") ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new DecodeFailure("the encoding " + JsonPaths.quote(name) + " is not supported");
        }
    }
}
