package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mock answers with what was posted. */
class MockEchoTest {
    private static ApiServer mock;

    @BeforeAll
    static void start() throws Throwable {
        ApiServer.Builder builder =
                (ApiServer.Builder) UserProject.withSpec("echo.yaml", WireProject.resource("echo.yaml"))
                        .elements("edition = 2, server = true, client = false, javaFacades = false")
                        .build()
                        .call(WireProject.ALL_TAGS, "mock");
        mock = builder.host("127.0.0.1").port(0).requestLog(RequestLog.none()).start();
    }

    @AfterAll
    static void stop() {
        mock.close();
    }

    private static String send(String line, String type, String body, String preference) throws IOException {
        String head = RawHttp.head(
                line, "Content-Type: " + type, "Content-Length: " + body.length(), "Prefer: " + preference);
        return new RawHttp(mock.port()).exchange(head + body).body();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST /pets    | {"id":9,"name":"Tom","chip":"c"}              | {"id":1,"name":"Tom","age":3,"toys":[{"id":5,"name":"ball"}]}
            POST /pets    | {"name":"Tom","toys":[{"id":9,"name":"yarn"}]} | {"id":1,"name":"Tom","age":3,"toys":[{"id":5,"name":"yarn"}]}
            POST /pets    | {"name":"Tom","toys":[]}                      | {"id":1,"name":"Tom","age":3,"toys":[]}
            PATCH /pets/7 | {"age":4}                                     | {"id":7,"name":"Rex","age":4}
            PATCH /pets/7 | {"age":null,"name":null}                      | {"id":7,"name":"Rex"}
            PUT /users/7  | {"id":8,"name":"Bo","token":"t","more":"m"}   | {"status":"ok","data":{"id":7,"name":"Bo"}}
            PUT /users/7  | {"name":"Too long","status":"new"}            | {"status":"ok","data":{"id":7,"name":"Ann","status":"new"}}
            POST /shapes  | [{"kind":"Square","side":2}]                  | [{"kind":"Square","id":4,"side":2}]
            """)
    void thePostedPropertiesStandOverTheExampleWhereTheSchemaAllows(String line, String posted, String answer)
            throws IOException {
        assertThat(send(line, "application/json", posted, "wait=1")).isEqualTo(answer);
    }

    @Test
    void theFieldsOfAFormCountButNoFile() throws IOException {
        String parts =
                "--b~Content-Disposition: form-data; name=name~~x~--b~Content-Disposition: form-data; name=file~~y~--b--";

        assertThat(send("POST /pets", "application/x-www-form-urlencoded", "name=Tom&age=5&chip=c", "wait=1"))
                .startsWith("{\"id\":1,\"name\":\"Tom\",\"age\":5,\"toys\"");
        assertThat(send("POST /photos", "multipart/form-data; boundary=b", parts.replace("~", "\r\n"), "wait=1"))
                .isEqualTo("{\"name\":\"x\",\"file\":\"b\"}");
    }

    @ParameterizedTest
    @CsvSource({"example=rex, Rex", "code=409, Taken", "code=201, Tom"})
    void aPreferredExampleOrFailureWins(String preference, String name) throws IOException {
        assertThat(send("POST /pets", "application/json", "{\"name\":\"Tom\"}", preference))
                .contains("\"name\":\"" + name + "\"");
    }
}
