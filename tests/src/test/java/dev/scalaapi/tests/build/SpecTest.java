package dev.scalaapi.tests.build;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.scalaapi.processor.entry.ScalaApiProcessor;
import org.junit.jupiter.api.Test;

class SpecTest {
    @Test
    void generatesWithoutWarnings() {
        Compilation compilation = javac().withProcessors(new ScalaApiProcessor())
                .compile(JavaFileObjects.forSourceString("com.acme.plans.package-info", """
                        @dev.scalaapi.GenerateScalaApi(spec = "swagger.yaml")
                        package com.acme.plans;
                        """));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation).generatedSourceFile("com.acme.plans.javadsl.model.Plan");
        assertThat(compilation)
                .generatedFile(SOURCE_OUTPUT, "com/acme/plans/model/Plan.scala")
                .contentsAsUtf8String()
                .contains("final case class Plan(");
    }
}
