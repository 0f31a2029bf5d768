package dev.scalaapi.runtime.internal.server.docs;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files at {@code /_openapi.json} and under {@code /_docs/}. The page is Swagger UI, from its WebJar. */
public final class DocsSite {
    public static final String SPEC_PATH = "/_openapi.json";
    public static final String PAGE_PATH = "/_docs/";
    public static final String WEBJAR_ADVICE = "add the dependency org.webjars:swagger-ui, version 5";

    private static final String NO_CACHE = "no-cache";
    private static final String WEBJAR_POM = "META-INF/maven/org.webjars/swagger-ui/pom.properties";
    private static final List<String> WEBJAR_FILES = List.of(
            "swagger-ui.css",
            "swagger-ui-bundle.js",
            "favicon-32x32.png",
            "oauth2-redirect.html",
            "oauth2-redirect.js");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "png", "image/png",
            "json", MediaType.JSON);
    private static final Pattern TOKEN_ORIGIN = Pattern.compile("\"tokenUrl\":\"(https?://[\\w.-]+(:\\d+)?)");

    private final List<Api> apis;
    private final boolean allowsLogin;
    private final Map<String, PreparedReply> loaded = new ConcurrentHashMap<>();

    /** One of the specs that the server serves. */
    public record Api(String title, String basePath, Supplier<String> json) {}

    /** {@code allowsLogin} lets the page ask the spec's token endpoints for a token. It reaches no other host. */
    public DocsSite(List<Api> apis, boolean allowsLogin) {
        this.apis = apis;
        this.allowsLogin = allowsLogin;
    }

    public static boolean hasPage() {
        return DocsSite.class.getClassLoader().getResource(WEBJAR_POM) != null;
    }

    public static boolean covers(String path) {
        return path.equals(SPEC_PATH) || (path + "/").startsWith(PAGE_PATH);
    }

    /** The file at a path that this {@link #covers}. */
    public Optional<PreparedReply> find(String path) {
        return Optional.ofNullable(loaded.computeIfAbsent(path, this::load));
    }

    private @Nullable PreparedReply load(String path) {
        for (int i = 0; i < apis.size(); i++) {
            if (path.equals(specPath(i))) {
                return file(path, apis.get(i).json().get().getBytes(StandardCharsets.UTF_8), NO_CACHE);
            }
        }
        String name = path.substring(Math.min(path.length(), PAGE_PATH.length()));
        try {
            if (!hasPage() || !path.startsWith(PAGE_PATH)) {
                return null;
            } else if (name.isEmpty() || name.equals("index.html")) {
                return ownFile("index.html").withHeader("Content-Security-Policy", policy());
            } else if (name.equals("start.js")) {
                return ownFile(name);
            } else if (name.equals("apis.json")) {
                return file(name, apiList().getBytes(StandardCharsets.UTF_8), NO_CACHE);
            }
            return WEBJAR_FILES.contains(name) ? webjarFile(name) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String specPath(int index) {
        return index == 0 ? SPEC_PATH : PAGE_PATH + "openapi-" + (index + 1) + ".json";
    }

    /** Has the browser refuse what a spec would load from elsewhere, such as an image in a description. */
    private String policy() {
        String tokenOrigins = apis.stream()
                .filter(api -> allowsLogin)
                .flatMap(api -> TOKEN_ORIGIN.matcher(api.json().get()).results())
                .map(found -> " " + found.group(1))
                .distinct()
                .collect(Collectors.joining());
        return "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
                + " media-src 'self' blob:; frame-ancestors 'self'; connect-src 'self'" + tokenOrigins;
    }

    private String apiList() {
        StringJoiner list = new StringJoiner(",", "[", "]");
        for (int i = 0; i < apis.size(); i++) {
            list.add("{\"title\":"
                    + Json.writeString(Shape.Scalar.STRING, apis.get(i).title()) + ",\"basePath\":"
                    + Json.writeString(Shape.Scalar.STRING, apis.get(i).basePath()) + ",\"spec\":\"" + specPath(i)
                    + "\"}");
        }
        return list.toString();
    }

    private static @Nullable PreparedReply webjarFile(String name) throws IOException {
        ClassLoader loader = DocsSite.class.getClassLoader();
        Properties pom = new Properties();
        try (InputStream in = loader.getResourceAsStream(WEBJAR_POM)) {
            pom.load(in);
        }
        try (InputStream in = loader.getResourceAsStream(
                "META-INF/resources/webjars/swagger-ui/" + pom.getProperty("version") + "/" + name)) {
            return in == null ? null : file(name, in.readAllBytes(), "max-age=3600");
        }
    }

    private static PreparedReply ownFile(String name) throws IOException {
        try (InputStream in = DocsSite.class.getResourceAsStream(name)) {
            return file(name, in.readAllBytes(), NO_CACHE);
        }
    }

    private static PreparedReply file(String name, byte[] bytes, String caching) {
        String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), MediaType.OCTETS);
        return PreparedReply.of(200, type, bytes).withHeader("Cache-Control", caching);
    }
}
