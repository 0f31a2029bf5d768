package dev.scalaapi.tests.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The facades compile where the spec's names hide every class that they use. */
class JavaNamesTest {
    private static final List<String> NAMES = List.of(("Object String Class Deprecated Override SuppressWarnings Void"
                    + " Exception Integer Long MethodHandles List ArrayList Map Optional Collections CompletableFuture"
                    + " CompletionStage Generated Nullable JsonModel JsonEnum JsonValue Facade Facades Binding ModelBinding"
                    + " BranchBinding Draft ClientFacade JavaClient CallOptions ClientConfig ApiResponse RouteTable Routes"
                    + " DeclaredErrors ErrorReply RequestContext Builder Base Async Errors EnumDesc DefaultApi DefaultService")
            .split(" ", -1));

    private static final String MEMBERS = """
            text: {type: string, deprecated: true}, count: {type: integer, nullable: true, default: 1}, \
            items: {type: array, items: {type: integer, format: int64}}, map: {additionalProperties: {}}, \
            choice: {oneOf: [{type: string}, {type: integer}]}, mode: {type: string, enum: [a, b]}""";

    private static String each(String separator, UnaryOperator<String> item) {
        return NAMES.stream().map(item).collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void asModelsAsClassesInsideThemAndAsInheritedOnes(boolean keepUnknownValues) {
        String spec = """
                openapi: 3.0.3
                info: {title: T, version: '1'}
                paths:
                  %s
                  /call: {get: {operationId: call, parameters: [{name: q, in: query, schema: {type: string}}], responses: {'204': {description: x}}}}
                components:
                  schemas:
                    %s
                    Parent: {discriminator: {propertyName: kind}, properties: {kind: {type: string}, %s}}
                    Child: {allOf: [{$ref: '#/components/schemas/Parent'}, {properties: {%s, %s}}]}
                """.formatted(
                        each("\n  ", name -> """
                                /%1$s: {post: {deprecated: true, parameters: [{name: q, in: query, schema: {type: string}}], \
                                requestBody: {content: &%1$s {application/json: {schema: {$ref: '#/components/schemas/%1$s'}}}}, \
                                responses: {'200': {description: x, content: *%1$s}, '404': {description: x, content: *%1$s}}}}""".formatted(name)),
                        each("\n    ", name -> name + ": {properties: {" + MEMBERS + "}}"),
                        each(", ", name -> name + ": {type: string, enum: [a, b]}"),
                        MEMBERS,
                        each(", ", name -> "top" + name + ": {$ref: '#/components/schemas/" + name + "'}"));

        String child = UserProject.withSpec("api.yaml", spec)
                .elements("server = true, keepUnknownValues = " + keepUnknownValues)
                .generate()
                .assertCompiled()
                .file("javadsl/model/Child.java");

        assertThat(child).contains("java.util.Optional<com.acme.demo.javadsl.model.Draft> getTopDraft()");
    }
}
