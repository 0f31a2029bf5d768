package dev.scalaapi.runtime.internal.server.servlet;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request whose form is kept as it was sent if a filter reads it, or asks for a parameter. The container would keep only
 * the decoded fields, in which {@code a,b} and {@code a%2Cb} are the same, and which no signature fits.
 */
final class KeptForm extends HttpServletRequestWrapper {
    private static final String ATTRIBUTE = KeptForm.class.getName();

    /** As much as Tomcat keeps by default. A form that says that it is longer is left to the container. */
    private static final int MOST_BYTES = 2 << 20;

    private static final int MOST_FIELDS = 10_000;

    private byte @Nullable [] start;
    private @Nullable IOException failure;
    private @Nullable ServletInputStream stream;
    private @Nullable BufferedReader reader;
    private @Nullable Map<String, List<String>> fields;
    private boolean hasPassedFilters;
    private boolean hidFields;

    private KeptForm(HttpServletRequest request) {
        super(request);
    }

    static boolean suits(HttpServletRequest request) {
        return Forms.isForm(request) && request.getContentLengthLong() <= MOST_BYTES;
    }

    static HttpServletRequest keep(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) != null) {
            return request;
        }
        KeptForm form = new KeptForm(request);
        request.setAttribute(ATTRIBUTE, form);
        return form;
    }

    /** For the API, which is about to read the body. If no filter has, it comes straight from the container. */
    static @Nullable KeptForm claim(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof KeptForm form) {
            form.hasPassedFilters = true;
            return form;
        }
        return null;
    }

    /** Null unless all of a form was kept. */
    byte @Nullable [] whole() {
        return start == null || start.length == 0 || start.length > MOST_BYTES ? null : start;
    }

    /** Whether a filter asked for fields that were too many to show it. A handler must then not get them either. */
    static boolean hidFields(HttpServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof KeptForm form && form.hidFields;
    }

    private byte[] start() {
        if (start == null) {
            start = new byte[0];
            try {
                start = super.getInputStream().readNBytes(MOST_BYTES + 1);
            } catch (IOException e) {
                failure = e;
            }
        }
        return start;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (start == null && hasPassedFilters) {
            return super.getInputStream();
        } else if (stream == null) {
            stream = new Replay(new ByteArrayInputStream(start()), super.getInputStream());
        }
        if (failure != null) {
            throw failure;
        }
        return stream;
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (reader == null) {
            reader = new BufferedReader(new InputStreamReader(getInputStream(), charset()));
        }
        return reader;
    }

    private Charset charset() {
        try {
            return getCharacterEncoding() == null ? StandardCharsets.UTF_8 : Charset.forName(getCharacterEncoding());
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    /** Those that the container would have found. It looks only into a POST, and not once its stream is in use. */
    private Map<String, List<String>> fields() {
        if (fields == null) {
            fields = Map.of();
            if (getMethod().equals("POST") && (start != null || !hasPassedFilters)) {
                String form = new String(start(), charset());
                hidFields = start().length > MOST_BYTES
                        || form.chars().filter(c -> c == '&').count() >= MOST_FIELDS;
                if (!hidFields
                        && Forms.fieldsOf((HttpServletRequest) getRequest()).isEmpty()) {
                    fields = Forms.parse(form, charset());
                }
            }
        }
        return fields;
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        List<String> own = fields().get(name);
        String[] others = super.getParameterValues(name);
        return own == null
                ? others
                : Stream.concat(Stream.ofNullable(others).flatMap(Stream::of), own.stream())
                        .toArray(String[]::new);
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null || values.length == 0 ? null : values[0];
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        Map<String, List<String>> own = fields();
        Map<String, String[]> all = new LinkedHashMap<>(super.getParameterMap());
        own.keySet().forEach(name -> all.put(name, getParameterValues(name)));
        return Collections.unmodifiableMap(all);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }

    /** The bytes that were kept, and then any others. */
    private static final class Replay extends ServletInputStream {
        private final ByteArrayInputStream start;
        private final ServletInputStream rest;

        Replay(ByteArrayInputStream start, ServletInputStream rest) {
            this.start = start;
            this.rest = rest;
        }

        @Override
        public int read() throws IOException {
            return (start.available() > 0 ? start : rest).read();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return (start.available() > 0 ? start : rest).read(into, offset, length);
        }

        @Override
        public boolean isFinished() {
            return start.available() == 0 && rest.isFinished();
        }

        @Override
        public boolean isReady() {
            return start.available() > 0 || rest.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("a form that was kept can be read only by blocking");
        }
    }
}
