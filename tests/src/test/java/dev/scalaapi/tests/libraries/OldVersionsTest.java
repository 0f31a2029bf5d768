package dev.scalaapi.tests.libraries;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.scalaapi.processor.entry.ScalaApiProcessor;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A project's own jsoniter-scala or json4s, which stands before the runtime's on the class path. */
@Tag("processes")
class OldVersionsTest {
    @Test
    void theOldestAllowedCompileAndRun() {
        List<Path> oldest = LibrarySet.OLDEST_ALLOWED.jars();
        assertThat(compileBeside(oldest)).succeededWithoutWarnings();
        assertThat(runBeside(oldest).successfulOutput()).isEqualTo(Pets.PRINTED);
    }

    @Test
    void anOlderJsoniterIsRefused() {
        List<Path> old = LibrarySet.TOO_OLD_JSONITER.jars();
        assertThat(compileBeside(old)).hadErrorContainingMatch("jsoniter-scala-core .* Use 2.17.4 or later");
        assertThat(runBeside(old).output()).contains("scalaapi needs jsoniter-scala-core 2.17.4 or later");
    }

    @Test
    void json4s3IsRefused() {
        List<Path> old = LibrarySet.JSON4S_OF_SPARK_3.jars();
        assertThat(compileBeside(old)).hadErrorContainingMatch("json4s-ast .* Use 4.0.0 or later");
        assertThat(runBeside(old).output()).contains("scalaapi needs json4s-ast 4.0.0 or later");
    }

    @Test
    void json4s3OverOurSyntaxTreeGetsAWarning() {
        Compilation compilation = compileBeside(LibrarySet.JSON4S_OF_SPARK_3.jars().stream()
                .filter(jar -> !jar.toString().contains("json4s-ast"))
                .toList());
        assertThat(compilation).succeeded();
        assertThat(compilation).hadWarningContainingMatch("json4s-core 3.* Use 4.0.0 or later");
    }

    private static Compilation compileBeside(List<Path> own) {
        List<Path> classPath = withRuntime(own);
        classPath.add(Path.of("src/test/resources/libraries"));
        return Compiler.javac()
                .withClasspath(classPath.stream().map(Path::toFile).toList())
                .withProcessors(new ScalaApiProcessor())
                .compile(JavaFileObjects.forSourceString(
                        "com.acme.demo.package-info",
                        "@dev.scalaapi.GenerateScalaApi(spec = \"pets.yaml\") package com.acme.demo;"));
    }

    private static Outcome runBeside(List<Path> own) {
        List<Path> classPath = withRuntime(own);
        classPath.addAll(List.of(Pets.api().classesFolder(), Pets.mainClasses()));
        return Pets.runMain(classPath);
    }

    /** As Maven does, leaves out the runtime's version of what the project has itself. */
    private static List<Path> withRuntime(List<Path> own) {
        List<Path> classPath = new ArrayList<>(Libraries.runtime());
        for (String library : List.of("jsoniter-scala-core", "json4s-ast")) {
            if (Libraries.join(own).contains(library)) {
                classPath.removeIf(jar -> jar.toString().contains(library));
            }
        }
        classPath.addAll(own);
        return classPath;
    }
}
