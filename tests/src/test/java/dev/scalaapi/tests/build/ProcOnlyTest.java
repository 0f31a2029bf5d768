package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whether javac is made to read the facades in a run that compiles nothing. It lists what it reads, round by round. */
@Tag("processes")
class ProcOnlyTest {
    private static final String FACADE = "com.acme.demo.javadsl.model.Pet";

    private final UserProject project = UserProject.withSpec("api.yaml", Specs.withModel("Item"));

    @Test
    void theFacadesAreWrittenAndKeptUpToDateButNotRead() {
        Map<String, String> expected =
                UserProject.withSpec("api.yaml", Specs.PETS).generate().files();
        assertThat(rounds("-proc:only", "-Ascalaapi.procOnly")).doesNotContain(FACADE);

        project.resource("api.yaml", Specs.PETS);
        assertThat(rounds("-proc:only", "-Ascalaapi.procOnly")).doesNotContain(FACADE);

        assertThat(expected).containsKey(FACADE.replace('.', '/') + ".java");
        expected.forEach((path, text) -> assertThat(Tools.generated(project).resolve(path))
                .hasBinaryContent(text.getBytes(StandardCharsets.UTF_8)));
        assertThat(Folders.files(project.folder(), ""))
                .noneMatch(file -> file.getFileName().toString().startsWith("Item"));
    }

    @Test
    void aClassMayNeedThem() {
        project.java("User", "class User { " + FACADE + " pet; }");
        assertThat(rounds("-proc:only", "-Ascalaapi.procOnly")).contains(FACADE);
    }

    @Test
    void aPackageMayImportThem() {
        project.java("other.package-info", "/** See {@link Pet}. */ package other; import " + FACADE + ";");
        assertThat(rounds("-proc:only", "-Ascalaapi.procOnly")).contains(FACADE);
    }

    @Test
    void javaFromATemplateMayNeedThem() {
        project.elements("templates = \"extra\"")
                .resource("extra/User.java.mustache", "class User { " + FACADE + " pet; }");
        assertThat(rounds("-proc:only", "-Ascalaapi.procOnly")).contains(FACADE);
    }

    @Test
    void onlyTheOptionSparesJavacTheFacades() {
        assertThat(rounds("-proc:only")).contains(FACADE);
        assertThat(rounds("-proc:only", "-Ascalaapi.procOnly=false")).contains(FACADE);
    }

    private String rounds(String... options) {
        String[] all =
                Stream.concat(Stream.of("-XprintRounds"), Stream.of(options)).toArray(String[]::new);
        return Tools.javac(Tools.THIS_JDK, project, List.of(), all).successfulOutput();
    }
}
