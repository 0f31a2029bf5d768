package dev.scalaapi.spring;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** Lets a test say when a handler goes on, and with what. */
public final class Script {
    static final String END = "end";

    final BlockingQueue<CompletableFuture<Integer>> counts = new LinkedBlockingQueue<>();
    final BlockingQueue<String> ticks = new LinkedBlockingQueue<>();

    /** Has an item each time that a request has left all filters without an answer. */
    final BlockingQueue<String> suspensions = new LinkedBlockingQueue<>();

    public static byte[] download() {
        return "0123456789".repeat(20_000).getBytes(StandardCharsets.UTF_8);
    }

    public CompletableFuture<Integer> count() {
        CompletableFuture<Integer> count = new CompletableFuture<>();
        counts.add(count);
        return count;
    }

    public Iterator<String> ticks() {
        return Stream.generate(this::nextTick)
                .takeWhile(tick -> !tick.equals(END))
                .iterator();
    }

    private String nextTick() {
        try {
            return ticks.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return END;
        }
    }
}
