package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.MockCheck;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The harness fails a build on any warning. */
class AwkwardNamesTest {
    @ParameterizedTest
    @EnumSource(ScalaCompiler.class)
    @Tag("processes")
    void namesFromTheSpecCollideWithNothing(ScalaCompiler compiler) throws Exception {
        String parameters = IntStream.range(0, 300)
                .mapToObj(i -> "{name: p" + i + ", in: query, schema: {type: integer, default: " + i + "}}")
                .collect(Collectors.joining(", "));
        String spec = WireProject.resource("awkward.yaml").replace("[MANY]", "[" + parameters + "]");
        UserProject project = UserProject.withSpec("awkward.yaml", spec)
                .elements("server = true, client = false")
                .resource("empty.yaml", "{openapi: 3.0.3, info: {title: Empty, version: '1'}, paths: {}}")
                .annotatedPackage("com.acme.empty", "spec = \"empty.yaml\", server = true")
                .scala("Wide", """
                        package com.acme.demo
                        object WideServiceImpl extends server.WideService {
                          def wide(arguments: model.WideArguments, context: dev.scalaapi.runtime.server.RequestContext) =
                            scala.concurrent.Future.successful(Serializer.serialize(arguments))
                        }
                        """)
                .scalaCompiler(compiler);

        GeneratedProject built = project.build();

        assertThat(Outcome.of(built.process("com.acme.empty.server.ApiMain", "--help"))
                        .successfulOutput())
                .contains("--mock");
        Path file = project.folder().resolve("src/main/resources/awkward.yaml");
        assertThat(MockCheck.of(file, built.classLoader()).failures()).isEmpty();
        try (ApiServer server = wideServer(built)) {
            assertThat(new RawHttp(server.port()).send("GET /wide?p7=70").body())
                    .contains("\"p7\":70,", "\"p299\":299}");
        }
    }

    private static ApiServer wideServer(GeneratedProject built) throws ReflectiveOperationException {
        Object builder = built.classLoader()
                .loadClass("com.acme.demo.server.WideApiMain")
                .getMethod("server")
                .invoke(null);
        return ((ApiServer.Builder) builder)
                .host("127.0.0.1")
                .port(0)
                .requestLog(RequestLog.none())
                .start();
    }
}
