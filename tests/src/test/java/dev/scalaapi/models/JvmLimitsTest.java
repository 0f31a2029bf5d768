package dev.scalaapi.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.testing.GeneratedProject;
import dev.scalaapi.testing.ScalaCompiler;
import dev.scalaapi.testing.UserProject;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
