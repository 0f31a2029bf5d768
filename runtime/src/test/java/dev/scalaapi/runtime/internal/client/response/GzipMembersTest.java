package dev.scalaapi.runtime.internal.client.response;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytes are strings here, with a character for each. */
class GzipMembersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 4096, 1 << 20})
    void readsEveryMemberInPiecesOfAnySize(int piece) throws IOException {
        byte[] noise = new byte[30_000];
        new Random(1).nextBytes(noise);
        String plain = new String(noise, ISO_8859_1);
        String zeros = "0".repeat(8192 * 9);

        assertThat(unzipped(zipped(plain) + zipped("") + zipped(zeros) + zipped("z"), piece))
                .isEqualTo(plain + zeros + "z");
    }

    @Test
    void passesOverOptionalHeadersAndWhatFollowsTheLastMember() throws IOException {
        String member = zipped("a");
        String head = member.substring(0, 3) + (char) (2 | 4 | 8 | 16) + member.substring(4, 10);
        String rest = "a long name\0comment\0xx" + member.substring(10);

        assertThat(unzipped(head + "\12\0" + "\0".repeat(10) + rest + head + "\0\0" + rest + member + "\0\0\0", 1))
                .isEqualTo("aaa");
        assertThat(unzipped(member + "\n", 1)).isEqualTo("a");
    }

    @Test
    void refusesWhatIsCutShortCorruptOrNoGzip() throws IOException {
        String member = zipped("abc");
        for (int length = 1; length < member.length(); length++) {
            String start = member.substring(0, length);
            assertThatThrownBy(() -> unzipped(start, 3)).isInstanceOf(EOFException.class);
            assertThatThrownBy(() -> unzipped(member + start, 3)).isInstanceOf(EOFException.class);
        }
        for (int at : new int[] {0, 2, 10, 11, member.length() - 8, member.length() - 1}) {
            String changed = member.substring(0, at) + (char) (member.charAt(at) ^ 4) + member.substring(at + 1);
            assertThatThrownBy(() -> unzipped(changed, 3)).isInstanceOfAny(ZipException.class, EOFException.class);
        }
    }

    private static String zipped(String plain) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(plain.getBytes(ISO_8859_1));
        }
        return zipped.toString(ISO_8859_1);
    }

    private static String unzipped(String zipped, int piece) throws IOException {
        GzipMembers parser = new GzipMembers();
        byte[] bytes = zipped.getBytes(ISO_8859_1);
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < bytes.length; at += piece) {
            ByteBuffer in = ByteBuffer.wrap(bytes, at, Math.min(piece, bytes.length - at));
            for (ByteBuffer out = parser.next(in); out != null; out = parser.next(in)) {
                plain.append(ISO_8859_1.decode(out));
            }
        }
        if (!parser.hasEnded()) {
            parser.finish();
        }
        return plain.toString();
    }
}
