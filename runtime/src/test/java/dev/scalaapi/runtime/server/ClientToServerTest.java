package dev.scalaapi.runtime.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.Credentials;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.Scheme;
import dev.scalaapi.runtime.support.Security;
import dev.scalaapi.runtime.support.Style;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The client and the server, each working from its own description of one operation. */
@Timeout(60)
class ClientToServerTest {
    private static final ApiInfo API =
            ApiInfo.of("Test", "test/1").securedBy(Scheme.of("session", Scheme.Kind.API_KEY_COOKIE, "sid"));
    private static final JsonCodec<?> WORDS = TestCodecs.list(TestCodecs.STRING);
    private static final Object NO_ITEMS = scala.collection.immutable.Nil$.MODULE$;

    private final List<Object> received = new CopyOnWriteArrayList<>();

    @Test
    void aRequiredListMayBeEmptyButNotAbsent() {
        Operation.Builder lists = post(
                        Argument.query("words", WORDS).required(),
                        Argument.query("deep", WORDS).required().exploded(Style.DEEP_OBJECT),
                        Argument.cookie("numbers", TestCodecs.list(TestCodecs.INT))
                                .required(),
                        Argument.form("field", WORDS).required())
                .requiresBody(Format.FORM, MediaType.FORM);

        call(lists, lists, NO_ITEMS, NO_ITEMS, NO_ITEMS, NO_ITEMS);

        assertThat(received).containsExactly(NO_ITEMS, NO_ITEMS, NO_ITEMS, NO_ITEMS);
        assertThat(refusal(post(), lists)).contains("query words: the required parameter is missing");
    }

    @Test
    void aRequiredListOfFilesMayBeEmpty() {
        Operation.Builder files = post(Argument.form("scans", TestCodecs.list(TestCodecs.BINARY))
                        .required())
                .requiresBody(Format.MULTIPART, "multipart/form-data");

        call(files, files, NO_ITEMS);

        assertThat(received).containsExactly(NO_ITEMS);
    }

    @Test
    void aRequiredObjectNeedsItsPart() {
        Argument title = Argument.form("title", TestCodecs.STRING).required();
        Argument labels =
                Argument.form("labels", TestCodecs.map(TestCodecs.STRING)).required();

        String problem = refusal(
                post(title).requiresBody(Format.MULTIPART, "multipart/form-data"),
                post(title, labels).requiresBody(Format.MULTIPART, "multipart/form-data"),
                "a");

        assertThat(problem).contains("form labels: the required parameter is missing");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "BINARY"})
    void aRequiredBodyMayBeEmptyButNotAbsent(Format format) {
        Operation.Builder upload = upload(format, "text/csv");

        assertThat(refusal(post(), upload)).contains("the body is missing");
        call(upload, upload, format == Format.TEXT ? "" : Binary.utf8(""));

        assertThat(received).hasSize(1);
    }

    @Test
    void theServerTakesTheTypeThatAClientChoseForIt() {
        Operation.Builder xml = upload(Format.TEXT, "application/*+xml");
        Operation.Builder file = upload(Format.BINARY, "file");

        call(xml, xml, "<a/>");
        call(file, file, Binary.utf8("x"));

        assertThat(received).containsExactly("<a/>", Binary.utf8("x").withContentType(MediaType.OCTETS));
    }

    @Test
    void aKeyInACookieArrivesAsItWasIssued() {
        Operation.Builder secured = post().security(Security.of("session"));

        call(secured, secured);

        assertThat(received).containsExactly("s%3Aabc");
    }

    private static Operation.Builder post(Argument... arguments) {
        return Operation.of("op", "POST", "/").arguments(arguments);
    }

    private static Operation.Builder upload(Format format, String mediaType) {
        JsonCodec<?> codec = format == Format.TEXT ? TestCodecs.STRING : TestCodecs.BINARY;
        return post(Argument.body(codec).required()).requiresBody(format, mediaType);
    }

    private String refusal(Operation.Builder called, Operation.Builder served, Object... arguments) {
        ApiException refusal = catchThrowableOfType(ApiException.class, () -> call(called, served, arguments));
        assertThat(refusal).isNotNull().extracting(ApiException::status).isEqualTo(400);
        return refusal.bodyText();
    }

    private void call(Operation.Builder called, Operation.Builder served, Object... arguments) {
        Operation operation = served.responses();
        RouteTable routes = RouteTable.forScala(Tables.of(API, operation));
        routes.onVoid("op", call -> {
            call.context().principal().ifPresent(received::add);
            for (int i = 0; i < operation.arguments().size(); i++) {
                received.add(call.get(i));
            }
        });
        try (ApiServer server = ApiServer.builder()
                .serve(routes)
                .authenticator("session", (key, context) -> Access.granted(key.secret()))
                .requestLog(RequestLog.none())
                .host("127.0.0.1")
                .port(0)
                .start()) {
            ClientConfig config = ClientConfig.defaults()
                    .withBaseUrl(server.baseUrl())
                    .withCredentials("session", Credentials.apiKey("s%3Aabc"));
            Operation sent = called.responses();
            new Caller(Tables.of(API, sent), config).call(sent, arguments);
        }
    }
}
