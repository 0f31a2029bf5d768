package dev.scalaapi.tests.dialects;

import static dev.scalaapi.tests.dialects.FrameworksTest.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the media types of files are not corrected: in older editions, and for bodies that only look like them. */
class FrameworkFilesTest {
    private static final String LOOKALIKES = """
            openapi: 3.0.3
            info: {title: Lookalikes, version: '1'}
            paths:
              /a:
                post:
                  operationId: mixedJson
                  requestBody:
                    required: true
                    content:
                      application/json:
                        schema: {type: object, properties: {name: {type: string}, text: {type: string, format: binary}}}
                  responses:
                    '200': {description: '', content: {application/json: {schema: {$ref: '#/components/schemas/StreamableFile'}}}}
                    '400': {description: '', content: {application/cbor: {schema: {$ref: '#/components/schemas/Note'}}}}
                    '404': {description: '', content: {image/png: {schema: {type: string, format: binary}}}}
                put:
                  operationId: namedJson
                  requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Note'}}}}
                  responses:
                    '200': {description: '', content: {application/json: {schema: {$ref: '#/components/schemas/UploadFileResult'}}}}
                patch:
                  operationId: jsonParts
                  requestBody:
                    required: true
                    content:
                      multipart/form-data:
                        schema: {type: object, required: [a, b], properties: {a: {type: array, items: {}}, b: {type: array, items: {}}}}
                        encoding: {a: {contentType: application/json}}
                  responses:
                    '200': {description: '', content: {application/json: {schema: {$ref: '#/components/schemas/LoggedHttpBody'}}}}
            components:
              schemas:
                Note: {type: object, properties: {text: {type: string, format: binary}}}
                StreamableFile: {type: object, properties: {url: {type: string}}}
                UploadFileResult: {type: object, properties: {contentType: {type: string}}}
                LoggedHttpBody: {type: object, properties: {contentType: {type: string}, data: {type: string}}}
            """;

    private static GeneratedProject generate(String spec, int edition) {
        return UserProject.withSpec("api.yaml", spec)
                .elements("server = true, javaFacades = false, edition = " + edition)
                .javacOptions("-proc:only")
                .generate()
                .assertCompiled();
    }

    private static String code(GeneratedProject project) {
        return String.join("\n", project.files().values()).replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fastapi   | scan: String                           | sends this body as multipart/form-data
            springdoc | body: Option[AddCoverRequest]          | sends this body as multipart/form-data
            springdoc | catalogue(): Future[StreamingResponseBody] | makes it a Binary
            gateway   | Future[ApiHttpBody]                    | makes it a Binary
            typespec  | permits: List[JValue]                  | makes them a list of Binary
            """)
    void olderEditionsKeepTheirTypesAndNameTheCure(String framework, String signature, String cure) {
        for (int edition = 1; edition <= 2; edition++) {
            GeneratedProject project = generate(resource(framework + ".yaml"), edition);
            assertThat(code(project)).contains(signature);
            assertThat(project.warnings()).anyMatch(warning -> warning.contains("; edition = 3 " + cure));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anUntypedErrorOfADownloadIsNoCauseForAWarning(int edition) {
        GeneratedProject project = generate(resource("nestjs.yaml"), edition);
        assertThat(code(project)).contains("NotFound(body: Binary)");
        assertThat(project.warnings()).noneMatch(warning -> warning.contains("application/pdf"));
        assertThat(project.notes()).anyMatch(note -> note.contains("edition = 3 reads and writes it as JSON"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFormFileIsSentInPartsInEveryEdition(int edition) {
        GeneratedProject project = generate(resource("aspnet.yaml"), edition);
        assertThat(project.warnings()).noneMatch(warning -> warning.contains("multipart"));
        assertThat(code(project)).contains("scan: Option[IFormFile]");
        assertThat(project.file("internal/ToolsOperations.scala"))
                .containsPattern("(?s)\"PUT\".*multipart/form-data.*x-www-form-urlencoded");
    }

    @Test
    void bodiesThatOnlyLookLikeFilesAreAsTheSpecSays() {
        GeneratedProject project = generate(LOOKALIKES, 3);
        assertThat(code(project))
                .contains(
                        "mixedJson(body: MixedJsonRequest): Future[StreamableFile]",
                        "mixedJsonBadRequest(body: Binary)",
                        "mixedJsonNotFound(body: Binary)",
                        "namedJson(body: Note): Future[UploadFileResult]",
                        "jsonParts(a: List[JValue], b: List[JValue]): Future[LoggedHttpBody]");
        assertThat(generate(LOOKALIKES, 2).warnings()).isEmpty();
    }
}
