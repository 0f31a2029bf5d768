package dev.scalaapi.runtime.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Orders of events that sockets bring about only by chance. */
class DispatcherTest {
    private final ServerSettings settings = new ServerSettings();
    private final List<String> asked = new ArrayList<>();
    private final List<Exchange.Sink> sinks = new ArrayList<>();
    private final CompletableFuture<Boolean> bodyEnd = new CompletableFuture<>();
    private String contentType = MediaType.OCTETS;

    @Test
    void aLateStreamIsNotSentByTheHandlerThatCompletesItsFuture() {
        CompletableFuture<Binary> later = new CompletableFuture<>();
        dispatch(
                Operation.of("op", "POST", "/")
                        .responses(Response.success("200").body(Format.BINARY, MediaType.OCTETS, TestCodecs.BINARY)),
                call -> later);

        // The same thread, as when the pool has given it another request.
        later.complete(Binary.utf8("x"));

        assertThat(asked).contains("execute").doesNotContain("write");
    }

    @Test
    void aBodyThatArrivesAfterTheAnswerLeavesNoFile(@TempDir Path uploads) {
        settings.tempDirectory = uploads;
        settings.middleware.add((context, next) -> next.proceed()
                .toCompletableFuture()
                .applyToEither(CompletableFuture.completedFuture(Reply.of(503)), reply -> reply));
        dispatch(
                Operation.of("op", "POST", "/")
                        .arguments(Argument.body(TestCodecs.BINARY).required())
                        .requiresBody(Format.BINARY, MediaType.OCTETS)
                        .responses(),
                call -> null);

        assertThatThrownBy(() -> sinks.get(0).accept(ByteBuffer.allocate(5 << 20)))
                .hasMessageContaining("has been answered");
        assertThat(uploads).isEmptyDirectory();
    }

    @Test
    @Timeout(60)
    void aLargeTextPartWaitsItsTurnToBeDecoded() throws IOException, InterruptedException {
        contentType = "multipart/form-data; boundary=b";
        CompletableFuture<String> note = new CompletableFuture<>();
        dispatch(
                Operation.of("op", "POST", "/")
                        .arguments(Argument.form("note", TestCodecs.STRING).required())
                        .requiresBody(Format.MULTIPART, "multipart/form-data")
                        .responses(),
                call -> note.complete(call.get(0)));
        String body = "--b\r\nContent-Disposition: form-data; name=note\r\n\r\n" + "x".repeat(100_000) + "\r\n--b--";
        sinks.get(0).accept(StandardCharsets.UTF_8.encode(body));
        Thread reader = new Thread(() -> bodyEnd.complete(true));

        boolean jumpedTheQueue = BodyStorage.decoding(Long.MAX_VALUE, () -> {
            reader.start();
            while (reader.isAlive() && reader.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            return note.isDone();
        });
        reader.join();

        assertThat(jumpedTheQueue).isFalse();
        assertThat(note.getNow("")).hasSize(100_000);
    }

    private void dispatch(Operation operation, RouteTable.Handler handler) {
        RouteTable routes = RouteTable.forScala(Tables.of(ApiInfo.of("Test", "test/1"), operation));
        routes.on("op", handler);
        settings.routes.add(routes);
        settings.requestLog = RequestLog.none();
        new Dispatcher(settings).dispatch(exchange(), status -> false);
    }

    /** A POST whose body is still on its way. */
    private Exchange exchange() {
        return (Exchange) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Exchange.class}, (proxy, method, arguments) -> {
                    asked.add(method.getName());
                    return switch (method.getName()) {
                        case "method" -> "POST";
                        case "rawPath" -> "/";
                        case "header" -> arguments[0].equals("Content-Type") ? contentType : null;
                        case "contentLength" -> 5L << 20;
                        case "readBody" -> {
                            sinks.add((Exchange.Sink) arguments[0]);
                            yield bodyEnd;
                        }
                        case "finish" -> {
                            ((Runnable) arguments[1]).run();
                            yield null;
                        }
                        default -> null;
                    };
                });
    }
}
