package dev.scalaapi.tests.server;

import dev.scalaapi.runtime.server.Access;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;

/** A spec with an error body of its own, and services that keep or break it on demand. */
final class NotesProject {
    static final String SCALA = "com.acme.demo.Notes";
    static final String JAVA = "com.acme.demo.JavaNotes";
    static final String TOKEN = "Authorization: Bearer good";
    static final GeneratedProject BUILT = UserProject.withSpec(
                    "errors.yaml", WireProject.resource("errors/errors.yaml"))
            .elements("edition = 3, server = true")
            .java(JAVA, WireProject.resource("errors/JavaNotes.java.txt"))
            .scala("Notes", WireProject.resource("errors/Notes.scala"))
            .build();

    private NotesProject() {}

    static ApiServer.Builder server() throws Throwable {
        return quiet(BUILT.call(SCALA, "server"))
                .maxBodyBytes(100)
                .authenticator(
                        "token",
                        (token, context) -> token.secretEquals("good") ? Access.granted("ann") : Access.forbidden());
    }

    /** With the hook that is written in that class. */
    static ApiServer.Builder hooked(String language) throws Throwable {
        return quiet(BUILT.call(language, "hook", server()));
    }

    static ApiServer.Builder mock() throws Throwable {
        return quiet(BUILT.call(WireProject.ALL_TAGS, "mock"));
    }

    static ApiServer.Builder quiet(Object builder) {
        return ((ApiServer.Builder) builder).host("127.0.0.1").port(0).requestLog(RequestLog.none());
    }
}
