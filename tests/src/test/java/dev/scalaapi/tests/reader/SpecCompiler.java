package dev.scalaapi.tests.reader;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.scalaapi.processor.entry.ScalaApiProcessor;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the processor under compile-testing, on {@code api.yaml} and the files beside it. */
final class SpecCompiler {
    private SpecCompiler() {}

    static Compilation compile(String elements, String spec) {
        return compile(elements, Map.of("api.yaml", spec));
    }

    static Compilation compile(String elements, Map<String, String> files) {
        Path folder = Folders.fresh();
        files.forEach((name, text) -> Folders.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8)));
        String annotation =
                "@dev.scalaapi.GenerateScalaApi(spec = \"api.yaml\", javaFacades = false, " + elements + ")";
        return Compiler.javac()
                .withProcessors(new ScalaApiProcessor())
                .withOptions("-proc:only")
                .withClasspath(Stream.of(List.of(folder), Libraries.runtime(), Libraries.jetty())
                        .flatMap(List::stream)
                        .map(Path::toFile)
                        .toList())
                .compile(JavaFileObjects.forSourceString("demo.package-info", annotation + " package demo;"));
    }
}
