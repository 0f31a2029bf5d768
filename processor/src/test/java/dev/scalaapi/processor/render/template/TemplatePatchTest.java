package dev.scalaapi.processor.render.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplatePatchTest {
    private static final String HEADER = "--- a/templates/model.mustache\t2026-01-01\n+++ b/templates/model.mustache\n";

    private final Map<String, TemplateSource> templates =
            new HashMap<>(Map.of("model", new TemplateSource("model.mustache", "a\nb\n\nc\nd\n")));
    private final Map<String, List<TemplateSource>> released = new HashMap<>();
    private final Problems problems = new Problems();

    private String apply(String patch) {
        TemplatePatch.apply(new TemplateSource("my.patch", patch), templates, released, problems);
        return templates.get("model").text();
    }

    private void release(String... newestFirst) {
        released.put(
                "model",
                Stream.of(newestFirst)
                        .map(text -> new TemplateSource("model.mustache", text))
                        .toList());
    }

    private List<String> messages() {
        return problems.all().stream().map(Problem::text).toList();
    }

    @Test
    void appliesHunksThatHaveMovedAndPatchesInOrder() {
        assertThat(apply("diff --git a b\n" + HEADER + "@@ -40,3 +40,3 @@\n b\n\n-c\n+C\n"))
                .isEqualTo("a\nb\n\nC\nd\n");
        assertThat(apply((HEADER + "@@ -0,0 +1 @@\n+top\n@@ -4,2 +5,2 @@\n C\n-d\n+D\n\\ No newline at end of file\n")
                        .replace("\n", "\r\n")))
                .isEqualTo("top\na\nb\n\nC\nD");
        assertThat(messages()).isEmpty();
    }

    @Test
    void patchesThatFitOnlyTheReleasedTextAreAllAppliedToThat() {
        release("a\nb\nold\n");
        assertThat(apply(HEADER + "@@ -1 +1 @@\n-a\n+A\n")).isEqualTo("A\nb\n\nc\nd\n");
        assertThat(apply(HEADER + "@@ -2,2 +2,2 @@\n b\n-old\n+mine\n")).isEqualTo("A\nb\nmine\n");
        assertThat(messages()).isEmpty();
    }

    @Test
    void theNewestReleaseThatEveryPatchFitsIsTaken() {
        release("old\nsecond\n", "old\nfirst\n");
        assertThat(apply(HEADER + "@@ -1 +1 @@\n-old\n+mine\n")).isEqualTo("mine\nsecond\n");
        assertThat(apply(HEADER + "@@ -2 +2 @@\n-first\n+FIRST\n")).isEqualTo("mine\nFIRST\n");
        assertThat(messages()).isEmpty();

        apply(HEADER + "@@ -2 +2 @@\n-second\n+SECOND\n");
        assertThat(messages()).singleElement().asString().contains("no longer applies");
    }

    @Test
    void releasedTextsComeNewestFirst() {
        List<TemplateSource> texts = BuiltInTemplates.released().get("service");
        assertThat(texts).extracting(TemplateSource::file).endsWith("2/service.mustache", "1/service.mustache");
    }

    @Test
    void namesTheHunkThatNoLongerApplies() {
        apply(HEADER + "@@ -1 +1 @@\n-a\n+A\n@@ -4,2 +4,2 @@\n c\n-gone\n+new\n");
        assertThat(messages())
                .containsExactly(
                        "my.patch:6:1: hunk 2 (@@ -4,2 +4,2 @@) no longer applies to model.mustache, which has no line \"gone\"");
    }

    @Test
    void refusesWhatIsNoPatchOfATemplate() {
        apply("just text\n");
        apply("--- a/modle.mustache\n+++ b/modle.mustache\n@@ -1 +1 @@\n-a\n+A\n");
        apply(HEADER + "@@ -1 +1 @@\n-a\n+A\n+B\n");
        apply(HEADER + "@@ -1,2 +1,9 @@\n-a\n+A\n");
        assertThat(String.join("\n", messages()))
                .contains(
                        "not a unified diff", "did you mean \"model.mustache\"", "more lines than", "fewer lines than");
    }
}
