package dev.scalaapi.tests.server;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** What servers log until it is closed. */
final class ServerLog extends Handler implements AutoCloseable {
    private final Logger logger = Logger.getLogger("dev.scalaapi.server");
    private final List<String> lines = new CopyOnWriteArrayList<>();

    ServerLog() {
        logger.addHandler(this);
    }

    List<String> with(String text) {
        return lines.stream().filter(line -> line.contains(text)).toList();
    }

    @Override
    public void publish(LogRecord record) {
        lines.add(record.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
    }
}
