package dev.scalaapi.tests.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** However a spec was saved, it gives the same code. */
class SavedFormsTest {
    private static final String MARK = "\ufeff";
    private static final String JSON = """
            {
            \t"swagger": "2.0",
            \t"info": {"title": "Pets", "version": "1"},
            \t"paths": {"\\/pets": {"get": {"operationId": "getPet", "responses": {
            \t\t"200": {"description": "A pet", "schema": {"$ref": "#/definitions/Pet"}}}}}},
            \t"definitions": {"Pet": {"description": "Lives in a caf\\u00e9", "required": ["name"],
            \t\t"properties": {"name": {"type": "string"}, "age": {"type": "integer"}}}}
            }""";
    private static final Map<String, String> CLEAN =
            generate("api.yaml", Specs.PETS.getBytes(UTF_8)).files();

    static Stream<Arguments> forms() {
        Stream<Arguments> encodings = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
                .flatMap(name -> Stream.of(
                        argumentSet(name, Specs.PETS.getBytes(Charset.forName(name))),
                        argumentSet(name + " with a mark", (MARK + Specs.PETS).getBytes(Charset.forName(name)))));
        return Stream.concat(
                encodings,
                Stream.of(
                        form("CRLF", Specs.PETS.replace("\n", "\r\n")),
                        form("CR", Specs.PETS.replace("\n", "\r")),
                        form("JSON with tabs", JSON),
                        form("JSON with a mark and CRLF", MARK + JSON.replace("\n", "\r\n")),
                        form("unquoted numbers", Specs.PETS.replaceAll("\"([0-9.]+)\"", "$1")),
                        form("document markers", "---\n" + Specs.PETS + "...\n"),
                        form(
                                "anchors and merge keys",
                                Specs.PETS
                                        .replace("name:\n", "name: &text\n")
                                        .replace("age:\n", "age:\n        <<: *text\n"))));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheSameCode(byte[] content) {
        GeneratedProject project = generate("api.yaml", content);
        assertThat(project.diagnostics()).isEmpty();
        assertThat(project.files()).containsKey(Specs.model("Pet")).isEqualTo(CLEAN);
    }

    @Test
    void aLegacyCodePageIsNotGuessed() {
        assertThat(generate("api.yaml", Specs.PETS.getBytes(ISO_8859_1)).errors())
                .singleElement()
                .asString()
                .startsWith("api.yaml:16:32: the byte 0xE9 is not valid UTF-8")
                .endsWith("Save it as UTF-8");
    }

    private static Arguments form(String name, String text) {
        return argumentSet(name, text.getBytes(UTF_8));
    }

    private static GeneratedProject generate(String name, byte[] content) {
        return UserProject.in(Folders.fresh(), name)
                .file("src/main/resources/" + name, content)
                .javacOptions("-proc:only")
                .generate();
    }
}
