package dev.scalaapi.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jetty.server.Server;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Posts an order to the hand-written server on loopback. The common pool is given two threads: with fewer, as on two
 * cores, java.net.http starts a thread for each asynchronous call, which would hide all else.
 */
@State(Scope.Benchmark)
@Fork(
        value = 2,
        jvmArgs = {
            "-Xms512m",
            "-Xmx512m",
            "-XX:+UseParallelGC",
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=2"
        })
@Threads(4)
@Warmup(iterations = 40, time = 1)
@Measurement(iterations = 40, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class ClientBenchmark {
    @Param("generated handWritten")
    public String contenders;

    private final Turns<Supplier<Object>> turns = new Turns<>();
    private Server server;
    private Supplier<Object> call;

    @Setup
    public void start() throws Exception {
        server = HandWrittenServer.started();
        String baseUrl = "http://127.0.0.1:" + server.getURI().getPort();
        byte[] order = Payloads.order(1).getBytes(StandardCharsets.UTF_8);
        for (String client : Turns.names(contenders)) {
            turns.add(
                    client.equals("generated")
                            ? ScalaHttp.generatedCall(baseUrl, order)
                            : ScalaHttp.handWrittenCall(baseUrl, order));
        }
    }

    @Setup(Level.Iteration)
    public void takeTurn() {
        call = turns.next();
    }

    @TearDown
    public void stop() throws Exception {
        server.stop();
    }

    @Benchmark
    public Object call() {
        try {
            return call.get();
        } catch (Exception lost) {
            // Java 17's connection pool now and then closes a connection that it has just handed out.
            return call.get();
        }
    }
}
