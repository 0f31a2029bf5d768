package dev.scalaapi.processor.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScalacPlanTest {
    private static final List<String> GENERATED =
            List.of("a/Codec.scala", "a/caf\u00e9/Pet.scala", "a/javadsl/Pet.java");

    @Test
    void zincSkipsTheGeneratedScalaAndNoneOfTheUsers() {
        ScalacPlan plan =
                new ScalacPlan(GENERATED, List.of("src/main/scala/a/Mine, too.scala", "src/test/scala/a/Codec.scala"));
        String regex = plan.pattern().replaceFirst("%regex\\[(.*)]", "$1");

        assertThat(plan.isPossible()).isTrue();
        assertThat(regex).doesNotContain(",", "/");
        assertThat(List.of("a/Codec.scala", "a\\caf\u00e9\\Pet.scala")).allMatch(path -> path.matches(regex));
        assertThat(List.of("a/Mine, too.scala", "a/own/Codec.scala", "b/a/Codec.scala", "a/javadsl/Pet.java"))
                .noneMatch(path -> path.matches(regex));
    }

    @Test
    void aFileOfTheUsersAtAGeneratedPathLeavesAllToZinc() {
        assertThat(new ScalacPlan(GENERATED, List.of("src/main/scala/a/Codec.scala")).isPossible())
                .isFalse();
    }
}
