package dev.scalaapi.tests.customising;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SplitSpecTest {
    private static final String HEADER = """
            swagger: "2.0"
            info: {title: Shop, version: "%s"}
            host: shop.example.com
            """;
    private static final String SHARED = """
            definitions:
              Pet:
                properties:
                  name: {type: string}
            """;
    private static final String READING = """
            tags: [{name: pet}]
            paths:
              /pets:
                get:
                  tags: [pet]
                  operationId: getPet
                  responses:
                    200: {description: ok, schema: {$ref: "#/definitions/Pet"}}
            """;
    private static final String WRITING = """
            tags: [{name: pet, description: Pets.}]
            paths:
              /pets:
                post:
                  tags: [pet]
                  operationId: addPet
                  parameters:
                    - {name: pet, in: body, schema: {$ref: "../shared.yaml#/definitions/Pet"}}
                  responses:
                    200: {description: ok, schema: {$ref: "receipt.yaml"}}
            """;

    private static UserProject shop(String sections) {
        return UserProject.withSpec("v1.yaml", HEADER.formatted(1))
                .resource("v2.yaml", HEADER.formatted(2))
                .resource("shared.yaml", SHARED)
                .resource("sections/reading.yaml", READING)
                .resource("sections/writing.yaml", WRITING)
                .resource("sections/receipt.yaml", "properties: {id: {type: string}}")
                .elements("sections = {\"shared.yaml\", \"sections/reading.yaml\"" + sections + "}");
    }

    @Test
    void mergesAPathThatSpansFiles() {
        Map<String, String> files = Store.files(shop(", \"sections/writing.yaml\""));
        assertThat(files.get(Store.FOLDER + "internal/PetOperations.scala")).contains("getPet", "addPet");
        assertThat(files.keySet())
                .filteredOn(path -> path.matches(".*/model/Pet.*scala"))
                .hasSize(1);
    }

    @Test
    void writesAMergedSpecThatGivesTheSameCode() {
        UserProject split = shop(", \"sections/writing.yaml\"");
        Map<String, String> fromSections = new TreeMap<>(Store.files(split));
        String merged = fromSections.remove(Store.FOLDER + "openapi.json");
        assertThat(merged).contains("\"description\": \"Pets.\"").doesNotContain("shared.yaml");
        UserProject whole = UserProject.withSpec("v1.yaml", merged)
                .resource("sections/receipt.yaml", "properties: {id: {type: string}}");
        assertThat(Store.files(whole)).isEqualTo(fromSections);
    }

    @Test
    void namesBothPlacesOfARepetition() {
        assertThat(Store.errors(shop(", \"again.yaml\"")
                        .resource("again.yaml", SHARED + READING + "host: other.example.com\n")))
                .contains(
                        "again.yaml:2:3: the component \"Pet\" is already defined at shared.yaml:2:3",
                        "again.yaml:8:5: the operation GET /pets is already defined at sections/reading.yaml:4:5",
                        "again.yaml:13:1: \"host\" already has another value at v1.yaml:3:1");
    }

    @Test
    void refusesSectionsThatCannotBelong() {
        assertThat(Store.errors(shop(", \"shared.yaml\""))).contains("already part of the spec");
        assertThat(Store.errors(shop(", \"gone.yaml\""))).contains("cannot find the section \"gone.yaml\"");
        assertThat(Store.errors(shop(", \"new.yaml\"").resource("new.yaml", "openapi: 3.0.0")))
                .contains("version of OpenAPI differs");
    }

    @Test
    void keepsTwoVersionsApart() {
        GeneratedProject project = shop("").annotatedPackage("com.acme.v1", """
                        spec = "v1.yaml", sections = {"shared.yaml", "sections/reading.yaml"},
                        baseUrl = "https://shop.example.com/v1", userAgent = "shop-v1"
                        """)
                .annotatedPackage("com.acme.v2", """
                        spec = "v2.yaml", sections = {"shared.yaml", "sections/reading.yaml", "sections/writing.yaml"},
                        baseUrl = "https://shop.example.com/v2", userAgent = "shop-v2"
                        """)
                .build();
        assertThat(project.runScala("""
                for (table <- List(com.acme.v1.internal.PetOperations, com.acme.v2.internal.PetOperations))
                  println(s"${table.apiInfo.userAgent} ${table.apiInfo.servers.get(0).template} ${table.operationsByName.keySet}")
                """)).isEqualTo("""
                shop-v1 https://shop.example.com/v1 [getPet]
                shop-v2 https://shop.example.com/v2 [getPet, addPet]
                """);
    }
}
