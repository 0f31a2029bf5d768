package dev.scalaapi.tests.server;

import static dev.scalaapi.tests.server.WireProject.ALL_TAGS;
import static dev.scalaapi.tests.server.WireProject.BUILT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("processes")
class MainsTest {
    @Test
    void aTagsMainServesThatTagAndFinishesItsRequestsOnSigterm() throws Exception {
        try (MainProcess main =
                new MainProcess(BUILT.process("com.acme.demo.server.WaitingApiMain"), "-Dfarewell=the hook ran")) {
            RawHttp http = new RawHttp(main.port());
            assertThat(http.send("GET /v1/anyone").status()).isEqualTo(404);

            // Longer than the idle timeout, which does not apply to a handler.
            try (Socket inFlight = http.open(RawHttp.head("GET /v1/slow?millis=2500"))) {
                main.await("waiting 2500");
                main.sigterm();
                assertThat(RawHttp.answerOn(inFlight).body()).isEqualTo("2500");
            }

            assertThat(main.outputAtExit())
                    .startsWith("Listening on")
                    .containsPattern("Z slow GET /v1/slow 200 \\d+\\.\\d{3} ms\\Rthe hook ran\\R$");
        }
    }

    @Test
    void saysWhichImplementationIsMissing() {
        assertThat(failure(BUILT.process("com.acme.demo.legacy.server.DefaultApiMain")))
                .contains(
                        "Write the class com.acme.demo.legacy.DefaultServiceImpl",
                        "META-INF/services/com.acme.demo.legacy.server.DefaultService",
                        "--mock");
    }

    @Test
    void doesNotStartWithoutAuthenticators() {
        ProcessBuilder command = BUILT.process(ALL_TAGS);
        command.command().add(1, "-DnoAuthenticators");

        assertThat(failure(command))
                .contains("\"token\" has no authenticator, and me (GET /me) needs it", "\"key\"", "\"login\"");
    }

    @Test
    void explainsAWrongArgumentOrPort() throws IOException {
        assertThat(failure(BUILT.process(ALL_TAGS, "--mok"))).contains("Unknown arguments: --mok", "Usage");
        assertThat(failure(BUILT.process(ALL_TAGS, "--mock", "--cors", "app.example.com")))
                .contains("is no origin");
        assertThat(failure(BUILT.process(ALL_TAGS, "--mock"), "ninety")).contains("SERVER_PORT must be a number");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(failure(BUILT.process(ALL_TAGS, "--mock"), String.valueOf(taken.getLocalPort())))
                    .contains("Cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }

    private static String failure(ProcessBuilder command) {
        return failure(command, "0");
    }

    private static String failure(ProcessBuilder command, String port) {
        MainProcess.onFreePort(command).environment().put("SERVER_PORT", port);
        Outcome outcome = Outcome.of(command);
        assertThat(outcome.exitCode()).as(outcome.output()).isNotZero();
        assertThat(outcome.output()).doesNotContain("\tat ", "SLF4J");
        return outcome.output();
    }
}
