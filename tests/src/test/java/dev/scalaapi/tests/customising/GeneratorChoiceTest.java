package dev.scalaapi.tests.customising;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.generator.Generator;
import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.generator.GeneratorOption;
import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorChoiceTest {
    /** Registered in the test's META-INF/services. */
    public static final class RouteList implements Generator {
        record Data(String heading, List<String> routes) {}

        @Override
        public String name() {
            return "route-list";
        }

        @Override
        public String help() {
            return "Lists the routes.";
        }

        @Override
        public List<GeneratorOption> options() {
            return List.of(new GeneratorOption("heading", "The first line.", "Routes"));
        }

        @Override
        public List<String> templates() {
            return List.of("list");
        }

        @Override
        public Map<String, UnaryOperator<String>> lambdas() {
            return Map.of("underline", text -> text + "\n" + "=".repeat(text.length()));
        }

        @Override
        public void generate(GeneratorContext context) {
            String heading = context.option("heading");
            if (heading.isEmpty()) {
                throw new IllegalStateException("no heading");
            }
            List<String> routes = context.api().operations().stream()
                    .map(operation -> operation.key())
                    .toList();
            context.write("routes.md", context.render("list", new Data(heading, routes)));
        }
    }

    @Test
    void runsAGeneratorOnTheSelectionWithItsOptionsAndLambdas() {
        UserProject project = Store.with(
                "generators = \"route-list\", generatorOptions = \"route-list.heading=A=B\", tags = \"order\"");
        assertThat(Store.files(project).get(Store.FOLDER + "routes.md")).isEqualTo("A=B\n===\n- POST /orders\n");
    }

    @Test
    void letsTheUserOverrideItsTemplates() {
        UserProject project = Store.with("generators = \"route-list\", templates = \"t\"")
                .resource("t/route-list/list.mustache", "{{heading}}");
        assertThat(Store.files(project).get(Store.FOLDER + "routes.md")).isEqualTo("Routes");
    }

    @Test
    void listsTheKnownGenerators() {
        assertThat(Store.errors(Store.with("generators = \"http-clinet\"")))
                .contains("did you mean \"http-client\"?", "contract-tests: Writes", "route-list: Lists the routes.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            route-list.heding=x         | did you mean "heading"? That generator has:
            route-list.heading          | must have the form
            http-client.parameters=some | cannot be "some"
            contract-tests.statuses=x   | is not among the generators
            route-list.heading=         | the generator "route-list" failed with java.lang.IllegalStateException: no heading at
            """)
    void checksOptions(String option, String message) {
        assertThat(Store.errors(Store.with(
                        "generators = {\"route-list\", \"http-client\"}, generatorOptions = \"" + option + "\"")))
                .contains(message);
    }
}
