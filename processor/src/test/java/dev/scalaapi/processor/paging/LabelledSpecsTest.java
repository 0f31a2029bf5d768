package dev.scalaapi.processor.paging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds what is found in published specs against a model-labelled sample of their operations. */
@Tag("shared")
class LabelledSpecsTest {
    @Test
    void findsMostOfWhatPagesAndNoLookAlike() throws IOException {
        Path shared = Path.of(System.getProperty("scalaapi.shared"));
        Map<String, List<String[]>> bySpec = Files.readAllLines(shared.resolve("paging/labels.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .collect(Collectors.groupingBy(row -> row[0]));
        List<String> missed = new ArrayList<>();
        int declared = 0;
        for (Map.Entry<String, List<String[]>> spec : bySpec.entrySet()) {
            Path json = shared.resolve("corpus/" + spec.getKey() + ".json");
            Path file = Files.exists(json) ? json : json.resolveSibling(spec.getKey() + ".yaml");
            if (!Files.exists(file)) {
                // A spec in several files, which only the whole pipeline reads.
                continue;
            }
            Map<String, Paging> found = SmallSpec.pagings(Files.readString(file), Edition.THIRD, new Problems());
            for (String[] row : spec.getValue()) {
                Paging paging = found.get(row[1]);
                if (!row[6].equals("pages")) {
                    assertThat(paging).as(row[1]).isNull();
                } else if (!row[5].equals("-") && !(row[4] + row[5]).contains("(undeclared)")) {
                    declared++;
                    if (paging == null) {
                        missed.add(row[1]);
                    } else {
                        check(PagingData.of(paging), row);
                    }
                }
            }
        }

        assertThat(declared).isGreaterThan(60);
        assertThat(missed).hasSizeLessThanOrEqualTo(declared / 20);
    }

    private static void check(PagingData data, String[] row) {
        assertThat(data.items()).as(row[1]).isEqualTo(row[4]);
        assertThat(data.parameter()).as(row[1]).isIn("", row[3]);
        String next = data.kind().equals("link") ? "header:Link" : data.next();
        assertThat(row[5]).as(row[1]).isIn(next, data.total(), data.pageCount());
    }
}
