package dev.scalaapi.tests.facades;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What an IDE shows for the methods of the Java client and service. */
class JavadocTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: T, version: '1'}
            paths:
              /notes/{id}:
                get:
                  operationId: getNote
                  summary: Reads a note.
                  parameters:
                    - {name: id, in: path, required: true, description: 'Which one; $L <b> */', schema: {type: string}}
                    - {name: brief, in: query, description: Without the text., schema: {type: boolean}}
                  responses: {'204': {description: It exists.}}
            """;
    private static final String ID = "@param id Which one; $L &lt;b&gt; *&#47;";

    private static GeneratedProject generate(String elements) {
        return UserProject.withSpec("api.yaml", SPEC)
                .elements(elements)
                .generate()
                .assertCompiled();
    }

    private static List<String> commentsOf(String method, String source) {
        return Pattern.compile("(?s)/\\*\\*((?:(?!\\*/).)*)\\*/[^(/]* " + method + "\\(")
                .matcher(source)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void everyVariantSaysHowItDiffersAndKeepsTheParameters() {
        GeneratedProject project = generate("server = true");
        String client = project.file("javadsl/api/DefaultApi.java");

        Map.of(
                        "getNote", "",
                        "getNoteAsync", "returns at once",
                        "getNoteWithResponse", "with the status and headers.",
                        "getNoteWithResponseAsync", "with the status and headers, in a future")
                .forEach((method, difference) -> assertThat(commentsOf(method, client))
                        .hasSize(2)
                        .allSatisfy(comment -> assertThat(comment).contains("Reads a note.", difference, ID)));
        assertThat(commentsOf("getNote", project.file("javadsl/server/DefaultService.java")))
                .hasSize(2)
                .allSatisfy(comment -> assertThat(comment).contains(ID, "@param brief Without the text."));
    }

    @Test
    void thereIsNoneIfDocCommentsAreOff() {
        GeneratedProject project = generate("server = true, docComments = false");

        assertThat(project.file("javadsl/api/DefaultApi.java")).doesNotContain("/**");
        assertThat(project.file("javadsl/server/DefaultService.java")).doesNotContain("/**");
    }
}
