package dev.scalaapi.spring;

import dev.scalaapi.runtime.server.engine.Route;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.mock.web.DelegatingServletInputStream;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** A request of MockMvc as it would have been sent. MockMvc has parameters and files that are in no query and no body. */
final class MockedRequest extends HttpServletRequestWrapper {
    private final String query;
    private @Nullable String contentType;
    private byte @Nullable [] body;

    static HttpServletRequest of(HttpServletRequest request, MockHttpServletRequest mock, Route route) {
        try {
            return new MockedRequest(request, mock, route);
        } catch (IOException | ServletException e) {
            throw new IllegalStateException("cannot read the parts of a mock request", e);
        }
    }

    private MockedRequest(HttpServletRequest request, MockHttpServletRequest mock, Route route)
            throws IOException, ServletException {
        super(request);
        contentType = request.getContentType();
        String sentQuery = Objects.requireNonNullElse(request.getQueryString(), "");
        byte[] content = Objects.requireNonNullElse(mock.getContentAsByteArray(), new byte[0]);
        boolean isForm = contentType == null
                ? content.length == 0
                : StringUtils.startsWithIgnoreCase(contentType, MediaType.APPLICATION_FORM_URLENCODED_VALUE);
        boolean hasParts = content.length == 0
                && (mock instanceof MockMultipartHttpServletRequest
                        || !mock.getParts().isEmpty());
        String sentForm = isForm ? new String(content, StandardCharsets.UTF_8) : "";

        List<Map.Entry<String, String>> loose = new ArrayList<>();
        mock.getParameterMap()
                .forEach((name, values) -> Stream.of(values)
                        .forEach(value -> loose.add(Map.entry(name, Objects.requireNonNullElse(value, "")))));
        // MockMvc leaves a plus in a query as it is.
        Stream.of((sentQuery.replace("+", "%2B") + "&" + sentForm).split("&")).forEach(pair -> remove(loose, pair));
        mock.getParts().forEach(part -> loose.removeIf(pair -> pair.getKey().equals(part.getName())));
        // Spring Security's csrf() adds a parameter, which a form that allows no other fields would be refused for.
        Map<Boolean, List<Map.Entry<String, String>>> byForm = loose.stream()
                .collect(Collectors.partitioningBy(pair ->
                        (isForm || hasParts) && !pair.getKey().equals("_csrf") && route.takesInForm(pair.getKey())));
        List<Map.Entry<String, String>> fields = byForm.getOrDefault(true, List.of());

        query = joined(sentQuery, byForm.getOrDefault(false, List.of()));
        if (hasParts) {
            String boundary = UUID.randomUUID().toString();
            String type = Objects.requireNonNullElse(contentType, MediaType.MULTIPART_FORM_DATA_VALUE);
            contentType = type.replaceFirst(";.*", "") + "; boundary=" + boundary;
            body = parts(mock, fields, boundary);
        } else if (!fields.isEmpty()) {
            contentType = MediaType.APPLICATION_FORM_URLENCODED_VALUE;
            body = joined(sentForm, fields).getBytes(StandardCharsets.UTF_8);
        }
    }

    /** Failing its value, it takes the first of its name, which may have been decoded in another way. */
    private static void remove(List<Map.Entry<String, String>> pairs, String sent) {
        String[] halves = sent.split("=", 2);
        String name = decoded(halves[0]);
        if (!pairs.remove(Map.entry(name, halves.length < 2 ? "" : decoded(halves[1])))) {
            pairs.stream()
                    .filter(pair -> pair.getKey().equals(name))
                    .findFirst()
                    .ifPresent(pairs::remove);
        }
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return text;
        }
    }

    /** Spring splits a value at its commas, so they stay separators. */
    private static String joined(String sent, List<Map.Entry<String, String>> pairs) {
        Stream<String> added = pairs.stream().map(pair -> escaped(pair.getKey()) + "=" + escaped(pair.getValue()));
        return Stream.concat(Stream.of(sent).filter(text -> !text.isEmpty()), added)
                .collect(Collectors.joining("&"));
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2C", ",")
                .replace("%7C", "|");
    }

    private static byte[] parts(MockHttpServletRequest mock, List<Map.Entry<String, String>> fields, String boundary)
            throws IOException, ServletException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Map.Entry<String, String> field : fields) {
            write(
                    out,
                    boundary,
                    head(field.getKey(), null, null),
                    field.getValue().getBytes(StandardCharsets.UTF_8));
        }
        Set<String> partNames = new HashSet<>();
        for (Part part : mock.getParts()) {
            partNames.add(part.getName());
            StringBuilder head =
                    new StringBuilder(head(part.getName(), part.getSubmittedFileName(), part.getContentType()));
            part.getHeaderNames().stream()
                    .filter(name -> !name.matches("(?i)Content-(Disposition|Type)"))
                    .forEach(name -> head.append(name + ": " + part.getHeader(name) + "\r\n"));
            write(out, boundary, head.toString(), part.getInputStream().readAllBytes());
        }
        if (mock instanceof MockMultipartHttpServletRequest multipart) {
            for (List<MultipartFile> files : multipart.getMultiFileMap().values()) {
                for (MultipartFile file : files) {
                    // MockMvc lists a part that has a file name as a file too.
                    if (!partNames.contains(file.getName())) {
                        String head = head(file.getName(), file.getOriginalFilename(), file.getContentType());
                        write(out, boundary, head, file.getBytes());
                    }
                }
            }
        }
        out.writeBytes(("--" + boundary + "--\r\n").getBytes(StandardCharsets.UTF_8));
        return out.toByteArray();
    }

    private static String head(String name, @Nullable String fileName, @Nullable String type) {
        return "Content-Disposition: form-data; name=" + quoted(name)
                + (fileName == null || fileName.isEmpty() ? "" : "; filename=" + quoted(fileName)) + "\r\n"
                + (type == null ? "" : "Content-Type: " + type + "\r\n");
    }

    /** As a browser writes it. */
    private static String quoted(String text) {
        return '"' + text.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }

    private static void write(ByteArrayOutputStream out, String boundary, String head, byte[] content) {
        out.writeBytes(("--" + boundary + "\r\n" + head + "\r\n").getBytes(StandardCharsets.UTF_8));
        out.writeBytes(content);
        out.writeBytes(new byte[] {'\r', '\n'});
    }

    /** MockMvc resumes only what Spring MVC suspended, so the call waits for the whole response. */
    @Override
    public boolean isAsyncSupported() {
        return false;
    }

    @Override
    public @Nullable String getQueryString() {
        return query.isEmpty() ? null : query;
    }

    @Override
    public @Nullable String getContentType() {
        return contentType;
    }

    @Override
    public long getContentLengthLong() {
        return body == null ? super.getContentLengthLong() : body.length;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        return body == null ? super.getInputStream() : new DelegatingServletInputStream(new ByteArrayInputStream(body));
    }
}
