package dev.scalaapi.tests.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class NamingTest {
    private static final List<String> CONTESTED = List.of(
            "user: {properties: {sent_by: {type: string}, sentBy: {type: string}, _key: {type: string}, key: {type: string}}}",
            "User: {properties: {kind: {type: string, enum: [a, A, a-b, a_b]}}}",
            "USER: {oneOf: [{type: string}, {type: array, items: {$ref: '#/components/schemas/user'}}]}",
            "child: {allOf: [{$ref: '#/components/schemas/User'}, {properties: {more: {type: string}}}]}");

    private static Map<String, String> filesOf(List<String> schemas) {
        return Models.withSchemas(String.join("\n", schemas))
                .javacOptions("-proc:only")
                .generate()
                .assertCompiled()
                .files();
    }

    @Test
    void theOrderOfSchemasChangesNoByte() {
        List<String> reversed = new ArrayList<>(CONTESTED);
        Collections.reverse(reversed);
        assertThat(filesOf(reversed)).isEqualTo(filesOf(CONTESTED));
    }

    @Test
    void anUnrelatedSchemaChangesNoOtherModel() {
        List<String> more = new ArrayList<>(CONTESTED);
        more.add(0, "User2: {properties: {kind: {type: string, enum: [a]}}}");
        more.add(0, "Aardvark: {properties: {kind: {$ref: '#/components/schemas/User/properties/kind'}}}");
        Map<String, String> before = new TreeMap<>(filesOf(CONTESTED));
        before.keySet().removeIf(path -> path.endsWith("JavaConverters.scala") || path.endsWith("ModelCatalog.scala"));
        assertThat(filesOf(more)).containsAllEntriesOf(before);
    }

    @Test
    void fileNamesDifferOnACaseBlindFileSystemAndAreShortEnough() {
        String nested = "{type: string, enum: [" + "z".repeat(300) + "]}";
        for (int depth = 0; depth < 12; depth++) {
            nested = "{properties: {levelOfNestingWithALongName" + depth + ": " + nested + "}}";
        }
        List<String> schemas = new ArrayList<>(CONTESTED);
        schemas.addAll(List.of(
                "x".repeat(400) + ": " + nested, "Package: {properties: {package: {type: string, enum: [a]}}}"));
        GeneratedProject project =
                Models.withSchemas(String.join("\n", schemas)).build();
        assertThat(project.runScala("""
                        import com.acme.demo.JavaConverters._
                        import com.acme.demo.model
                        val it: model.Package = model.Package(Some(model.Package.A))
                        print(List[Any](it.asJava, it.asJava.toBuilder.build().asScala == it))
                        """)).isEqualTo("List(Package{package=a}, true)");
        List<Path> classes = Folders.files(project.classesFolder(), ".class");
        assertThat(classes.stream().map(file -> file.toString().toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
        assertThat(classes).allMatch(file -> file.getFileName().toString().length() < 240);
    }

    @Test
    void namesReadAsTheirLanguageWouldHaveThem() {
        GeneratedProject project =
                Models.withSchemas("""
                        http_error:
                          properties: {URL: {}, X-Request-ID: {}, HTTPCode: {}, $total: {}, total: {}, '3d': {}, '': {}, toString: {}, class: {}, größe: {}}
                        """).javacOptions("-proc:only").generate();
        assertThat(project.file("model/HttpError.scala"))
                .contains(" URL:", " xRequestID:", " httpCode:", " dollarTotal:", " total:", " value3d:", " empty:")
                .contains(" toStringValue:", " `class`:", " größe:");
        assertThat(project.file("javadsl/model/HttpError.java")).contains("getClass_()", "class_(", "getURL()");
    }
}
