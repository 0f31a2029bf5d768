package dev.scalaapi.runtime.internal.client.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Deviation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviationLogTest {
    private final List<String> lines = new ArrayList<>();
    private final DeviationLog log = new DeviationLog(3, lines::add);

    @Test
    void logsEachPlaceOnceAndWithoutKeysThatWereSent() {
        log.accept(missing("getPet", "$.tags.secret", "$.tags.*"));
        log.accept(missing("getPet", "$.tags.other", "$.tags.*"));

        assertThat(lines).containsExactly("The response of getPet deviates from the spec: $.tags.* is missing");
    }

    @Test
    void saysWhenItStops() {
        for (int i = 0; i < 10; i++) {
            log.accept(missing("getPet", "$.p" + i, "$.p" + i));
        }

        assertThat(lines).hasSize(4).last().asString().contains("no further one is logged");
    }

    @Test
    void keepsAnIdOnOneLine() {
        log.accept(missing("get\nPet", "$", "$"));

        assertThat(lines).singleElement().asString().contains("get Pet");
    }

    private static Deviation missing(String operation, String path, String pattern) {
        return new Deviation(operation, path, pattern, Deviation.Repair.EMPTY_VALUE, "is missing");
    }
}
