package dev.scalaapi.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Decodes and encodes JSON. */
@State(Scope.Thread)
@Fork(
        value = 2,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseParallelGC"})
@Warmup(iterations = 30, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 30, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class JsonBenchmark {
    @Param({"scala jsoniter circe", "lenient scala", "java jackson"})
    public String contenders;

    @Param({"small", "nested", "union"})
    public String payload;

    private final Turns<JsonWork> turns = new Turns<>();
    private JsonWork work;

    @Setup
    public void prepare() throws IOException {
        for (String library : Turns.names(contenders)) {
            exercise(library);
            turns.add(workOn(library, payload));
        }
    }

    @Setup(Level.Iteration)
    public void takeTurn() {
        work = turns.next();
    }

    /** Checks that the library does the work, and uses it on every payload: a program has more than one model. */
    private static void exercise(String library) throws IOException {
        for (String name : Payloads.NAMES) {
            JsonWork each = workOn(library, name);
            Object written = each.encode();
            String text =
                    written instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : written.toString();
            if (!text.equals(Payloads.named(name))) {
                throw new IllegalStateException(library + " wrote " + text);
            }
            for (int i = 0; i < 3000; i++) {
                each.decode();
                each.encode();
            }
        }
    }

    private static JsonWork workOn(String library, String name) throws IOException {
        String json = Payloads.named(name);
        return switch (library) {
            case "scala" -> ScalaJson.ours(name, json);
            case "lenient" -> ScalaJson.lenient(name, json);
            case "jsoniter" -> ScalaJson.jsoniter(name, json);
            case "circe" -> ScalaJson.circe(name, json);
            case "java" -> JavaJson.ours(name, json);
            default -> JavaJson.jackson(name, json);
        };
    }

    @Benchmark
    public Object decode() {
        return work.decode();
    }

    @Benchmark
    public Object encode() {
        return work.encode();
    }
}
