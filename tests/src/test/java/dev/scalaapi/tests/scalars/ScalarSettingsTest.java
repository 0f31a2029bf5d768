package dev.scalaapi.tests.scalars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the spec's dialect and the annotation's elements change in scalars, enums and names. */
class ScalarSettingsTest {
    private static final String PREFIXED = """
            io.k8s.core.v1.Pod: {properties: {name: {type: string}}}
            io.k8s.core.v1.Event: {properties: {name: {type: string}}}
            io.k8s.events.v1.Event: {properties: {name: {type: string}}}
            io.k8s.util.IntOrString: {type: [integer, string]}
            """;

    @Test
    void protobufReadsAnyNumberFromAStringAndNamesWhatIsNotFinite() {
        Models models = new Models(
                Models.withSchemas("""
                        rpcStatus: {properties: {code: {type: integer, format: int32}}}
                        Sample:
                          required: [id]
                          properties:
                            id: {type: string, format: int64}
                            mean: {type: number, format: double}
                            size: {type: integer, format: fixed32}
                            ttl: {type: string, format: duration}
                            gnostic: {type: string, pattern: '^-?(?:0|[1-9][0-9]{0,11})(?:\\.[0-9]{1,9})?s$'}
                        """).elements("edition = 3, lenient = true").build());

        assertThat(models.roundTrip(
                        "Sample", "{\"id\":1,\"mean\":\"NaN\",\"size\":\"4294967295\",\"gnostic\":\"3.5s\"}"))
                .isEqualTo("{\"id\":\"1\",\"mean\":\"NaN\",\"size\":4294967295,\"gnostic\":\"3.5s\"}");
        assertThat(models.roundTrip("Sample", "{\"id\":1,\"size\":\"NaN\"}")).startsWith("$.size: expected an integer");
        assertThat(models.project().runScala("""
                        import com.acme.demo.Serializer
                        import com.acme.demo.model.Sample
                        val ttl = dev.scalaapi.runtime.JsonDuration.of(java.time.Duration.ofMinutes(1))
                        print(Serializer.serialize(Sample(1L, ttl = Some(ttl))))
                        print(Serializer.deserializeLeniently[Sample]("{\\"mean\\":1}").map(_.value.id))
                        """)).isEqualTo("{\"id\":\"1\",\"ttl\":\"60s\"}Right(0)");
    }

    @Test
    void typeMappingsTakeTheClassesOfTheJdkAndWinOverTheEdition() {
        String spec = """
                openapi: 3.0.0
                x-generator: NSwag v14
                info: {title: T, version: '1'}
                paths: {}
                components:
                  schemas:
                    Job:
                      properties:
                        link: {type: string, format: uri}
                        span: {type: string, format: duration}
                        clock: {type: string, format: time}
                        id: {type: string, format: int64}
                        key: {type: string, format: guid}
                        serial: {type: string, format: serial}
                        rights: {type: integer, x-enumFlags: true, enum: [1, 2]}
                """;
        Models models =
                new Models(UserProject.withSpec("api.yaml", spec).elements("""
                        edition = 3, keepUnknownValues = true, typeMappings = {"string:uri=java.net.URI",
                        "string:duration=Duration", "string:time=LocalTime", "string:int64=String", "string:serial=Long"}""").build());

        assertThat(models.project().file("model/Job.scala"))
                .contains(
                        "link: Option[URI]",
                        "key: Option[UUID]",
                        "span: Option[Duration]",
                        "clock: Option[LocalTime]",
                        "id: Option[String]",
                        "serial: Option[Long]");
        String json = "{\"link\":\"/a?b\",\"span\":\"1.02:00:00\",\"id\":\"abc\",\"serial\":\"1\",\"rights\":3}";
        assertThat(models.roundTrip("Job", json)).isEqualTo(json);
        assertThat(models.violations("Job", json, Direction.NONE)).containsExactly("$.link: must have the format uri");
        assertThat(models.roundTrip("Job", "{\"link\":\"a b\"}")).startsWith("$.link: expected a URI");
        assertThat(models.roundTrip("Job", "{\"span\":\"P1M\"}")).contains("without years or months");
        assertThat(models.roundTrip("Job", "{\"rights\":5}")).isEqualTo("{\"rights\":5}");
        assertThat(models.violations("Job", "{\"rights\":5}", Direction.NONE)).hasSize(1);
    }

    @Test
    void anExampleThatContradictsItsFormatKeepsTheString() {
        GeneratedProject project = Models.withSchemas(
                        "Job: {properties: {span: {type: string, format: duration, example: a week}}}")
                .elements("edition = 3")
                .generate();

        assertThat(project.file("model/Job.scala")).contains("span: Option[String]");
        assertThat(project.warnings()).singleElement().asString().contains("api.yaml:", "does not have the format");
    }

    @Test
    void tooManyFlagsForAJavaEnumNameTheThirdEdition() {
        String schema = "Wide: {type: integer, x-enumFlags: true, enum: [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024]}";

        assertThat(Models.withSchemas(schema).generate().assertCompiled().notes())
                .singleElement()
                .asString()
                .contains("edition = 3");
        assertThat(Models.withSchemas(schema)
                        .elements("edition = 3")
                        .generate()
                        .assertCompiled()
                        .notes())
                .isEmpty();
    }

    @Test
    void anExactEntryWinsAndThenTheLongestPrefix() {
        GeneratedProject project = mapped(
                "\"io.k8s.*=K*\", \"io.k8s.core.v1.*=*\", \"io.k8s.events.v1.*=*\", \"io.k8s.core.v1.Event=CoreEvent\"");

        assertThat(project.assertCompiled().files())
                .containsKeys(
                        "com/acme/demo/model/Pod.scala",
                        "com/acme/demo/model/Event.scala",
                        "com/acme/demo/model/CoreEvent.scala",
                        "com/acme/demo/javadsl/model/KUtilIntOrString.java");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "io.k8s.core.v1.*=*", "io.k8s.events.v1.*=*"      | give both "io.k8s.core.v1.Event" and "io.k8s.events.v1.Event" the name Event
            "io.k8s.core.v1.*=*", "io.k8s.util.IntOrString=Pod" | the name Pod
            "io.k9s.*=*"                                      | names nothing in the spec
            "io.k8s.*=Thing"                                  | names nothing in the spec
            "io.k8s.*=k-*"                                    | begins with a capital
            """)
    void aClashOrAnIdlePrefixIsAnError(String entries, String message) {
        assertThat(mapped(entries).errors()).singleElement().asString().contains(message);
    }

    private static GeneratedProject mapped(String entries) {
        return Models.withSchemas(PREFIXED)
                .elements("nameMappings = {" + entries + "}")
                .generate();
    }
}
