package dev.scalaapi.tests.lenient;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.InvalidResponseException;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.json4s.JObject;
import org.json4s.JValue;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.concurrent.Await;
import scala.concurrent.Future;
import scala.concurrent.duration.Duration;

/** Gives each GitHub operation of a lenient client its own recorded answers, errors, and the answers of others. */
@Tag("shared")
class RecordedAnswersTest {
    private static final Map<String, List<Binary>> ANSWERS = new LinkedHashMap<>();
    private static Map<String, JValue> paths = Map.of();
    private static Class<?> api;

    @BeforeAll
    static void build() throws ClassNotFoundException {
        Path folder = Folders.shared("recorded/github").orElseThrow();
        paths = Trees.members((JObject) at(TreeCodec.parse(Folders.read(folder.resolve("openapi.json"))), "paths"));
        Folders.read(folder.resolve("responses.jsonl"))
                .lines()
                .map(TreeCodec::parse)
                .forEach(call -> ANSWERS.computeIfAbsent(Trees.textOf(at(call, "operation")), id -> new ArrayList<>())
                        .add(Binary.of(TreeCodec.print(at(call, "body")))));
        api = UserProject.withSpec(folder.resolve("openapi.json"))
                .elements("lenient = true, javaFacades = false")
                .build()
                .classLoader()
                .loadClass(UserProject.PACKAGE + ".api.DefaultApi");
    }

    @Test
    void eachOperationTakesItsOwnAnswers() {
        assertThat(ANSWERS)
                .isNotEmpty()
                .allSatisfy((operation, own) -> assertThat(own).allMatch(body -> takes(operation, body)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'message':'Not Found','documentation_url':'https://docs.example/rest','status':'404'}",
                "{'message':'Validation Failed','errors':[{'resource':'Label','code':'invalid','field':'color'}]}",
                "{'message':'Moved Permanently','url':'https://api.example/1','documentation_url':'https://docs.example'}",
                "{'message':'Bad credentials'}",
                "{}",
                ""
            })
    void noErrorIsRepairedIntoASuccess(String error) {
        Binary body = Binary.utf8(error.replace('\'', '"'));
        List<String> fooled = ANSWERS.keySet().stream()
                .filter(operation -> takes(operation, body) && !takes(operation, body, false))
                .toList();

        assertThat(fooled)
                .as("%d of %d take %s", fooled.size(), ANSWERS.size(), error)
                .isEmpty();
    }

    /** Some do: types share most of their properties, and a union keeps any object as unrecognized. */
    @Test
    void fewOperationsTakeTheAnswerOfAnotherType() {
        int pairs = 0;
        List<String> taken = new ArrayList<>();
        for (String operation : ANSWERS.keySet()) {
            for (Map.Entry<String, List<Binary>> other : ANSWERS.entrySet()) {
                if (!responsesOf(operation).equals(responsesOf(other.getKey()))) {
                    pairs++;
                    if (takes(operation, other.getValue().get(0))) {
                        taken.add(operation);
                    }
                }
            }
        }

        assertThat(taken.size())
                .as(
                        "%d operations, in %d of %d pairs",
                        taken.stream().distinct().count(), taken.size(), pairs)
                .isLessThanOrEqualTo(178);
    }

    private static JValue responsesOf(String operation) {
        return at(at(Objects.requireNonNull(paths.get("/" + operation)), "get"), "responses");
    }

    private static JValue at(JValue object, String key) {
        return Objects.requireNonNull(Trees.members((JObject) object).get(key));
    }

    private static boolean takes(String operation, Binary body) {
        return takes(operation, body, true);
    }

    private static boolean takes(String operation, Binary body, boolean lenient) {
        Transport canned = (request, limits) -> CompletableFuture.completedFuture(
                ClientResponse.of(200, Headers.of("Content-Type", "application/json"), body));
        ClientConfig config = ClientConfig.defaults()
                .withBaseUrlForAll("http://127.0.0.1")
                .withTransport(canned)
                .withLenient(lenient)
                .withDeviationListener(deviation -> {});
        try {
            Object client = api.getMethod("apply", ClientConfig.class).invoke(null, config);
            Await.result((Future<?>) api.getMethod(operation).invoke(client), Duration.Inf());
            return true;
        } catch (InvalidResponseException refused) {
            return false;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
