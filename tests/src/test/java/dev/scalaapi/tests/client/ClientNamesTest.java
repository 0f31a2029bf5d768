package dev.scalaapi.tests.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClientNamesTest {
    private static final int MANY = 130;

    @ParameterizedTest
    @EnumSource
    void clientsCompileWithoutAWarningWhateverThingsAreCalledAndHoweverWide(ScalaCompiler compiler) {
        GeneratedProject project = UserProject.withSpec("names.yaml", Resources.text("names.yaml"))
                .elements("requestObjects = " + (compiler == ScalaCompiler.SCALA_3))
                .resource("wide.yaml", wideSpec())
                .annotatedPackage("wide", "spec = \"wide.yaml\"")
                .resource("bare.yaml", Resources.text("keyword-parameters.yaml"))
                .annotatedPackage("bare", "spec = \"bare.yaml\", javaFacades = false, docComments = false")
                .scalaCompiler(compiler)
                .build();

        try (RecordingServer server = new RecordingServer()) {
            project.runScala("""
                    import com.acme.demo.{api, model}
                    import scala.concurrent.Await, scala.concurrent.duration._
                    val id = new java.util.UUID(0, 1)
                    val call = api.DefaultApi("%s").create("a", 1, model.String.X, "j", "s", id, config = Some("c"))
                    Await.ready(call, 1.minute): Unit
                    """.formatted(server.url()));
            assertThat(server.last().line())
                    .isEqualTo("POST /a/a?options=1&com=x&java=j&scala=s&model=" + new UUID(0, 1) + "&config=c");

            project.compileJava("Wide", """
                            public class Wide {
                                public static void main(String[] url) {
                                    var request = wide.javadsl.model.FindArguments.builder().p129(1).build();
                                    wide.javadsl.api.DefaultApi.create(url[0]).find(request);
                                }
                            }
                            """).runMain("Wide", server.url());
            assertThat(server.last().line()).isEqualTo("GET /?p129=1");
        }
    }

    private static String wideSpec() {
        String parameters = IntStream.range(0, MANY)
                .mapToObj(i -> "{name: p" + i + ", in: query, type: integer, format: int32}")
                .collect(Collectors.joining(", "));
        return "{swagger: '2.0', info: {title: t, version: v}, paths: {/: {get: {operationId: find, parameters: ["
                + parameters + "], responses: {'204': {description: ''}}}}}}";
    }
}
