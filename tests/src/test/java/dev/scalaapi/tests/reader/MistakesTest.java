package dev.scalaapi.tests.reader;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.scalaapi.tests.reader.SpecCompiler.compile;

import com.google.testing.compile.Compilation;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slip in a spec gets one diagnostic, at its line. */
class MistakesTest {
    private static final String SERVER = "server = true";
    private static final String CLIENT = "server = false";
    private static final String KEY = "components: {securitySchemes: {key: {type: apiKey, in: header, name: K}}}\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            key-in-unknown-place        | did you mean "query"?
            misspelt-required-parameter | did you mean "required"?
            misspelt-schema             | did you mean "schema"?
            misspelt-security           | did you mean "security"?
            nullable-yes                | must be true or false
            parameters-without-dash     | is a dash missing?
            security-without-dash       | is a dash missing?
            """)
    void theMarkedLineGetsItsDiagnosticAndAClientStillBuilds(String name, String message) {
        String spec = Fixtures.text("mistakes/" + name + ".yaml");
        long line = spec.substring(0, spec.indexOf("# <- ")).lines().count();
        Pattern diagnostic = Pattern.compile("^api.yaml:" + line + ":\\d+: .*" + Pattern.quote(message));
        Compilation warned = compile(spec.contains("<- error") ? CLIENT : SERVER, spec);

        assertThat(warned).succeeded();
        assertThat(warned).hadWarningCount(1);
        assertThat(warned).hadWarningContainingMatch(diagnostic);
        if (spec.contains("<- error")) {
            Compilation refused = compile(SERVER, spec);
            assertThat(refused).hadErrorCount(1);
            assertThat(refused).hadWarningCount(0);
            assertThat(refused).hadErrorContainingMatch(diagnostic);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {security: [{key: []}], get: {}}                                 | "security" is no field of a path
            {get: {responses: {'204': {}, security: [{key: []}]}}}           | "security" must be an object
            {get: {responses: {'204': {security: [{key: []}]}}}}             | "security" is no field of a response
            {get: {auth: [{key: []}]}}                                       | "auth" is no field of an operation
            {get: {security: [key]}}                                         | this item must be an object
            {get: {security: null}}                                          | "security" must be a list
            {get: {security: [{key: admin}]}}                                | "key" must be a list
            {get: {security: [{kye: []}]}}                                   | did you mean "key"?
            {get: {security: [{key: []}], security: []}}                     | duplicate key "security"
            """)
    void aServerRefusesWhatCouldLeaveAnOperationOpen(String pathItem, String message) {
        Compilation compilation = compile(SERVER, "openapi: 3.0.3\npaths: {/a: " + pathItem + "}\n" + KEY);

        assertThat(compilation).hadErrorCount(1);
        assertThat(compilation).hadErrorContaining(message);
    }

    @Test
    void anUndeclaredSchemeThatIsLikeNoOtherStillLocksItsOperation() {
        Compilation compilation =
                compile(SERVER, "openapi: 3.0.3\npaths: {/a: {get: {security: [{session: []}]}}}\n" + KEY);

        assertThat(compilation).succeeded();
        assertThat(compilation).hadWarningContaining("\"session\" is not declared, so it is taken for a bearer token");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            swagger: '2.0' | {name: a, in: query}                             | a parameter needs "type"
            swagger: '2.0' | {name: a, in: query, type: string, style: form}  | "style" is no field of a parameter in OpenAPI 2.0
            openapi: 3.0.3 | {name: a, in: query}                             | a parameter needs "schema"
            openapi: 3.1.0 | {name: a, in: query, schema: {}, example: a, examples: {}} | cannot stand beside "examples"
            openapi: 3.2.0 | {name: a, in: query, schema: {}, explod: true}   | did you mean "explode"?
            """)
    void swaggerParserChecksEveryVersionAndEveryFile(String version, String parameter, String message) {
        Compilation compilation = compile(
                CLIENT,
                Map.of(
                        "api.yaml", version + "\npaths: {/a: {get: {parameters: [{$ref: 'parts.yaml#/it'}]}}}",
                        "parts.yaml", "\nit: " + parameter));

        assertThat(compilation).hadWarningCount(1);
        assertThat(compilation).hadWarningContainingMatch("^parts.yaml:2:\\d+: .*" + Pattern.quote(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x-hooks: {a: 1, a: 2}                                                         | server = false | false
            components: {examples: {E: {value: {a: 1, a: 2}}}}                            | server = false | false
            components: {responses: {a: {description: x}, a: {description: y}}}           | server = false | false
            components: {schemas: {B: {}, S: {properties: {a: {}, a: {type: string}}}}}   | server = false | true
            components: {schemas: {B: {}, S: {properties: {a: {}, a: {type: string}}}}}   | models = "S"   | true
            paths: {/a: {get: {}}, /a: {put: {}}}                                         | server = false | true
            paths: {/a: {get: {parameters: [{name: b, in: path, schema: {}}]}}, /a: {put: {}}} | server = false | false
            """)
    void aRepeatedKeyIsAnErrorOnlyWhereCodeDependsOnIt(String part, String elements, boolean error) {
        Compilation compilation = compile(elements, "openapi: 3.0.3\n" + part);

        if (error) {
            assertThat(compilation).hadErrorContainingMatch("^api.yaml:2:\\d+: duplicate key \"/?a\"");
        } else {
            assertThat(compilation).succeeded();
            assertThat(compilation).hadWarningContainingMatch("^api.yaml:2:\\d+: duplicate key \"/?a\"");
        }
    }

    @Test
    void aRepeatedKeyInWhatIsNotSelectedIsNotMentioned() {
        String schemas = "{B: {properties: {b: {}}}, S: {properties: {a: {}, a: {type: string}}}}";
        String spec = "openapi: 3.1.0\ninfo: {title: t, version: v}\ncomponents: {schemas: " + schemas + "}";

        assertThat(compile("models = \"B\"", spec)).succeededWithoutWarnings();
    }
}
