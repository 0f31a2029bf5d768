package dev.scalaapi.tests.customising;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static List<String> generated(String elements, String folder) {
        return Store.files(Store.with(elements)).keySet().stream()
                .filter(path -> path.startsWith(Store.FOLDER + folder + "/") && !path.endsWith("package.scala"))
                .map(path -> path.replaceAll(".*/|\\..*", ""))
                .toList();
    }

    @Test
    void withoutASelectionKeepsUnusedModels() {
        assertThat(generated("", "model")).containsExactly("Order", "Pet", "Status", "Unused");
    }

    @Test
    void keepsExactlyWhatIsNeeded() {
        assertThat(generated("tags = \"pet\"", "model")).containsExactly("Pet", "Status");
        assertThat(generated("operations = \"placeOrder\"", "model")).containsExactly("Order");
        assertThat(generated("models = \"Pet\"", "model")).containsExactly("Pet", "Status");
        assertThat(generated("tags = \"order\", models = \"Unused\"", "model")).containsExactly("Order", "Unused");
    }

    @Test
    void aStarIsEveryOperationAndOnlyItsModels() {
        assertThat(generated("operations = \"*\"", "model")).containsExactly("Order", "Pet", "Status");
        assertThat(Store.files(Store.with("operations = \"*\", models = \"Unused\"")))
                .isEqualTo(Store.files(Store.with("")));
        assertThat(Store.errors(Store.with("operations = {\"*\", \"get*\"}"))).contains("operations names \"get*\"");
    }

    @Test
    void aStarTakesWebhooksAndCallbacksUnlessAnOperationHasThatId() {
        String spec = """
                openapi: 3.1.0
                paths:
                  /a:
                    post:
                      operationId: subscribe
                      callbacks:
                        done: {'{$url}': {post: {parameters: [{name: a, in: query, schema: {$ref: '#/components/schemas/Done'}}]}}}
                  /b: {get: {operationId: other}}
                webhooks:
                  born: {post: {parameters: [{name: a, in: query, schema: {$ref: '#/components/schemas/Born'}}]}}
                components:
                  schemas: {Done: {enum: [a]}, Born: {enum: [b]}, Unused: {enum: [c]}}
                """;
        String elements = "operations = \"*\", javaFacades = false";

        assertThat(Store.files(UserProject.withSpec("api.yaml", spec).elements(elements)))
                .containsKeys(Store.FOLDER + "model/Done.scala", Store.FOLDER + "model/Born.scala")
                .doesNotContainKey(Store.FOLDER + "model/Unused.scala");
        assertThat(Store.files(UserProject.withSpec("api.yaml", spec.replace("other", "'*'"))
                                .elements(elements))
                        .values())
                .anyMatch(text -> text.contains("\"/b\""))
                .noneMatch(text -> text.contains("subscribe") || text.contains("Born"));
    }

    @Test
    void keepsOnlyTheNamedOperations() {
        Map<String, String> files = Store.files(Store.with("operations = {\"getPet\", \"POST /pets\"}"));
        assertThat(files.get(Store.FOLDER + "internal/PetOperations.scala"))
                .contains("getPet", "addPet")
                .doesNotContain("listPets");
        assertThat(files.keySet()).noneMatch(path -> path.contains("Order"));
    }

    @Test
    void generatesModelsOnly() {
        assertThat(Store.files(Store.with("client = false")).keySet())
                .contains(Store.FOLDER + "model/Unused.scala")
                .noneMatch(path -> path.contains("Api") || path.contains("Operations"));
    }

    @Test
    void suggestsWhatAMisspeltNameMeant() {
        assertThat(Store.errors(Store.with("tags = \"pets\", operations = \"getpet\", models = \"Zebra\"")))
                .contains("did you mean \"pet\"", "did you mean \"getPet\"", "it has Order, Pet, Status, Unused");
    }

    @Test
    void compilesASelectionWithAFileThatTheUserSupplies() {
        String printed = Store.with("operations = \"getPet\", ignore = \"Parser.scala\"")
                .scala("Parser", "package com.acme.demo\nobject Parser { def mine: String = \"mine\" }\n")
                .build()
                .runScala(
                        "import com.acme.demo._\nprint(Parser.mine + Serializer.serialize(model.Pet(name = \"Rex\")))");
        assertThat(printed).isEqualTo("mine{\"name\":\"Rex\"}");
    }

    @Test
    void switchesOffDocCommentsAndCodecs() {
        assertThat(Store.files(Store.with("")).get(Store.FOLDER + "model/Pet.scala"))
                .contains("An animal for sale.", "codec");
        assertThat(Store.files(Store.with("docComments = false")).values())
                .noneMatch(text -> text.contains("An animal") || text.contains("List the pets"));
        GeneratedProject plain = Store.with("codecs = false, client = false, javaFacades = false")
                .build();
        assertThat(plain.files().values()).noneMatch(text -> text.contains("odec"));
        assertThat(plain.runScala("print(com.acme.demo.model.Status.fromValue(\"sold\"))"))
                .isEqualTo("Some(sold)");
        assertThat(Store.errors(Store.with("codecs = false"))).contains("codecs = false needs client = false");
    }
}
