package dev.scalaapi.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Decodes and encodes JSON. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseParallelGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init")
public class JsonBenchmark {
    @Param({"scala", "jsoniter", "circe", "java", "jackson"})
    public String library;

    @Param({"small", "nested", "union"})
    public String payload;

    private JsonWork work;

    /** Checks that the library does the work, and uses it on every payload: a program has more than one model. */
    @Setup
    public void prepare() throws IOException {
        for (String name : Payloads.NAMES) {
            JsonWork each = workOn(name);
            Object written = each.encode();
            String text =
                    written instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : written.toString();
            if (!text.equals(Payloads.named(name))) {
                throw new IllegalStateException(library + " wrote " + text);
            }
            for (int i = 0; i < 1000; i++) {
                each.decode();
                each.encode();
            }
        }
        work = workOn(payload);
    }

    private JsonWork workOn(String name) throws IOException {
        String json = Payloads.named(name);
        return switch (library) {
            case "scala" -> ScalaJson.ours(name, json);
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
