package dev.scalaapi.tests.paging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.MockCheck;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pagers among names that clash, odd items and very wide models. Every operation of the spec pages. */
class AwkwardPagesTest {
    private static final String SPEC = Models.resource("paging/awkward.yaml")
            .replace("WIDE", many("p%d: {type: string}"))
            .replace("MANY", many("{name: p%d, in: query, schema: {type: string}}"));

    @Test
    void eachGoesThroughTheMocksPages(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        Path spec = Files.writeString(folder.resolve("awkward.yaml"), SPEC);
        GeneratedProject project = UserProject.withSpec(spec)
                .elements("server = true, typeMappings = {\"integer=BigInt\", \"string:uri=java.net.URI\"}")
                .build();

        assertAllPage(project);
        MockCheck.Result result = MockCheck.of(spec, project.classLoader());
        assertThat(result.failures()).isEmpty();
        assertThat(result.invalid()).isEmpty();
    }

    @Test
    void theyCompileInTheThirdEditionAndScala3() {
        assertAllPage(UserProject.withSpec("awkward.yaml", SPEC)
                .elements(
                        "edition = 3, requestObjects = true, javaFacades = false, docComments = false, modelsFrom = \"common=awkward.yaml\"")
                .annotatedPackage("common", "spec = \"awkward.yaml\", edition = 3, client = false, javaFacades = false")
                .scalaCompiler(ScalaCompiler.SCALA_3)
                .build());
    }

    private static void assertAllPage(GeneratedProject project) {
        String client = project.file("api/DefaultApi.scala");
        assertThat(Pattern.compile("operationId: (\\w+)")
                        .matcher(SPEC)
                        .results()
                        .map(id -> id.group(1)))
                .allSatisfy(id ->
                        assertThat(client.contains("def " + id + "All(")).as(id).isTrue());
    }

    private static String many(String format) {
        return IntStream.range(0, 260).mapToObj(format::formatted).collect(Collectors.joining(", "));
    }
}
