package dev.scalaapi.runtime.internal.server.response;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.http.MediaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptHeaderTest {
    /** The example of RFC 9110, section 12.5.1. */
    @ParameterizedTest
    @CsvSource({
        "text/plain;format=flowed, 1000",
        "text/plain, 700",
        "text/html, 300",
        "image/jpeg, 500",
        "text/plain;format=fixed, 400"
    })
    void theMostSpecificRangeDecides(String type, int quality) {
        theOrderOfRangesHasNoSay(
                "text/*;q=0.3, text/plain;q=0.7, text/plain;format=flowed, text/plain;format=fixed;q=0.4, */*;q=0.5",
                type,
                quality);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/b;v=2;q=0, a/b                    | a/b         | 1000
            a/b;v=2, a/b;q=0                    | a/b         | 0
            a/b;v=2;q=0, */*                    | a/b         | 1000
            a/b;v=2;q=0, */*                    | a/b;v=1     | 1000
            a/b;v=2;q=0, */*                    | a/b;v=2     | 0
            a/b;v=2, */*;q=0.1                  | a/b         | 1000
            a/b;v=2, */*;q=0.1                  | a/b;v=1     | 100
            a/b;v=2;q=0.2, a/b;v=3;q=0.6        | a/b         | 600
            a/b;v=2;q=0                         | a/b         | 0
            a/b;q=0.2, a/b;q=0.6                | a/b         | 600
            a/b;charset=utf-8;q=0, a/b          | a/b         | 0
            a/b;charset=utf-16;q=0, a/b         | a/b         | 1000
            a/b;q=0.2;w=2;v=1, a/b;v=1          | a/b;v=1;w=2 | 200
            a/b;p="x,y";q=0.3, a/b;q=0.1        | a/b;p="x,y" | 300
            c/d;p="x,a/b;"                      | a/b         | 0
            """)
    void theOrderOfRangesHasNoSay(String header, String type, int quality) {
        List<String> ranges = new ArrayList<>(List.of(header.split(", ", -1)));
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            Collections.shuffle(ranges, random);
            assertThat(rank(String.join(",", ranges), type) / 10).isEqualTo(quality);
        }
    }

    @Test
    void theOrderOfParametersHasNoSay() {
        assertThat(rank("a/b;w=1", "a/b;v=1;w=2")).isEqualTo(rank("a/b;w=1", "a/b;w=2;v=1"));
    }

    private static int rank(String header, String type) {
        return AcceptHeader.parse(header).rank(MediaType.parse(type));
    }
}
