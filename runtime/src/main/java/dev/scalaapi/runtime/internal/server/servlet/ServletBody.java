package dev.scalaapi.runtime.internal.server.servlet;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The body of a servlet request. A filter that asks for a parameter, as checks against CSRF do, makes the container
 * consume a form or multipart body. Unless it is a {@link KeptForm}, it is rebuilt from what the container has.
 */
final class ServletBody extends InputStream {
    private static final Pattern BOUNDARY = Pattern.compile("(?i);\\s*boundary=(?:\"([^\"]*)\"|([^;\\s]*))");

    private final HttpServletRequest request;
    private final BooleanSupplier isOver;
    private final ReentrantLock reading = new ReentrantLock();
    private volatile @Nullable PushbackInputStream content;
    private volatile boolean isReleased;
    private volatile boolean isRebuilt;
    private InputStream rebuilt = InputStream.nullInputStream();

    ServletBody(HttpServletRequest request, BooleanSupplier isOver) {
        this.request = request;
        this.isOver = isOver;
    }

    boolean wasOpened() {
        return content != null;
    }

    boolean isRebuilt() {
        return isRebuilt;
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
            System.getLogger("dev.scalaapi.server")
                    .log(System.Logger.Level.ERROR, "Failed to close a part of a request", e);
        } finally {
            reading.unlock();
        }
    }

    private PushbackInputStream content() throws IOException {
        if (isReleased || isOver.getAsBoolean()) {
            throw new IOException("the request has been answered");
        } else if (content == null) {
            KeptForm form = KeptForm.claim(request);
            PushbackInputStream sent = new PushbackInputStream(request.getInputStream());
            content = sent;
            byte[] kept = form == null ? null : form.whole();
            if (isAtEnd(sent)) {
                content = new PushbackInputStream(consumed(kept));
            } else if (kept != null) {
                // A filter that has read the form passes it on, perhaps in its own spelling.
                byte[] passed = sent.readNBytes(kept.length + 1);
                isRebuilt = !Arrays.equals(passed, kept);
                content = new PushbackInputStream(new SequenceInputStream(new ByteArrayInputStream(passed), sent));
            }
        }
        return content;
    }

    /** What there was of a body that has no bytes left. */
    private InputStream consumed(byte @Nullable [] kept) throws IOException {
        if (kept != null) {
            return new ByteArrayInputStream(kept);
        } else if (Forms.isForm(request)) {
            rebuilt = bytesOf(Forms.fieldsOf(request));
        } else if (Forms.hasType(request, "multipart/form-data")) {
            rebuilt = parts();
        }
        isRebuilt = rebuilt.available() > 0;
        return rebuilt;
    }

    private static boolean isAtEnd(PushbackInputStream in) throws IOException {
        int first = in.read();
        if (first >= 0) {
            in.unread(first);
        }
        return first < 0;
    }

    private InputStream parts() throws IOException {
        Matcher boundary = BOUNDARY.matcher(request.getContentType());
        String delimiter = "--" + (boundary.find() ? boundary.group(boundary.group(1) != null ? 1 : 2) : "");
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
