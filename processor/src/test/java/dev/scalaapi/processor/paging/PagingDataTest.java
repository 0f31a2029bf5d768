package dev.scalaapi.processor.paging;

import static dev.scalaapi.processor.paging.SmallSpec.path;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.report.Problems;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagingDataTest {
    @Test
    void templatesSeeThePagingOfTheOperationsThatHaveIt(@TempDir Path folder) {
        String each = "{{#operations}}{{operationId}}:{{#paging}}{{kind}} {{paging.items}}{{/paging}};{{/operations}}";
        String spec = SmallSpec.of(
                path("bare", "page: int", "list + Link: str"),
                path("deep", "cursor: str", "<result: <rows: list, next_cursor: str>>"),
                path("whole", "", "list"));
        Problems problems = new Problems();

        Map<String, String> files = new SpecFolder(folder)
                .with("api.yaml", spec)
                .with("own/all.txt.mustache", each)
                .with("own/api.mustache", "// " + each)
                .generate(Map.of("templates", "own"), problems);

        String expected = "bare:link $;deep:cursor result.rows;whole:;";
        assertThat(problems.all()).isEmpty();
        assertThat(files.get("all.txt")).isEqualTo(expected);
        assertThat(files.get("demo/api/DefaultApi.scala")).contains(expected);
    }
}
