package dev.scalaapi.tests.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The traps and a few real specs: all as packages of one module, in one compilation. */
@Tag("shared")
class SharedSpecsTest {
    private static final List<String> REAL =
            List.of("petstore3.yaml", "meetup.yaml", "firecracker.yaml", "polaris-management.yaml");

    @ParameterizedTest
    @EnumSource
    void compileWithoutWarningsAndKeepTheirCases(ScalaCompiler compiler) {
        Path traps = Folders.shared("traps").orElseThrow();
        Path corpus = Folders.shared("corpus").orElseThrow();
        List<Path> specs = new ArrayList<>(Folders.files(traps, ".yaml"));
        REAL.forEach(name -> specs.add(corpus.resolve(name)));
        UserProject project =
                UserProject.withSpec(specs.get(0)).libraries(List.of(corpus)).scalaCompiler(compiler);
        specs.forEach(spec -> project.annotatedPackage(packageOf(spec), "spec = \"" + spec.getFileName() + "\""));
        GeneratedProject built = project.build();
        int checked = 0;
        for (Path spec : specs) {
            Path cases = spec.resolveSibling(spec.getFileName().toString().replace(".yaml", ".cases.json"));
            if (Files.exists(cases)) {
                for (JsonValue each : ((JsonValue.JsonArray) JsonValue.parse(Folders.read(cases))).items()) {
                    check(new Models(built, packageOf(spec)), ((JsonValue.JsonObject) each).members());
                    checked++;
                }
            }
        }
        assertThat(checked).isPositive();
    }

    private static String packageOf(Path spec) {
        return "specs." + spec.getFileName().toString().replaceAll("\\W", "_");
    }

    private static void check(Models models, Map<String, JsonValue> example) {
        String json = ((JsonValue.JsonString) example.get("json")).value();
        String answer = models.roundTrip(((JsonValue.JsonString) example.get("schema")).value(), json);
        if (((JsonValue.JsonBoolean) example.get("valid")).value()) {
            assertThat(JsonValue.parse(answer)).as(models.packageName()).isEqualTo(JsonValue.parse(json));
        } else {
            assertThat(answer).as(models.packageName() + " " + json).startsWith("$");
        }
    }
}
