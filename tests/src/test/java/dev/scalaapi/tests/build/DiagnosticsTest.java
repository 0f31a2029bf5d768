package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    private static final String REPEATS_A_KEY = Specs.PETS + "swagger: \"2.0\"\n";

    @Test
    void aClassThatTheUserWroteTooIsOneErrorThatNamesTheCure() {
        UserProject project = UserProject.withSpec("api.yaml", Specs.PETS)
                .java("com.acme.demo.javadsl.model.Pet", "package com.acme.demo.javadsl.model; public class Pet {}");
        assertThat(project.generate().errors())
                .singleElement()
                .asString()
                .contains("already has com.acme.demo.javadsl.model.Pet", "`ignore`");
    }

    @Test
    void oneRunReportsAllErrorsOnTheAnnotationAndWritesNothing() {
        String spec = Specs.PETS.replace("definitions/Pet", "definitions/Pat") + """
                      toy: {$ref: "https://specs.invalid/toy.yaml"}
                      age: {type: string}
                """;
        GeneratedProject project = UserProject.withSpec("api.yaml", spec).generate();

        assertThat(project.errors())
                .satisfiesExactly(
                        error -> assertThat(error)
                                .isEqualTo("api.yaml:13:13: cannot resolve the reference \"#/definitions/Pat\":"
                                        + " /definitions has no \"Pat\"; did you mean \"Pet\"?"
                                        + " (at /paths/~1pets/get/responses/200/schema/$ref)"),
                        error ->
                                assertThat(error).startsWith("api.yaml:23:13: ").contains("To vendor it"),
                        error -> assertThat(error).startsWith("api.yaml:24:7: duplicate key \"age\": line 21"));
        assertThat(project.diagnostics()).allSatisfy(diagnostic -> {
            assertThat(diagnostic.getSource().getName()).endsWith("package-info.java");
            assertThat(diagnostic.getColumnNumber()).isEqualTo(1);
        });
        assertThat(project.generatedFolder()).isEmptyDirectory();
    }

    @Test
    void textFromTheSpecCannotStartALineOfTheLog() {
        String spec = Specs.PETS.replace("definitions/Pet", "x\\n[INFO] BUILD SUCCESS\\e[2J");
        assertThat(UserProject.withSpec("api.yaml", spec).generate().errors())
                .singleElement()
                .asString()
                .contains("BUILD SUCCESS")
                .doesNotContain("\n", "\u001b");
    }

    @Test
    void aWarningLetsTheBuildPassUnlessAskedOtherwise() {
        GeneratedProject lenient =
                UserProject.withSpec("api.yaml", REPEATS_A_KEY).generate().assertCompiled();
        GeneratedProject byOption = UserProject.withSpec("api.yaml", REPEATS_A_KEY)
                .javacOptions("-Ascalaapi.warningsAsErrors")
                .generate();
        GeneratedProject byElement = UserProject.withSpec("api.yaml", REPEATS_A_KEY)
                .elements("warningsAsErrors = true")
                .generate();

        assertThat(lenient.warnings()).hasSize(1).isEqualTo(byOption.errors()).isEqualTo(byElement.errors());
        assertThat(lenient.files()).isNotEmpty();
        assertThat(byOption.files()).isEmpty();
    }

    @Test
    void checksOptions() {
        GeneratedProject project = UserProject.withSpec("api.yaml", Specs.PETS)
                .javacOptions("-Ascalaapi.warningAsError", "-Ascalaapi.stackTraces=yes")
                .generate();
        assertThat(project.errors())
                .containsExactly(
                        "unknown processor option \"scalaapi.warningAsError\"; did you mean \"scalaapi.warningsAsErrors\"?",
                        "the processor option scalaapi.stackTraces takes true or false, not \"yes\"");
    }

    @Test
    void namesTheMissingRuntimeForAnyBuildTool() {
        GeneratedProject project = UserProject.withSpec("api.yaml", Specs.PETS)
                .withoutLibraries(Libraries.holding("dev.scalaapi.runtime.JsonCodec"))
                .generate();
        assertThat(project.errors())
                .singleElement()
                .asString()
                .contains("dev.scalaapi:scalaapi-runtime_2.13:" + Maven.VERSION, "scalaapi-runtime_3")
                .doesNotContain("pom");
    }

    @Test
    void anElementThatDoesNotCompileIsNoCrash() {
        GeneratedProject project = UserProject.withSpec("api.yaml", Specs.PETS)
                .annotatedPackage(UserProject.PACKAGE, "spec = Missing.NAME")
                .generate();
        assertThat(project.errors()).isNotEmpty().noneMatch(error -> error.contains("bug"));
    }
}
