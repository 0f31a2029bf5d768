package dev.scalaapi.benchmarks;

import dev.scalaapi.benchmarks.shop.javadsl.model.Line;
import dev.scalaapi.benchmarks.shop.javadsl.server.SaleService;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;

/** The server of {@link OpenStreams}, with default limits. It prints its port, and its state for each byte of its input. */
public final class StreamingServer {
    private StreamingServer() {}

    public static void main(String[] args) throws IOException {
        ScheduledExecutorService sender = Executors.newSingleThreadScheduledExecutor();
        SubmissionPublisher<ServerSentEvent<Line>> sales = new SubmissionPublisher<>(sender, 16);
        Line line = Line.builder().sku("tea").quantity(1).price(2.5).build();
        var unused =
                sender.scheduleAtFixedRate(() -> sales.offer(ServerSentEvent.of(line), null), 1, 1, TimeUnit.SECONDS);
        try (ApiServer server = ApiServer.builder()
                .serve(ScalaHttp.echo())
                .serve(SaleService.routes(context -> ItemStream.from(sales)))
                .host("127.0.0.1")
                .port(0)
                .requestLog(RequestLog.none())
                .start()) {
            System.out.println(server.port());
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            while (System.in.read() >= 0) {
                System.gc();
                System.out.printf(
                        "%d subscribers, %d MB of heap, %d threads (at most %d so far)%n",
                        sales.getNumberOfSubscribers(),
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
                        threads.getThreadCount(),
                        threads.getPeakThreadCount());
            }
        } finally {
            sender.shutdownNow();
        }
    }
}
