package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.HmacSignature;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.server.ServletFilters;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.tests.harness.Folders;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams and forms on a Tomcat of four threads, behind a filter of the application's. */
@Timeout(60)
class BehindFiltersTest {
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
    private static final HmacSignature SIGNATURE = HmacSignature.sha256("X-Signature", "", "secret");
    private static final Response TEXT =
            Response.success("200").body(Format.TEXT, "text/plain", JsonCodec.of(Scalar.STRING));
    private static final Filter PASSING = (request, response, chain) -> chain.doFilter(request, response);

    private final BlockingQueue<Tap> taps = new LinkedBlockingQueue<>();

    @Test
    void quietStreamsHoldNoThread() throws Exception {
        try (TomcatServer tomcat = start("", PASSING)) {
            RawHttp http = new RawHttp(tomcat.port());
            List<Socket> callers = new ArrayList<>();
            List<Tap> open = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                callers.add(http.open(RawHttp.head("GET /v1/stream")));
                open.add(taps.take());
                open.get(i).give("piece " + i);
            }

            assertThat(http.send("GET /_ready").status()).isEqualTo(200);
            for (int i = 0; i < 20; i++) {
                open.get(i).end();
                try (Socket caller = callers.get(i)) {
                    assertThat(RawHttp.answerOn(caller).body())
                            .contains("piece " + i)
                            .endsWith("0\r\n\r\n");
                }
            }
        }
    }

    @Test
    void aCallerWhoReadsNothingHoldsUpNoPublisherAndCancelsItByLeaving() throws Exception {
        CountDownLatch passes = new CountDownLatch(2);
        try (TomcatServer tomcat = start("", (request, response, chain) -> {
            chain.doFilter(request, response);
            passes.countDown();
        })) {
            Socket caller = new RawHttp(tomcat.port()).open(RawHttp.head("GET /v1/stream"));
            Tap tap = taps.take();
            while (passes.getCount() == 2) {
                Thread.sleep(5);
            }
            // Far more than the sockets hold.
            tap.give("x".repeat(32 << 20));
            assertThat(tap.cancelled.getCount()).isOne();
            caller.close();

            tap.cancelled.await();
            passes.await();
        }
    }

    @Test
    void theFiltersSeeAStreamBeginAndEndButNotEachPiece() throws Exception {
        List<DispatcherType> passes = new CopyOnWriteArrayList<>();
        CountDownLatch suspended = new CountDownLatch(1);
        try (TomcatServer tomcat = start("", (request, response, chain) -> {
                    passes.add(request.getDispatcherType());
                    chain.doFilter(request, response);
                    suspended.countDown();
                });
                Socket caller = new RawHttp(tomcat.port()).open(RawHttp.head("GET /v1/stream"))) {
            Tap tap = taps.take();
            suspended.await();
            for (int i = 0; i < 200; i++) {
                tap.give("piece " + i);
            }
            tap.end();

            assertThat(RawHttp.answerOn(caller).body()).contains("piece 199");
            assertThat(passes).containsExactly(DispatcherType.REQUEST, DispatcherType.ASYNC);
        }
    }

    /** Filters that log bodies are often written so. */
    @Test
    void aFilterThatSendsWhatItBufferedGetsAWholeDownload() throws Exception {
        try (TomcatServer tomcat = start("", (request, response, chain) -> {
            Buffering buffering = new Buffering((HttpServletResponse) response);
            chain.doFilter(request, buffering);
            response.setContentLength(buffering.bytes.size());
            buffering.bytes.writeTo(response.getOutputStream());
        })) {
            assertThat(new RawHttp(tomcat.port()).send("GET /v1/download").body())
                    .hasSize(100_000);
        }
    }

    @Test
    void aSignedFormSurvivesAFilterThatAsksForAParameter() throws Exception {
        List<String> seen = new CopyOnWriteArrayList<>();
        try (TomcatServer tomcat = start("", (request, response, chain) -> {
            seen.add(String.valueOf(request.getParameter("name")));
            chain.doFilter(request, response);
        })) {
            RawHttp http = new RawHttp(tomcat.port());
            String form = "name=%61%20b";
            assertThat(http.post("/v1/form", form, FORM, signatureOf(form)).body())
                    .isEqualTo("a b");
            assertThat(http.post("/v1/form", form, FORM, signatureOf("name=a+b"))
                            .status())
                    .isEqualTo(401);
            assertThat(seen).containsOnly("a b");

            String large = "name=" + "a".repeat(3 << 20);
            String chunked = RawHttp.head("POST /v1/form", FORM, signatureOf(large), "Transfer-Encoding: chunked")
                    + Integer.toHexString(large.length()) + "\r\n" + large + "\r\n0\r\n\r\n";
            assertThat(http.exchange(chunked).status())
                    .as("a form whose fields the filter did not see")
                    .isEqualTo(413);
        }
    }

    @ParameterizedTest
    @CsvSource({"application/json, 7, ''", "application/json, 1, ame=ab", "application/x-www-form-urlencoded, 1, ame=ab"
    })
    void aSignatureOverWhatAFilterLeftFailsWithAdvice(String type, int taken, String left) throws Exception {
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        StreamHandler handler = new StreamHandler(logged, new SimpleFormatter());
        Logger log = Logger.getLogger("dev.scalaapi.server");
        log.addHandler(handler);
        try (TomcatServer tomcat = start("", (request, response, chain) -> {
            request.getInputStream().readNBytes(taken);
            chain.doFilter(request, response);
        })) {
            assertThat(new RawHttp(tomcat.port())
                            .post("/v1/form", "name=ab", "Content-Type: " + type, signatureOf(left))
                            .status())
                    .isEqualTo(500);
        } finally {
            log.removeHandler(handler);
            handler.close();
        }
        assertThat(logged.toString(StandardCharsets.UTF_8)).contains("Keep that filter");
    }

    @ParameterizedTest
    @CsvSource({"/v1, /v1/download, /v1/v1/download", "/v, /v/v1/download, /v/1/download"})
    void aBasePathDoesNotRepeatTheContextPath(String context, String served, String unknown) throws IOException {
        try (TomcatServer tomcat = start(context, PASSING)) {
            RawHttp http = new RawHttp(tomcat.port());
            assertThat(http.send("GET " + served).head()).contains("octet-stream");
            assertThat(http.send("GET " + unknown).body()).isEqualTo(TomcatServer.OWN_PAGE);
        }
    }

    @Test
    void onlyAPreflightIsAnsweredBeforeTheFilters() throws IOException {
        RouteTable routes = routes(Operation.of("probe", "OPTIONS", "/probe").responses(TEXT));
        routes.on("probe", call -> "secret");
        Filter guard = (request, response, chain) -> ((HttpServletResponse) response).setStatus(401);
        try (TomcatServer tomcat =
                start("", guard, ApiServer.builder().serve(routes).allowOrigins("*"))) {
            RawHttp http = new RawHttp(tomcat.port());
            String asking = "Access-Control-Request-Method: OPTIONS";

            assertThat(List.of(
                            http.send("OPTIONS /probe", FORM, asking),
                            http.send("OPTIONS /probe", FORM, "Origin: https://a.example"),
                            http.send("OPTIONS /probe", FORM, asking, "Origin:"),
                            http.send("OPTIONS /probe", FORM, asking, "Origin: https://a.example")))
                    .map(RawHttp.Answer::status)
                    .containsExactly(401, 401, 204, 204);
        }
    }

    @Test
    void aServletOfOnePathWinsOverATemplate() throws IOException {
        RouteTable routes = routes(
                Operation.of("getPet", "GET", "/pets/{id}")
                        .arguments(Argument.path("id", JsonCodec.of(Scalar.STRING)))
                        .responses(TEXT),
                Operation.of("mine", "GET", "/pets/mine").responses(TEXT));
        routes.on("getPet", call -> "pet " + call.<String>get(0));
        routes.on("mine", call -> "mine");
        try (TomcatServer tomcat = new TomcatServer(Folders.fresh(), "", Map.of(), context -> {
            context.addServlet("old", new TomcatServer.OwnServlet())
                    .addMapping("/pets/findByStatus", "/pets/mine", "/pets/*");
            ServletFilters.register(context, ApiServer.builder().serve(routes).requestLog(RequestLog.none()));
        })) {
            RawHttp http = new RawHttp(tomcat.port());

            assertThat(http.send("GET /pets/findByStatus").body()).isEqualTo(TomcatServer.OWN_PAGE);
            assertThat(http.send("GET /pets/mine").body()).isEqualTo("mine");
            assertThat(http.send("GET /pets/7").body()).isEqualTo("pet 7");
        }
    }

    private static String signatureOf(String body) {
        return "X-Signature: " + SIGNATURE.sign(body.getBytes(StandardCharsets.UTF_8));
    }

    private TomcatServer start(String contextPath, Filter own) {
        Response file =
                Response.success("200").body(Format.BINARY, "application/octet-stream", JsonCodec.of(Scalar.BINARY));
        RouteTable streams = routes(
                Operation.of("stream", "GET", "/stream").responses(file),
                Operation.of("download", "GET", "/download").responses(file));
        streams.on("stream", call -> Binary.from(new Tap(), -1));
        streams.on("download", call -> Binary.of(new ByteArrayInputStream(new byte[100_000])));
        RouteTable forms = routes(Operation.of("form", "POST", "/form")
                .arguments(Argument.form("name", JsonCodec.of(Scalar.STRING)).required())
                .requiresBody(Format.FORM, "application/x-www-form-urlencoded")
                .responses(TEXT));
        forms.on("form", call -> call.<String>get(0));
        ApiServer.Builder builder = ApiServer.builder()
                .serve(streams)
                .serve(forms.guardedBy(SIGNATURE))
                .basePath("/v1");
        return start(contextPath, own, builder);
    }

    private static TomcatServer start(String contextPath, Filter own, ApiServer.Builder builder) {
        Map<String, String> threads = Map.of("maxThreads", "4", "minSpareThreads", "1");
        return new TomcatServer(Folders.fresh(), contextPath, threads, context -> {
            FilterRegistration.Dynamic registration = context.addFilter("own", own);
            registration.setAsyncSupported(true);
            registration.addMappingForUrlPatterns(EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC), true, "/*");
            ServletFilters.register(context, builder.requestLog(RequestLog.none()));
        });
    }

    private static RouteTable routes(Operation... operations) {
        return RouteTable.forScala(new OperationTable(ApiInfo.of("Shop", "shop/1"), operations[0].id()) {
            @Override
            protected Operation[] declaredOperations() {
                return operations;
            }
        });
    }

    /** Publishes on the test's own thread. */
    private final class Tap implements Flow.Publisher<ByteBuffer>, Flow.Subscription {
        private final Semaphore demand = new Semaphore(0);
        private final CountDownLatch cancelled = new CountDownLatch(1);
        private Flow.Subscriber<? super ByteBuffer> subscriber;

        @Override
        public void subscribe(Flow.Subscriber<? super ByteBuffer> given) {
            subscriber = given;
            given.onSubscribe(this);
            taps.add(this);
        }

        void give(String text) throws InterruptedException {
            demand.acquire();
            subscriber.onNext(ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
        }

        void end() {
            subscriber.onComplete();
        }

        @Override
        public void request(long count) {
            demand.release((int) count);
        }

        @Override
        public void cancel() {
            cancelled.countDown();
        }
    }

    private static final class Buffering extends HttpServletResponseWrapper {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        Buffering(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void flushBuffer() {}

        @Override
        public ServletOutputStream getOutputStream() {
            return new ServletOutputStream() {
                @Override
                public void write(int b) {
                    bytes.write(b);
                }

                @Override
                public boolean isReady() {
                    return true;
                }

                @Override
                public void setWriteListener(WriteListener listener) {}
            };
        }
    }
}
