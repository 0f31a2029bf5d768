package dev.scalaapi.processor.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max_groups  | MaxGroups    | maxGroups
            HTTPError   | HTTPError    | httpError
            IDs         | IDs          | ids
            IPv6        | IPv6         | ipv6
            API_KEY     | API_KEY      | API_KEY
            X-RATE      | XRate        | xRate
            3d          | Value3d      | value3d
            v1.2        | V1_2         | v1_2
            -1          | Minus1       | minus1
            >=          | GreaterEqual | greaterEqual
            ''          | Empty        | empty
            größe       | Grosse       | größe
            名          | U540d        | 名
            """)
    void makesNamesOfAnyText(String text, String type, String member) {
        assertThat(Words.typeName(text, "Value", 60)).isEqualTo(type);
        assertThat(Words.memberName(text)).isEqualTo(member);
    }

    @ParameterizedTest
    @CsvSource({"InProgress, IN_PROGRESS", "HTTPError, HTTP_ERROR", "V2Beta, V2_BETA"})
    void makesConstantsOfTypeNames(String type, String constant) {
        assertThat(Words.constantName(type)).isEqualTo(constant);
    }

    @Test
    void longNamesAreCutAndStayApart() {
        String one = Words.typeName("a".repeat(99) + "b", "Value", 60);

        assertThat(one).hasSize(60).isNotEqualTo(Words.typeName("a".repeat(99) + "c", "Value", 60));
    }

    @Test
    void everyNameIsAnIdentifierWithNoDollarOrFinalUnderscore() {
        int[] alphabet = "aZ09_$-+. /éß\u0301名😀\n\u0000".codePoints().toArray();
        Random random = new Random(1);
        for (int run = 0; run < 5000; run++) {
            String text = IntStream.range(0, random.nextInt(6))
                    .mapToObj(unused -> Character.toString(alphabet[random.nextInt(alphabet.length)]))
                    .collect(Collectors.joining());

            assertThat(Words.typeName(text, "Value", 60)).as(text).matches("[A-Z]\\w*(?<!_)");
            assertThat(Words.memberName(text)).as(text).matches("\\p{L}[\\p{L}\\d_]*(?<!_)");
        }
    }
}
