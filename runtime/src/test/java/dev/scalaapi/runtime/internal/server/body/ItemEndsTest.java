package dev.scalaapi.runtime.internal.server.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.internal.flow.Parser;
import dev.scalaapi.runtime.internal.http.streams.Events;
import dev.scalaapi.runtime.internal.http.streams.JsonLines;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A parser that saw other ends would lose items, or gather in memory what nobody counts. */
class ItemEndsTest {
    private static final String EVENTS = "text/event-stream";
    private static final List<String> PIECES =
            List.of("\n", "\n", "\r", "\r\n", "\u001e", "{", "}", "[", "]", "\"", "\\", "1", " ", ":", "data: 1");

    @ParameterizedTest
    @ValueSource(strings = {"application/jsonl", "application/json-seq", "application/json", EVENTS})
    void theParserGivesAnItemAtAnEndAndKeepsNothingBeyondIt(String type) throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(20, 0, PIECES.size()).forEach(index -> text.append(PIECES.get(index)));
            ItemEnds ends = new ItemEnds(representation(type), 1000);
            Parser<?> parser = parser(type);
            for (int i = 0; i < text.length(); i++) {
                boolean isEnd = ends.skipToEnd(bytes(text.substring(i, i + 1)));
                Object item = parser.next(bytes(text.substring(i, i + 1)));
                if (isEnd ? keepsSomething(type, text.substring(0, i + 1)) : item != null) {
                    throw new AssertionError("they differ after "
                            + text.substring(0, i + 1).chars().boxed().toList());
                }
            }
        }
    }

    @Test
    void heartbeatsCountTowardsNoLimitButTheLinesOfAnEventDo() {
        ItemEnds ends = new ItemEnds(representation(EVENTS), 100);
        ByteBuffer heartbeats = bytes(": still here\n".repeat(20_000));
        while (heartbeats.hasRemaining()) {
            assertThat(ends.skipToEnd(heartbeats)).isTrue();
        }

        assertThatThrownBy(() -> ends.skipToEnd(bytes("data:\n".repeat(100_000))))
                .isInstanceOfSatisfying(
                        ErrorReply.class,
                        refusal -> assertThat(refusal.reply().status()).isEqualTo(413));
    }

    private static boolean keepsSomething(String type, String text) throws IOException {
        Parser<?> parser = parser(type);
        for (ByteBuffer rest = bytes(text); rest.hasRemaining(); ) {
            parser.next(rest);
        }
        return parser.finish() != null
                || (parser instanceof Events events && events.cutOff().isPresent());
    }

    private static Parser<?> parser(String type) {
        return type.equals(EVENTS)
                ? new Events(1000, Shape.Scalar.STRING, representation(type).stream())
                : new JsonLines(1000, type);
    }

    private static Representation representation(String type) {
        return Representation.of(type.equals(EVENTS) ? Format.EVENTS : Format.JSON_LINES, type);
    }

    private static ByteBuffer bytes(String text) {
        return StandardCharsets.UTF_8.encode(text);
    }
}
