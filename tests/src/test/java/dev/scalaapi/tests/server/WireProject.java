package dev.scalaapi.tests.server;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** One generated server and client for all tests here, with services in both languages. */
public final class WireProject {
    static final String ALL_TAGS = "com.acme.demo.server.ApiMain";
    public static final GeneratedProject BUILT = build();

    private WireProject() {}

    private static GeneratedProject build() {
        String services = "META-INF/services/com.acme.demo.javadsl.server.";
        return UserProject.withSpec("wire.yaml", resource("wire.yaml"))
                .elements("server = true")
                .resource("legacy.yaml", resource("legacy.yaml"))
                .annotatedPackage("com.acme.demo.legacy", "spec = \"legacy.yaml\", server = true, javaFacades = false")
                .java("com.acme.demo.desk.Desk", resource("Desk.java.txt"))
                .resource(services + "OrdersService", "com.acme.demo.desk.Desk")
                .resource(services + "WaitingService$Async", "com.acme.demo.desk.Desk")
                .java(
                        "com.acme.demo.JdkEngine",
                        "package com.acme.demo;\n" + DocSnippets.with(Path.of("../docs/engines.md"), "JdkEngine"))
                .scala("Services", resource("Services.scala"))
                .scala("RoundTrips", resource("RoundTrips.scala"))
                .build();
    }

    static String resource(String name) {
        try (InputStream in = WireProject.class.getResourceAsStream("/server/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the main would start, but on a free port and without a log. */
    static ApiServer.Builder server() throws Throwable {
        return quiet(BUILT.call(ALL_TAGS, "server"));
    }

    static ApiServer.Builder mock() throws Throwable {
        return quiet(BUILT.call(ALL_TAGS, "mock"));
    }

    private static ApiServer.Builder quiet(Object builder) {
        return ((ApiServer.Builder) builder).host("127.0.0.1").port(0).requestLog(RequestLog.none());
    }
}
