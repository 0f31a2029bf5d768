package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The body of a servlet request. A filter that asks for a parameter, as checks against CSRF do, makes the container
 * consume a form or multipart body. Such a body is put together again from what the container kept.
 */
final class ServletBody extends InputStream {
    private final HttpServletRequest request;
    private final BooleanSupplier isOver;
    private final ReentrantLock reading = new ReentrantLock();
    private volatile @Nullable PushbackInputStream content;
    private volatile boolean isReleased;
    private InputStream rebuilt = InputStream.nullInputStream();

    ServletBody(HttpServletRequest request, BooleanSupplier isOver) {
        this.request = request;
        this.isOver = isOver;
    }

    boolean wasOpened() {
        return content != null;
    }

    /** Waits for the first byte. */
    boolean isEmpty() throws IOException {
        return isAtEnd(content());
    }

    boolean isBeingRead() {
        return reading.isLocked();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        reading.lock();
        try {
            return content().read(into, offset, length);
        } finally {
            reading.unlock();
        }
    }

    /** Waits for a read of another thread, which would otherwise take the bytes of the connection's next request. */
    void release() {
        isReleased = true;
        reading.lock();
        try {
            rebuilt.close();
        } catch (IOException e) {
            ErrorLog.report("Failed to close a part of a request", e);
        } finally {
            reading.unlock();
        }
    }

    private PushbackInputStream content() throws IOException {
        if (isReleased || isOver.getAsBoolean()) {
            throw new IOException("the request has been answered");
        } else if (content == null) {
            PushbackInputStream sent = new PushbackInputStream(request.getInputStream());
            content = sent;
            MediaType type = MediaType.parse(Objects.requireNonNullElse(request.getContentType(), MediaType.OCTETS));
            boolean isForm = type.essence().equals(MediaType.FORM);
            if ((isForm || type.essence().equals("multipart/form-data")) && isAtEnd(sent)) {
                rebuilt = isForm ? formFields() : parts(type);
                content = new PushbackInputStream(rebuilt);
            }
        }
        return content;
    }

    private static boolean isAtEnd(PushbackInputStream in) throws IOException {
        int first = in.read();
        if (first >= 0) {
            in.unread(first);
        }
        return first < 0;
    }

    /** The container lists the values of the query before those of the form, so those are skipped. */
    private InputStream formFields() {
        Map<String, Long> inQuery = Stream.ofNullable(request.getQueryString())
                .flatMap(query -> Stream.of(query.split("&")))
                .collect(Collectors.groupingBy(ServletBody::nameOf, Collectors.counting()));
        StringJoiner form = new StringJoiner("&");
        request.getParameterMap()
                .forEach((name, values) -> Stream.of(values)
                        .skip(inQuery.getOrDefault(name, 0L))
                        .forEach(value ->
                                form.add(escaped(name) + "=" + escaped(Objects.requireNonNullElse(value, "")))));
        return bytesOf(form.toString());
    }

    private static String nameOf(String pair) {
        try {
            return URLDecoder.decode(pair.split("=", 2)[0], StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return pair;
        }
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private InputStream parts(MediaType type) throws IOException {
        String delimiter = "--" + type.parameters().getOrDefault("boundary", "");
        List<InputStream> pieces = new ArrayList<>();
        try {
            for (Part part : request.getParts()) {
                StringBuilder head = new StringBuilder(delimiter).append("\r\n");
                for (String name : part.getHeaderNames()) {
                    part.getHeaders(name).forEach(value -> head.append(name + ": " + value + "\r\n"));
                }
                pieces.addAll(List.of(bytesOf(head + "\r\n"), part.getInputStream(), bytesOf("\r\n")));
            }
        } catch (ServletException | IllegalStateException notParsedByContainer) {
            return InputStream.nullInputStream();
        }
        pieces.add(bytesOf(delimiter + "--"));
        return new SequenceInputStream(Collections.enumeration(pieces));
    }

    private static InputStream bytesOf(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
