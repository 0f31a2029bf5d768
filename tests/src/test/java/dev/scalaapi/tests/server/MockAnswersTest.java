package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MockAnswersTest {
    private static ApiServer mock;

    @BeforeAll
    static void start() throws Throwable {
        mock = PetsProject.mock().start();
    }

    @AfterAll
    static void stop() {
        mock.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /pets/7                                  | {"id":7,"name":"Rex","status":"available"}
            /pets                                    | [{"id":1,"name":"Bella","status":"available"},{"id":2,"name":"Milo","status":"pending"},{"id":3,"name":"Luna","status":"sold"}]
            /pets?status=sold&limit=2                | [{"id":1,"name":"Bella","status":"sold"},{"id":2,"name":"Milo","status":"sold"}]
            /pets?status=sold&status=pending&limit=2 | [{"id":1,"name":"Bella","status":"sold"},{"id":2,"name":"Milo","status":"pending"}]
            /pets?status=lost&limit=1                | [{"id":1,"name":"Bella","status":"available"}]
            /pets/7/visits?urgent=true               | {"data":[{"id":30,"pet_id":"7","urgent":true},{"id":31,"pet_id":"7","urgent":true},{"id":32,"pet_id":"7","urgent":true}]}
            """)
    void theAnswerAgreesWithTheRequestWhereTheSchemaAllows(String path, String body) throws IOException {
        RawHttp http = new RawHttp(mock.port());

        assertThat(http.send("GET /v1" + path).body()).isEqualTo(body);
        assertThat(http.send("GET /v1" + path).body()).isEqualTo(body);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            example=cat                     | 200 | {"id":2,"name":"Tom","status":"sold"}
            code=200                        | 200 | {"id":7,"name":"Rex"
            code=404                        | 404 | Never heard of it
            code=404, example=adopted       | 404 | It has a home
            wait=5; example="adopted"       | 404 | It has a home
            code=410                        | 410 | ``
            code=503                        | 503 | {"code":503,
            return=minimal                  | 200 | {"id":7,
            code=418                        | 404 | no 418. It has 200, 404, 410, 5XX
            example=bird                    | 404 | It has dog, cat
            code=soon                       | 400 | from 200 to 599
            """)
    void followsAPreference(String preference, int status, String body) throws IOException {
        RawHttp.Answer answer = new RawHttp(mock.port()).send("GET /v1/pets/7", "Prefer: " + preference);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).contains(body);
        assertThat(answer.head().contains("X-Visits")).isEqualTo(status == 200);
    }

    @Test
    void anUnknownPathGetsTheDeclaredBodyOfA404() throws IOException {
        RawHttp.Answer answer = new RawHttp(mock.port()).send("GET /v1/nothing");

        assertThat(answer.head()).contains(" 404", "application/json");
        assertThat(answer.body()).contains("No operation has this path.");
        assertThat(new RawHttp(mock.port()).send("GET /_docs/nothing").head()).contains("problem+json");
    }
}
