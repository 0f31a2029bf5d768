package dev.scalaapi.tests.server;

import static dev.scalaapi.tests.server.NotesProject.BUILT;
import static dev.scalaapi.tests.server.NotesProject.JAVA;
import static dev.scalaapi.tests.server.NotesProject.SCALA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.RequestContext;
import dev.scalaapi.runtime.server.TestRequestContext;
import dev.scalaapi.tests.harness.DocSnippets;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a user's test of a service needs, with no server. */
class ServiceUnitTest {
    @Test
    void aServiceIsCalledWithAContextAndItsFailureIsRead() throws Throwable {
        assertThat(BUILT.call(JAVA, "unitTest")).isEqualTo(List.of("ann", Optional.of("7"), 404, "no such note"));
        assertThat(BUILT.call(SCALA, "unitTest")).isEqualTo("ann 201 [1]");
        assertThat(BUILT.call(SCALA, "readError")).hasToString("ApiError(404,none)");
    }

    @Test
    void aCopyHasTheRequestAndNothingOfTheResponse() {
        TestRequestContext base = RequestContext.forTest()
                .withRequest("PUT", "/notes/7?limit=2")
                .withHeader("X-Tenant", "acme")
                .withAttribute("trace", 7)
                .withOperationId("putNote")
                .withRemoteAddress("192.0.2.7")
                .withPrincipal("ann");
        base.setStatus(202);
        base.addResponseHeader("Location", "/there");
        TestRequestContext copy = base.withPrincipal(42);

        assertThat(List.of(copy.method(), copy.path())).containsExactly("PUT", "/notes/7");
        assertThat(List.of(copy.operationId(), copy.remoteAddress())).containsExactly("putNote", "192.0.2.7");
        assertThat(copy.query()).contains("limit=2");
        assertThat(copy.headers().first("x-tenant")).contains("acme");
        assertThat(copy.attribute("trace")).contains(7);
        assertThat(copy.principal()).contains("ann");
        assertThat(copy.principal(Integer.class)).contains(42);
        assertThat(copy.status()).isEmpty();
        assertThat(copy.responseHeaders().isEmpty()).isTrue();
        assertThat(base.principal(Integer.class)).isEmpty();
        assertThat(base.status()).hasValue(202);
        assertThatThrownBy(() -> base.setStatus(99)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aReplyIsReadAsOftenAsOneLikes() {
        ErrorReply problem = ErrorReply.problem(409, "Taken é.");

        assertThat(problem.contentType()).contains("application/problem+json");
        assertThat(problem.bodyText())
                .contains("Taken é.")
                .isEqualTo(problem.body().text());
        assertThat(problem.bodyAs(JsonValue.class)).isEqualTo(JsonValue.parse(problem.bodyText()));
        assertThatThrownBy(() -> BUILT.call(JAVA, "messageOf", problem)).isInstanceOf(DecodeException.class);
        assertThat(Reply.of(204).contentType()).isEmpty();
        assertThat(Reply.of(204).bodyText()).isEmpty();
    }

    @Test
    void aStreamIsNotUsedUpByMistake() {
        Reply stream = Reply.of(200, Binary.of(new ByteArrayInputStream(new byte[] {'a'})));

        assertThatThrownBy(stream::bodyText).isInstanceOf(IllegalStateException.class);
        assertThat(stream.body().text()).isEqualTo("a");
    }

    @Test
    void theCodeInTheDocsIsBuilt() {
        String sources = WireProject.resource("errors/Notes.scala") + WireProject.resource("errors/JavaNotes.java.txt");

        assertThat(sources)
                .containsIgnoringWhitespaces(DocSnippets.with(Path.of("../docs/server-tests.md"), "forTest"));
        assertThat(DocSnippets.missingFrom(Path.of("../docs/responses.md"), sources))
                .isEmpty();
    }
}
