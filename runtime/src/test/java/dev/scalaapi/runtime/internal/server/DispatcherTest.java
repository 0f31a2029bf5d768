package dev.scalaapi.runtime.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.flow.Background;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.FeedSource;
import dev.scalaapi.runtime.internal.flow.PublishedFeed;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.MemoryBudget;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.server.engine.EngineReply;
import dev.scalaapi.runtime.server.engine.EngineRequest;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.Style;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Orders of events that sockets bring about only by chance. */
@SuppressWarnings("FutureReturnValueIgnored")
class DispatcherTest {
    /** Too large to be let in without being weighed, or as a light value. */
    private static final String LARGE = "x".repeat((int) (Runtime.getRuntime().maxMemory() >> 9) + 100_000);

    private final ServerSettings settings = new ServerSettings();
    private final Sent request = new Sent();
    private String contentType = MediaType.OCTETS;

    @SuppressWarnings("NullAway.Init")
    private Dispatcher dispatcher;

    @Test
    void aLateStreamIsNotOpenedByTheHandlerThatCompletesItsFuture() {
        CompletableFuture<Binary> later = new CompletableFuture<>();
        CompletableFuture<EngineReply> answer = dispatch(
                Operation.of("op", "POST", "/")
                        .responses(Response.success("200").body(Format.BINARY, MediaType.OCTETS, TestCodecs.BINARY)),
                call -> later);

        List<Runnable> handedOver = new ArrayList<>();
        request.executor = handedOver::add;
        later.complete(Binary.utf8("x"));

        assertThat(answer).isNotDone();
        handedOver.get(0).run();
        assertThat(answer.join().length()).hasValue(1);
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
                        call -> null)
                .join()
                .close();

        request.body.join().onNext(ByteBuffer.allocate(5 << 20));
        assertThat(uploads).isEmptyDirectory();
    }

    @Test
    @Timeout(60)
    void aLargeTextPartWaitsItsTurnWithoutAThread() {
        contentType = "multipart/form-data; boundary=b";
        CompletableFuture<String> note = new CompletableFuture<>();
        CompletableFuture<EngineReply> answer = dispatch(
                Operation.of("op", "POST", "/")
                        .arguments(Argument.form("note", TestCodecs.STRING).required())
                        .requiresBody(Format.MULTIPART, "multipart/form-data")
                        .responses(),
                call -> note.complete(call.get(0)));
        String body = "--b\r\nContent-Disposition: form-data; name=note\r\n\r\n" + LARGE + "\r\n--b--";

        assertThat(textAfterAWait(body, note).length()).isEqualTo(LARGE.length());
        answer.join().close();
    }

    @Test
    @Timeout(60)
    void soDoesALargeItemForASubscriber() {
        contentType = "application/jsonl";
        CompletableFuture<String> item = new CompletableFuture<>();
        CompletableFuture<EngineReply> answer = dispatch(
                Operation.of("op", "POST", "/")
                        .arguments(Argument.body(TestCodecs.stream(TestCodecs.STRING, false))
                                .required())
                        .requiresBody(Format.JSON_LINES, contentType)
                        .responses(),
                call -> {
                    Feed<String> items = PublishedFeed.of(call.<ItemStream<String>>get(0));
                    return new FeedSource<>(items).next().thenAccept(item::complete);
                });

        assertThat(textAfterAWait('"' + LARGE + '"', item).length()).isEqualTo(LARGE.length());
        answer.join().close();
    }

    @Test
    void aBodyCountsWhileItsHandlerOutlivesTheAnswer() {
        contentType = "text/plain";
        CompletableFuture<Reply> timeOut = new CompletableFuture<>();
        CompletableFuture<Boolean> handler = new CompletableFuture<>();
        settings.middleware.add((context, next) -> timeOut.applyToEither(next.proceed(), reply -> reply));
        MemoryBudget budget = MemoryBudget.OF_JVM;
        CompletableFuture<EngineReply> answer = dispatch(
                Operation.of("op", "POST", "/")
                        .arguments(Argument.body(TestCodecs.STRING).required())
                        .requiresBody(Format.TEXT, contentType)
                        .responses(),
                call -> handler);
        request.body.join().onNext(StandardCharsets.UTF_8.encode(LARGE));
        request.body.join().onComplete();
        long held = budget.heavy();

        timeOut.complete(Reply.of(503));
        answer.join().close();
        // The request ends on another thread.
        dispatcher.drain().join();

        assertThat(budget.heavy()).isEqualTo(held);
        handler.complete(true);
        assertThat(budget.heavy()).isLessThan(held);
    }

    @Test
    void theStreamOfAReplyIsReadWithTheHandlersClassLoaderAndClosedOnce() {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        ClassLoader own = new ClassLoader(usual) {};
        List<Object> seen = new CopyOnWriteArrayList<>();
        InputStream content = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                seen.add(Thread.currentThread().getContextClassLoader());
                return -1;
            }

            @Override
            public void close() {
                seen.add("closed");
            }
        };
        // It leaves an idle thread that has the usual loader.
        CompletableFuture.runAsync(() -> {}, Background.THREADS).join();
        EngineReply reply;
        Thread.currentThread().setContextClassLoader(own);
        try {
            reply = download(Binary.of(content));
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }

        assertThat(bytesOf(reply)).isEmpty();
        assertThat(seen).containsExactly(own, "closed");
    }

    @Test
    @Timeout(60)
    void aReadIsInterruptedThoughClosingWaitsForIt() throws InterruptedException {
        CountDownLatch reading = new CountDownLatch(1);
        EngineReply reply = download(Binary.of(new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public synchronized int read(byte[] into, int offset, int length) throws IOException {
                reading.countDown();
                try {
                    new CountDownLatch(1).await();
                    return -1;
                } catch (InterruptedException e) {
                    throw new IOException(e);
                }
            }

            @Override
            public synchronized void close() {}
        }));
        new FeedSource<>(PublishedFeed.of(reply.body())).next();
        reading.await();

        reply.close();

        assertThat(dispatcher.drain()).succeedsWithin(Duration.ofSeconds(50));
    }

    @Test
    void aPublisherMayEmitAsItIsAskedAndIsNotCancelledAfterItsEnd() {
        AtomicInteger left = new AtomicInteger(100_000);
        AtomicBoolean isCancelled = new AtomicBoolean();
        Flow.Publisher<ByteBuffer> bytes = subscriber -> subscriber.onSubscribe(new Flow.Subscription() {
            @Override
            public void request(long one) {
                if (left.getAndDecrement() > 0) {
                    subscriber.onNext(ByteBuffer.allocate(1));
                } else {
                    subscriber.onComplete();
                }
            }

            @Override
            public void cancel() {
                isCancelled.set(true);
            }
        });

        assertThat(bytesOf(download(Binary.from(bytes, -1))).length).isEqualTo(100_000);
        assertThat(isCancelled).isFalse();
    }

    @Test
    @Timeout(60)
    void aHandlerThatWaitsForAStalledItemGets408() {
        contentType = "application/jsonl";
        settings.idleMillis = 50;
        EngineReply reply = dispatch(
                        Operation.of("op", "POST", "/")
                                .arguments(Argument.body(TestCodecs.stream(TestCodecs.STRING, false))
                                        .required())
                                .requiresBody(Format.JSON_LINES, contentType)
                                .responses(),
                        call -> call.<ItemStream<String>>get(0).next())
                .join();

        assertThat(reply.status()).isEqualTo(408);
        reply.close();
        dispatcher.drain().join();
    }

    @Test
    @Timeout(60)
    void stoppingRunsTheHooksOnceTheLastReplyIsClosed() {
        List<Thread> hooks = new CopyOnWriteArrayList<>();
        settings.shutdownHooks.add(() -> hooks.add(Thread.currentThread()));
        settings.shutdownGrace = Duration.ofHours(1);
        EngineReply reply = dispatch(Operation.of("op", "POST", "/").responses(), call -> null)
                .join();

        CompletableFuture<?> stopped = dispatcher.stop();
        assertThat(stopped).isNotDone();
        reply.close();
        stopped.join();
        dispatcher.stop().join();

        assertThat(hooks).singleElement().isNotSameAs(Thread.currentThread());
    }

    @Test
    @Timeout(60)
    void stoppingWaitsNoLongerThanTheGrace() {
        AtomicBoolean hasRun = new AtomicBoolean();
        settings.shutdownHooks.add(() -> hasRun.set(true));
        settings.shutdownGrace = Duration.ofMillis(20);
        dispatch(Operation.of("op", "POST", "/").responses(), call -> new CompletableFuture<>());

        dispatcher.stop().join();

        assertThat(hasRun).isTrue();
        assertThat(dispatcher.drain()).isNotDone();
    }

    @Test
    void aRouterIsToldOfEveryPath() {
        Argument id = Argument.path("id", TestCodecs.STRING);
        settings.basePath = "/v1";
        serve(
                Operation.of("read", "GET", "/a/{id}.json").arguments(id).responses(),
                Operation.of("write", "PUT", "/a/{id}").arguments(id).responses(),
                Operation.of("matrix", "POST", "/b/{id}")
                        .arguments(id.joined(Style.MATRIX))
                        .responses(),
                Operation.of("file", "DELETE", "/c/{id+}")
                        .arguments(Argument.path("id+", TestCodecs.STRING))
                        .responses());

        assertThat(dispatcher.methodsByPath())
                .isEqualTo(Map.of(
                        "/v1/a/{id}", Set.of("GET", "HEAD", "PUT"),
                        "/v1/b/{;id}", Set.of("POST"),
                        "/v1/c/{id+}", Set.of("DELETE"),
                        "/_ready", Set.of("GET", "HEAD")));
    }

    @Test
    void onlyItemsThatMayHoldTheirSeparatorNeedTheRawUrl() {
        JsonCodec<?> texts = TestCodecs.list(TestCodecs.STRING);
        JsonCodec<?> numbers = TestCodecs.list(TestCodecs.DOUBLE);
        serve(Operation.of("op", "GET", "/{one}/{simple}/{numbers}/{dotted}")
                .arguments(
                        Argument.path("one", TestCodecs.STRING),
                        Argument.path("simple", texts),
                        Argument.path("numbers", numbers),
                        Argument.path("dotted", numbers).exploded(Style.LABEL),
                        Argument.query("repeated", texts),
                        Argument.query("joined", texts).joined(Style.FORM),
                        Argument.query("map", TestCodecs.map(TestCodecs.INT)).joined(Style.FORM),
                        Argument.query("piped", texts).joined(Style.PIPE_DELIMITED),
                        Argument.query("json", texts).joined(Style.FORM).content(MediaType.JSON),
                        Argument.query("plain", enumsOf("a")).joined(Style.FORM),
                        Argument.query("listed", enumsOf("a,b")).joined(Style.FORM),
                        Argument.header("header", texts))
                .responses());

        assertThat(dispatcher.parametersThatNeedRawUrl())
                .containsExactly("op: dotted", "op: joined", "op: listed", "op: map", "op: simple");
    }

    private static JsonCodec<?> enumsOf(String value) {
        return TestCodecs.list(new EnumShape(Shape.Scalar.STRING, List.of(value), constant -> constant, null, null));
    }

    private void serve(Operation... operations) {
        RouteTable routes = RouteTable.forScala(Tables.of(ApiInfo.of("Test", "test/1"), operations));
        routes.operations().operationsByName().keySet().forEach(name -> routes.on(name, call -> null));
        settings.routes.add(routes);
        dispatcher = new Dispatcher(settings);
    }

    private EngineReply download(Binary content) {
        return dispatch(
                        Operation.of("op", "POST", "/")
                                .responses(Response.success("200")
                                        .body(Format.BINARY, MediaType.OCTETS, TestCodecs.BINARY)),
                        call -> content)
                .join();
    }

    /** Returns when the request has ended. */
    private byte[] bytesOf(EngineReply reply) {
        byte[] bytes = Binary.from(reply.body(), -1).bytes();
        reply.close();
        dispatcher.drain().join();
        return bytes;
    }

    /** Sends the body while others have all the room, and gives that back once the request is in the queue. */
    private String textAfterAWait(String body, CompletableFuture<String> taken) {
        MemoryBudget budget = MemoryBudget.OF_JVM;
        List<MemoryBudget.Claim> others = List.of(budget.claim(budget.heaviest()), budget.claim(budget.heaviest()));
        try {
            request.body.join().onNext(StandardCharsets.UTF_8.encode(body));
            request.body.join().onComplete();
            while (budget.waiting() < 2 && !taken.isDone()) {
                Thread.onSpinWait();
            }
            assertThat(taken.isDone()).isFalse();
        } finally {
            others.forEach(MemoryBudget.Claim::release);
        }
        return taken.join();
    }

    private CompletableFuture<EngineReply> dispatch(Operation operation, RouteTable.Handler handler) {
        RouteTable routes = RouteTable.forScala(Tables.of(ApiInfo.of("Test", "test/1"), operation));
        routes.on("op", handler);
        settings.routes.add(routes);
        settings.requestLog = RequestLog.none();
        settings.maxBodyBytes = Integer.MAX_VALUE;
        dispatcher = new Dispatcher(settings);
        return dispatcher.route(request).answer();
    }

    /** A POST whose body is still on its way. */
    private final class Sent implements EngineRequest {
        final CompletableFuture<Flow.Subscriber<? super ByteBuffer>> body = new CompletableFuture<>();
        Executor executor = Runnable::run;

        @Override
        public String method() {
            return "POST";
        }

        @Override
        public String target() {
            return "/";
        }

        @Override
        public Headers headers() {
            return Headers.of("Content-Type", contentType).added("Content-Length", String.valueOf(5 << 20));
        }

        @Override
        public Flow.Publisher<ByteBuffer> body() {
            return body::complete;
        }

        @Override
        public Optional<Executor> executor() {
            return Optional.of(executor);
        }
    }
}
