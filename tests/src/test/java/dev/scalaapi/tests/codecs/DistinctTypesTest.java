package dev.scalaapi.tests.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The element {@code distinctTypes} changes types, and nothing that travels. */
class DistinctTypesTest {
    private static final Path PAGE = Path.of("../docs/scalars.md");
    private static final String ELEMENTS = "edition = 3, server = true, keepUnknownProperties = true";

    private static GeneratedProject distinct;

    private static UserProject project(String elements) {
        return UserProject.withSpec("ids.yaml", Models.resource("ids/ids.yaml")).elements(elements);
    }

    @BeforeAll
    static void build() {
        distinct = project(ELEMENTS + ", distinctTypes = \"*\"")
                .java("com.acme.demo.JavaIds", Models.resource("ids/JavaIds.java.txt"))
                .scala("IdChecks", Models.resource("ids/IdChecks.scala"))
                .build();
    }

    @TestFactory
    Stream<DynamicTest> bothLanguagesUseThem() throws ReflectiveOperationException {
        return ScalaChecks.of(distinct, "IdChecks");
    }

    @Test
    void requestsAnswersFaultsAndRepairsAreThoseOfThePlainScalars() throws ReflectiveOperationException {
        List<String> tables = List.of("OrdersOperations", "WireOperations");
        List<String> expected =
                Transcript.of(project(ELEMENTS + ", javaFacades = false").build(), tables, 40);

        assertThat(Transcript.of(distinct, tables, 40)).containsExactlyElementsOf(expected);
        for (String operation : List.of("getOrder", "addOrder", "changeOrder", "styles", "form", "multipart", "xml")) {
            assertThat(expected).anyMatch(line -> line.contains(operation + " 20"));
        }
        assertThat(String.join("\n", expected)).contains("must be at least 1", "was read as a number", "xml 400");
    }

    @Test
    void swappingTwoDoesNotCompile() {
        assertThatThrownBy(() -> distinct.compileScala("""
                        import com.acme.demo._
                        object Swap {
                          def get(orders: api.OrdersApi, a: model.CustomerId, b: model.OrderId) = orders.getOrder(b, a)
                        }"""))
                .hasMessageContaining("required: com.acme.demo.model.CustomerId");
        assertThatThrownBy(() -> distinct.compileJava("Swap", """
                        import com.acme.demo.javadsl.model.*;
                        class Swap {
                            Order get(com.acme.demo.javadsl.api.OrdersApi orders, CustomerId a, OrderId b) {
                                return orders.getOrder(b, a);
                            }
                        }"""))
                .hasMessageContaining("OrderId cannot be converted to com.acme.demo.javadsl.model.CustomerId");
    }

    @Test
    void jacksonTakesThemAsKeysAndValues() throws Exception {
        ObjectMapper mapper = new ObjectMapper();
        for (String models : List.of("com.acme.demo.model.", "com.acme.demo.javadsl.model.")) {
            Class<?> serial = distinct.classLoader().loadClass(models + "Serial");
            Class<?> sku = distinct.classLoader().loadClass(models + "Sku");
            JavaType bySerial = mapper.getTypeFactory().constructMapType(Map.class, serial, sku);
            JavaType bySku = mapper.getTypeFactory().constructMapType(Map.class, sku, serial);
            Map<?, ?> read = mapper.readValue("{\"7\":\"8\"}", bySerial);

            assertThat(read.keySet()).hasOnlyElementsOfType(serial);
            assertThat(mapper.writeValueAsString(read)).isEqualTo("{\"7\":\"8\"}");
            assertThat(mapper.writeValueAsString(mapper.readValue("{\"7\":8}", bySku)))
                    .isEqualTo("{\"7\":8}");
        }
    }

    @Test
    void thePageCompilesOnScala3BesideMappingsAndSharedModels() {
        String others = """
                spec = "ids.yaml", client = false, nameMappings = "Serial=Number", typeMappings = "Cursor=java.net.URI",
                models = {"Order", "Ordering", "Day", "Ratios", "Package"},
                distinctTypes = {"Uuid", "Serial", "Cursor", "Ordering", "Day", "Ratio", "Package"}""";
        GeneratedProject project = project(DocSnippets.with(PAGE, "distinctTypes") + ", operations = \"getOrder\"")
                .annotatedPackage("lender", others)
                .annotatedPackage("borrower", others + ", modelsFrom = \"lender=ids.yaml\"")
                .annotatedPackage(
                        "bare",
                        "spec = \"ids.yaml\", models = \"Sku\", distinctTypes = \"Sku\", client = false,"
                                + " javaFacades = false, codecs = false")
                .scalaCompiler(ScalaCompiler.SCALA_3)
                .build();

        assertThat(project.files()).doesNotContainKeys("borrower/model/Order.scala", "borrower/model/Number.scala");
        assertThat(project.runScala("import com.acme.demo.model._\nval uuid = new java.util.UUID(0, 1)\n"
                        + DocSnippets.with(PAGE, "OrderId.parse") + """
                        val shared = lender.model.Order(lender.model.OrderId(uuid), serials = Some(List(lender.model.Number(2))))
                        val next = lender.model.Cursor(java.net.URI.create("/next"))
                        print(s"${order.id.value == uuid} ${parsed.isLeft} ${borrower.Serializer.serialize(shared)}")
                        print(s" ${lender.Serializer.serialize(next)} ${bare.model.Sku("A")}")
                        """))
                .isEqualTo("true true {\"id\":\"00000000-0000-0000-0000-000000000001\",\"count\":1,\"serials\":[2]}"
                        + " \"/next\" A");
    }

    @Test
    void aModelIsSharedOnlyIfItsScalarsAgree() {
        GeneratedProject project = project("models = {\"Shelf\", \"Sku\"}, modelsFrom = \"lender=ids.yaml\","
                        + " distinctTypes = {\"OrderId\", \"Sku\"}")
                .annotatedPackage("lender", "spec = \"ids.yaml\", client = false, distinctTypes = \"Sku\"")
                .javacOptions("-proc:only", "-Ascalaapi.procOnly")
                .generate();

        assertThat(project.files())
                .containsKeys("com/acme/demo/model/Shelf.scala", "com/acme/demo/model/OrderId.scala")
                .doesNotContainKey("com/acme/demo/model/Sku.scala");
    }

    @Test
    void onlyADeclaredScalarCanBeNamed() {
        List<String> errors = project("distinctTypes = {\"OrderID\", \"Order\", \"Colour\", \"File\"}")
                .generate()
                .errors();

        assertThat(errors).hasSize(4);
        assertThat(String.join("\n", errors))
                .contains(
                        "\"OrderID\", which the spec does not have; did you mean \"OrderId\"?",
                        "\"Order\", which is no string, number or boolean; did you mean \"OrderId\"?",
                        "\"Colour\", which is an enum",
                        "\"File\", which is a file");
    }
}
