package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A build whose inputs did not change skips the stages, and no other does. */
class FingerprintTest {
    private static final String ELEMENTS =
            "sections = \"more.yaml\", overlays = \"fixes.yaml\", templates = \"templates\", templatePatches = \"parser.patch\"";
    private static final String SPEC =
            Specs.PETS + "      toy: {$ref: 'parts/toy.yaml'}\n      odd: {not: {const: 0}}\n";
    private static final String SECTION = "definitions:\n  %s: {properties: {id: {type: string}}}\n";
    private static final String OVERLAY =
            "overlay: 1.1.0\ninfo: {title: t, version: v}\nactions: [{target: $.definitions.Pet, update: {description: %s}}]";
    private static final String PATCH = """
            --- a/parser.mustache
            +++ b/parser.mustache
            @@ -1,1 +1,2 @@
            +// %s
             /** Converts JSON text to and from trees. */
            """;
    private static final FileTime LONG_AGO = FileTime.fromMillis(86_400_000);

    private final UserProject project = project();
    private final Path tree = Tools.generated(project);
    private final Path fingerprint = tree.resolve(".scalaapi/com.acme.demo.fingerprint");

    static Stream<Named<Consumer<UserProject>>> edits() {
        return Stream.of(
                Named.of("the spec, at the same size", p -> p.resource("api.yaml", SPEC.replace("age:", "ago:"))),
                Named.of("a referenced file", p -> p.resource("parts/toy.yaml", "properties: {n: {type: string}}")),
                Named.of("a file that it refers to", p -> p.resource("parts/size.yaml", "type: boolean")),
                Named.of("a nearer spec of that name", p -> p.file("src/main/java/com/acme/demo/api.yaml", Specs.PETS)),
                Named.of("a section", p -> p.resource("more.yaml", SECTION.formatted("Other"))),
                Named.of("an overlay", p -> p.resource("fixes.yaml", OVERLAY.formatted("second"))),
                Named.of("a template", p -> p.resource("templates/notes.txt.mustache", "second")),
                Named.of("a new template", p -> p.resource("templates/new.txt.mustache", "new")),
                Named.of("a removed template", p -> delete(p, "src/main/resources/templates/old.txt.mustache")),
                Named.of("a patch", p -> p.resource("parser.patch", PATCH.formatted("second"))),
                Named.of("an element", p -> p.elements(ELEMENTS + ", client = false")),
                Named.of("an element that is a list", p -> p.elements(ELEMENTS + ", ignore = \"Parser.scala\"")),
                Named.of("an option", p -> p.javacOptions("-Ascalaapi.debugModels")));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void anEditGivesWhatACleanBuildGives(Consumer<UserProject> edit) {
        Map<String, String> before = project.generate().assertCompiled().files();
        UserProject clean = project();
        edit.accept(clean);
        edit.accept(project);

        assertThat(project.generate().assertCompiled().files())
                .isEqualTo(clean.generate().files())
                .isNotEqualTo(before);
    }

    @Test
    void anUnchangedBuildSkipsTheStagesAndKeepsItsWarnings() throws IOException {
        List<String> warnings = project.generate().warnings();
        Files.setLastModifiedTime(fingerprint, LONG_AGO);

        assertThat(project.resource("api.yaml", SPEC).generate().warnings())
                .isEqualTo(warnings)
                .isNotEmpty();
        assertThat(Files.getLastModifiedTime(fingerprint)).isEqualTo(LONG_AGO);

        project.javacOptions("-Ascalaapi.warningsAsErrors");
        assertThat(project.generate().errors()).isEqualTo(warnings);
        assertThat(project.generate().errors()).isEqualTo(warnings);
    }

    @Test
    void aFileOrClassThatIsGoneIsAnErrorEachTime() {
        List<Path> runtime = Libraries.holding("dev.scalaapi.runtime.JsonCodec");
        project.generate().assertCompiled();
        assertThat(project.withoutLibraries(runtime).generate().errors())
                .anyMatch(text -> text.contains("needs the scalaapi runtime"));

        delete(project.libraries(runtime), "src/main/resources/parts/size.yaml");
        assertThat(project.generate().errors())
                .isNotEmpty()
                .isEqualTo(project.generate().errors());
    }

    @Test
    void aDeletedOrDamagedOutputComesBack() throws IOException {
        Map<String, String> whole = project.generate().files();
        Files.delete(tree.resolve(Specs.model("Pet")));
        assertThat(project.generate().files()).isEqualTo(whole);

        Files.writeString(
                tree.resolve(Specs.model("Pet")), whole.get(Specs.model("Pet")).replace("age", "ago"));
        assertThat(project.generate().files()).isEqualTo(whole);

        String record = Folders.read(fingerprint);
        Files.writeString(fingerprint, record.substring(0, record.indexOf("\noutput") + 1));
        Files.delete(tree.resolve(Specs.model("Pet")));
        assertThat(project.generate().files()).isEqualTo(whole);
    }

    @Test
    void aBuildThatStopsWhileWritingIsNotTakenForAWholeOne() throws IOException {
        Map<String, String> whole = project.generate().files();
        Path obstacle = Files.createDirectories(tree.resolve(Specs.model("Other")));
        project.resource("more.yaml", SECTION.formatted("Other"));
        assertThat(project.generate().errors()).singleElement().asString().startsWith("cannot write");
        assertThat(fingerprint).doesNotExist();

        Files.delete(obstacle);
        assertThat(project.resource("more.yaml", SECTION.formatted("More"))
                        .generate()
                        .files())
                .isEqualTo(whole);
    }

    @Test
    @Tag("processes")
    void anotherBuildOfTheProcessorGeneratesAgain() throws IOException {
        List<Path> path = new ArrayList<>(Libraries.processor());
        Path first = Jars.pack(path.get(0), Folders.fresh().resolve("processor.jar"), "");
        path.set(0, first);
        Tools.javac(Tools.THIS_JDK, project, List.of(), "-proc:only", "-processorpath", Libraries.join(path))
                .successfulOutput();
        Files.setLastModifiedTime(fingerprint, LONG_AGO);

        try (FileSystem jar = FileSystems.newFileSystem(first)) {
            Files.writeString(jar.getPath("later.txt"), "a later build");
        }
        Tools.javac(Tools.THIS_JDK, project, List.of(), "-proc:only", "-processorpath", Libraries.join(path))
                .successfulOutput();
        assertThat(Files.getLastModifiedTime(fingerprint)).isNotEqualTo(LONG_AGO);
    }

    @Test
    void aPackageThatLostItsAnnotationLeavesNothing() {
        project.javacOptions("-Ascalaapi.classDirectory=" + Folders.fresh()).generate();
        project.java("com.acme.demo.package-info", "package com.acme.demo;");
        assertThat(project.generate().assertCompiled().files()).isEmpty();
    }

    private static UserProject project() {
        UserProject project = UserProject.withSpec("api.yaml", SPEC)
                .elements(ELEMENTS)
                .resource("parts/toy.yaml", "properties: {size: {$ref: size.yaml}}")
                .resource("parts/size.yaml", "type: integer")
                .resource("more.yaml", SECTION.formatted("More"))
                .resource("templates/notes.txt.mustache", "first")
                .resource("templates/old.txt.mustache", "old")
                .resource("fixes.yaml", OVERLAY.formatted("first"))
                .resource("parser.patch", PATCH.formatted("first"));
        return project.javacOptions(
                "-proc:only",
                "-Ascalaapi.procOnly",
                "-sourcepath",
                project.folder().resolve("src/main/java").toString());
    }

    private static void delete(UserProject project, String path) {
        assertThat(project.folder().resolve(path).toFile().delete()).isTrue();
    }
}
