package dev.scalaapi.tests.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Merge patches of unions and families. */
class MergePatchTest {
    private static Models third;

    @BeforeAll
    static void build() {
        third = new Models(project("edition = 3, server = true").build());
    }

    private static UserProject project(String elements) {
        return UserProject.withSpec("patches.yaml", ScalaChecks.resource("patches.yaml"))
                .elements(elements);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'figure':{'label':'a'}}",
                "{'figure':{'label':null}}",
                "{'figure':{}}",
                "{'figure':null}",
                "{'figure':{'kind':'Square','radius':null,'side':2}}",
                "{'figure':{'fill':'red','inner':{'fill':true,'inner':{'side':null}}}}",
                "{'owner':'ann'}",
                "{'owner':{'nick':null}}",
                "{'pet':{'name':null,'lives':8}}",
                "{'size':true}",
                "{'layers':{'top':{'radius':null},'bottom':null}}"
            })
    void aPartOfAChoiceAndANullInsideItAreKept(String patch) {
        String json = patch.replace('\'', '"');

        assertThat(third.roundTrip("DrawingPatch", json)).isEqualTo(json);
        assertThat(third.violations("DrawingPatch", json, Direction.REQUEST)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"figure":{"side":"two"}}          | $.figure.side: expected an integer
            {"figure":{"fill":1}}              | $.figure.fill: expected a string or a boolean
            {"owner":1}                        | $.owner: expected an object or a string
            {"all":[{"kind":"Circle"}]}        | $.all[0].radius: the required property is missing
            """)
    void aWrongTypeOrAPartOfAListsItemIsRefused(String json, String fault) {
        assertThat(third.roundTrip("DrawingPatch", json)).startsWith(fault);
    }

    @Test
    void theRulesOfABranchStillHold() {
        assertThat(third.violations("DrawingPatch", "{\"figure\":{\"radius\":0}}", Direction.REQUEST))
                .containsExactly("$.figure.radius: must be at least 1");
        assertThat(third.project().warnings()).isEmpty();
    }

    @Test
    void theBodyItselfMayBeAChoice() {
        Models bodies = new Models(bodies("edition = 3, server = true").build());

        assertThat(bodies.project().warnings()).isEmpty();
        assertThat(bodies.project().file("api/DefaultApi.scala"))
                .contains("changeFigure(body: FigurePatch)", "changePet(body: PetPatch)", "changeCat(body: CatPatch)");
        assertThat(bodies.roundTrip("FigurePatch", "{\"label\":null}")).isEqualTo("{\"label\":null}");
        assertThat(bodies.roundTrip("PetPatch", "{\"lives\":null}")).isEqualTo("{\"lives\":null}");
        assertThat(bodies.roundTrip("CatPatch", "{\"name\":null}")).isEqualTo("{\"name\":null}");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anOlderEditionKeepsABodyThatIsAChoiceAndSaysSo(int edition) {
        GeneratedProject project = bodies("edition = " + edition).generate().assertCompiled();

        assertThat(project.file("api/DefaultApi.scala")).contains("changeFigure(body: Figure)");
        assertThat(project.warnings()).hasSize(3).allMatch(each -> each.contains("edition = 3"));
    }

    private static UserProject bodies(String elements) {
        String spec = ScalaChecks.resource("patches.yaml");
        String drawing = spec.substring(spec.indexOf("  /drawing:"), spec.indexOf("components:"));
        String paths = Stream.of("Figure", "Pet", "Cat")
                .map(name -> drawing.replace("Drawing", name).replace("drawing", name))
                .collect(Collectors.joining());
        return UserProject.withSpec("patches.yaml", spec.replace(drawing, paths))
                .elements(elements);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anOlderEditionKeepsItsTypesAndSaysWhatTheyCannotHold(int edition) {
        GeneratedProject project = project("edition = " + edition).generate().assertCompiled();

        assertThat(project.file("model/DrawingPatch.scala")).contains("figure: Option[Option[Figure]]");
        assertThat(project.warnings())
                .hasSize(3)
                .allMatch(each -> each.contains("patches.yaml:") && each.contains("edition = 3"));
    }
}
