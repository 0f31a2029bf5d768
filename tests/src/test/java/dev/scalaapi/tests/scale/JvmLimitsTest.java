package dev.scalaapi.tests.scale;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JvmLimitsTest {
    private static final String LONG_TEXT = "\u20ac".repeat(70_000);

    private static String repeat(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static String object(int size, String schema, boolean required) {
        return "{required: [" + (required ? repeat(size, ", ", i -> "p" + i) : "p0") + "], properties: {"
                + repeat(size, ", ", i -> "p" + i + ": " + schema) + "}}";
    }

    @ParameterizedTest
    @EnumSource
    void convertersInSeveralFilesActAsOne(ScalaCompiler compiler) {
        String spec = """
                openapi: 3.1.0
                info: {title: T, version: '1'}
                components:
                  schemas: {
                    Ant: {allOf: [$ref: '#/components/schemas/Zoo']},
                    %s,
                    Zoo: {discriminator: {propertyName: kind}, required: [kind], properties: {kind: {type: string}}}}
                """.formatted(repeat(100, ", ", i -> "M" + i + ": {enum: [a]}"));
        GeneratedProject project =
                UserProject.withSpec("api.yaml", spec).scalaCompiler(compiler).build();

        assertThat(project.files()).containsKey("com/acme/demo/JavaConvertersPart2.scala");
        assertThat(project.runScala("""
                import com.acme.demo.JavaConverters._
                val ant: com.acme.demo.model.Ant = com.acme.demo.model.Ant("Ant").asJava.asScala
                print(List[Any](ant, (ant: com.acme.demo.model.Zoo).asJava.asScala))
                """)).isEqualTo("List(Ant(Ant), Ant(Ant))");
    }

    /** Nested models with names of their own cost the most. -Dscalaapi.models=6000 fills the class files. */
    @Test
    void convertersTakeNoMoreConstantsThanWeReckonWith() throws IOException {
        int models = Integer.getInteger("scalaapi.models", 120);
        String schemas = repeat(
                models / 30,
                ", ",
                outer -> "M" + outer + ": {properties: {"
                        + repeat(
                                29,
                                ", ",
                                inner -> "p" + outer + "x" + inner + ": {enum: [a, b" + outer + "x" + inner + "]}")
                        + "}}");
        String spec = "{openapi: 3.1.0, info: {title: T, version: '1'}, components: {schemas: {" + schemas + "}}}";

        GeneratedProject project = UserProject.withSpec("api.yaml", spec).build();

        assertThat(constantsOf(project, "JavaConverters")).isLessThan(11 * models + 100);
        assertThat(constantsOf(project, "JavaConverters$")).isLessThan(20 * models);
        assertThat(project.runScala("""
                import com.acme.demo.JavaConverters._
                import com.acme.demo.javadsl.model._
                print(List[Any](M0.P0x0.A.asScala.value, M3.P3x9.A.asScala.value))
                """)).isEqualTo("List(a, a)");
    }

    private static int constantsOf(GeneratedProject project, String className) throws IOException {
        byte[] classFile = Files.readAllBytes(project.classesFolder().resolve("com/acme/demo/" + className + ".class"));
        // The count follows the magic number and the version.
        return ByteBuffer.wrap(classFile).getChar(8);
    }

    @ParameterizedTest
    @EnumSource
    void whatWouldOverflowAClassFileCompilesAndRuns(ScalaCompiler compiler) {
        String spec = """
                openapi: 3.1.0
                info: {title: T, version: '1'}
                paths:
                  /wide:
                    get:
                      parameters: [%s]
                      responses: {'204': {description: Done.}}
                components:
                  schemas:
                    Widest: %s
                    Longs: %s
                    Many: {type: string, enum: [%s]}
                    Wordy:
                      properties:
                        text: {type: string, default: "%s"}
                """.formatted(
                        repeat(300, ", ", i -> "{name: q" + i + ", in: query, schema: {type: string}}"),
                        object(253, "{type: string}", false),
                        object(130, "{type: integer, format: int64}", true),
                        repeat(4000, ", ", i -> "v" + i),
                        LONG_TEXT);
        GeneratedProject project = UserProject.withSpec("api.yaml", spec)
                .elements("server = true")
                .scalaCompiler(compiler)
                .build();
        Models models = new Models(project);
        String longs = "{" + repeat(130, ",", i -> "\"p" + i + "\":" + i) + "}";
        assertThat(JsonValue.parse(models.roundTrip("Longs", longs))).isEqualTo(JsonValue.parse(longs));
        assertThat(models.roundTrip("Widest", "{\"p0\":\"a\",\"p252\":\"z\"}"))
                .isEqualTo("{\"p0\":\"a\",\"p252\":\"z\"}");
        assertThat(models.roundTrip("Many", "\"v4000\"")).startsWith("$: expected one of");
        assertThat(project.runScala("""
                        import com.acme.demo._
                        val longs = Serializer.deserialize[model.Longs](%s).toOption.get
                        print(List[Any](longs.p129, longs.asJava.toBuilder.p129(7).build().getP129, model.Widest("a") == model.Widest("a")))
                        print(List[Any](model.Many.values.size, model.Many.V3999.asJava eq javadsl.model.Many.V3999))
                        print(model.Wordy().textOrDefault.length)
                        """.formatted(new JsonValue.JsonString(longs))))
                .isEqualTo("List(129, 7, true)List(4000, true)70000");
    }
}
