package dev.scalaapi.tests.server;

import dev.scalaapi.tests.build.Stack;
import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is particular to http4s: neighbours, locals, cancelling and its threads. It runs Http4sChecks.scala. */
class Http4sTest {
    private static final Path RESOURCES = Path.of("src/test/resources/stacks");

    @TestFactory
    Stream<DynamicTest> onEmber() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec(RESOURCES.resolve("jobs.yaml"))
                .elements("edition = 2, server = true, javaFacades = false, effects = \"cats\"")
                .libraries(Stack.HTTP4S.classPath())
                .scala("Http4sChecks", Folders.read(RESOURCES.resolve("Http4sChecks.scala")))
                .scala("Page", clientOfThePage())
                .build();
        // The test's own copy of the runtime cannot see cats-effect.
        Object checks = Libraries.loader(project.classPath(), ClassLoader.getPlatformClassLoader())
                .loadClass("com.acme.demo.Http4sChecks")
                .getConstructor()
                .newInstance();
        return ScalaChecks.of(checks);
    }

    /** The page's call through an http4s client, aimed at this spec and the test's port. */
    private static String clientOfThePage() {
        String code = DocSnippets.with(Path.of("../docs/http4s.md"), "Http4sTransport")
                .replace("hello.catsdsl.HelloApi", "catsdsl.JobApi")
                .replace(".greet(", ".job(")
                .replace("9000\"", "\" + port");
        return "package com.acme.demo\n" + DocSnippets.program(Stream.of(code), "class Page(port: Int) {", "}");
    }
}
