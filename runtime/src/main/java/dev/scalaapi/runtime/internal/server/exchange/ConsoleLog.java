package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.server.RequestContext;
import dev.scalaapi.runtime.server.RequestLog;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Gathers lines, which a thread of its own writes out. A console that is stuck costs lines, never requests. */
public final class ConsoleLog implements RequestLog {
    public static final ConsoleLog INSTANCE = new ConsoleLog();

    private static final int MOST_WAITING = 4 << 20;
    private static final long BATCH_MILLIS = 50;
    private static final long IDLE_MILLIS = 2000;
    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Object writing = new Object();
    private StringBuilder waiting = new StringBuilder();
    private long dropped;
    private long second;
    private String secondText = "";
    private boolean started;

    private ConsoleLog() {}

    @Override
    public synchronized void record(String operationId, RequestContext request, int status, long nanos) {
        if (waiting.length() > MOST_WAITING) {
            dropped++;
            return;
        } else if (waiting.isEmpty()) {
            wakeWriter();
        }
        long now = System.currentTimeMillis();
        if (now / 1000 != second) {
            second = now / 1000;
            secondText = SECONDS.format(Instant.ofEpochSecond(second));
        }
        appendThousandths(waiting.append(secondText), now).append("Z ");
        ErrorLog.appendPrintable(waiting, operationId).append(' ');
        ErrorLog.appendPrintable(waiting, request.method()).append(' ');
        ErrorLog.appendPrintable(waiting, request.path()).append(' ');
        waiting.append(status).append(' ').append(nanos / 1_000_000);
        appendThousandths(waiting, nanos / 1000).append(" ms").append(System.lineSeparator());
    }

    private static StringBuilder appendThousandths(StringBuilder out, long number) {
        return out.append('.')
                .append((char) ('0' + number / 100 % 10))
                .append((char) ('0' + number / 10 % 10))
                .append((char) ('0' + number % 10));
    }

    private void wakeWriter() {
        if (!started) {
            started = true;
            Thread writer = new Thread(this::writeUntilIdle, "scalaapi-request-log");
            writer.setDaemon(true);
            writer.start();
        }
        notifyAll();
    }

    private void writeUntilIdle() {
        try {
            while (awaitLines()) {
                Thread.sleep(BATCH_MILLIS);
                flush();
            }
        } catch (InterruptedException e) {
            synchronized (this) {
                started = false;
            }
        }
    }

    /** False once none has come for a while: a thread that went on would keep our class loader from being unloaded. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only ends the thread early.
    private synchronized boolean awaitLines() throws InterruptedException {
        if (waiting.isEmpty()) {
            wait(IDLE_MILLIS);
        }
        started = !waiting.isEmpty();
        return started;
    }

    /** Writes what is waiting. */
    @SuppressWarnings("SystemOut")
    public void flush() {
        synchronized (writing) {
            System.out.writeBytes(take().toString().getBytes(StandardCharsets.US_ASCII));
            System.out.flush();
        }
    }

    private synchronized StringBuilder take() {
        StringBuilder lines = waiting;
        waiting = new StringBuilder(Math.min(lines.length(), 1 << 18));
        if (dropped > 0) {
            lines.append(dropped).append(" requests were not logged").append(System.lineSeparator());
            dropped = 0;
        }
        return lines;
    }
}
