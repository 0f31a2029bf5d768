package dev.scalaapi.tests.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SealedFailuresTest {
    private static final String MATCH = """
            import com.acme.demo.api.DefaultApiFailures.GetPetFailure
            import com.acme.demo.model.Pet

            object Matching {
              def words(outcome: Either[GetPetFailure, Pet]): String = outcome match {
                case Right(pet) => pet.name
                case Left(GetPetFailure.NotFound(body)) => s"no ${body.id}"
                case Left(GetPetFailure.NotFoundAsText(text)) => text
                case Left(GetPetFailure.Status418(cups)) => s"${cups + 1} cups"
                case Left(slow @ GetPetFailure.TooManyRequests()) => slow.headers.first("Retry-After").get
                case Left(GetPetFailure.ClientError(status, body)) => s"$status ${body.why}"
                case Left(GetPetFailure.ServerError(status)) => s"$status"
              }
            }
            """;

    private static final String CALLS = """
            import java.util.concurrent.CompletableFuture
            import scala.concurrent.{Await, Future}, scala.concurrent.duration._
            import scala.util.{Failure, Success, Try}
            import com.acme.demo.api._, com.acme.demo.api.DefaultApiFailures._, com.acme.demo.model
            import dev.scalaapi.runtime.{Binary, Headers}, dev.scalaapi.runtime.client._

            object Calling {
              private def await[A](call: Future[A]): A = Await.result(call, 1.minute)
              private def caught(call: => Any): Throwable = Try(call).failed.get
              private def over(transport: Transport) = ClientConfig.defaults.withBaseUrl("http://127.0.0.1").withTransport(transport)

              @annotation.nowarn("cat=deprecation")
              def outcome(url: String, method: String): String = Try[Any] {
                val api = DefaultApi(url)
                method match {
                  case "get" => await(api.getPetOrFailure_2(1))
                  case "words" => Matching.words(await(api.getPetOrFailure_2(model.GetPetArguments(1))))
                  case "csv" => await(api.getPetAsCsvOrFailure(1))
                  case "touch" => await(api.touchPetOrFailure(1))
                  case "lenient" => await(api.withConfig(_.withLenient(true)).getPetOrFailure_2(1))
                  case "pager" => ListPetsFailure.from(caught(await(api.listPetsAll().toList)))
                  case "stream" => OtherApiFailures.GetPetFailure.from(caught(await(OtherApi(url).getPet())))
                  case "foreign" => GetPetFailure.from(caught(await(OtherApi(url).getPet())))
                  case "sibling" => GetPetFailure.from(caught(await(api.listPets())))
                  case "first" => await(first.api.DefaultApi(url).getPetOrFailure_2(1))
                  case _ => caught(await(api.getPetWithResponse(1))) match {
                    case thrown @ GetPetFailure(failure) =>
                      (failure == GetPetFailure.NotFound(model.NotFound(1)), failure.status, failure.exception eq thrown)
                    case other => throw other
                  }
                }
              } match {
                case Success(value) => value.toString
                case Failure(fault) => fault.getClass.getSimpleName
              }

              def cancelled(): String = {
                val exchange = new CompletableFuture[ClientResponse]
                val call = DefaultApi(over((_, _) => exchange)).getPetOrFailure_2(1)
                s"${Calls.cancel(call)} ${exchange.isCancelled} ${caught(await(call)).getClass.getSimpleName}"
              }

              def retried(): String = {
                val statuses = Iterator(503, 429)
                val config = over((_, _) =>
                  CompletableFuture.completedFuture(ClientResponse.of(statuses.next(), Headers.empty, Binary.utf8(""))))
                await(DefaultApi(config.withRetries(RetryPolicy.attempts(2))).getPetOrFailure_2(1)).toString
              }

              def made(): Int = GetPetFailure.TooManyRequests().exception.status
            }
            """;

    private static final Map<ScalaCompiler, GeneratedProject> BUILT = new EnumMap<>(ScalaCompiler.class);

    private static synchronized GeneratedProject built(ScalaCompiler compiler) {
        return BUILT.computeIfAbsent(
                compiler,
                unused -> UserProject.withSpec("api.yaml", Resources.text("failures.yaml"))
                        .elements("edition = 3, sealedFailures = true, requestObjects = true, javaFacades = false")
                        .annotatedPackage("first", "spec = \"api.yaml\", sealedFailures = true")
                        .scalaCompiler(compiler)
                        .build()
                        .compileScala(MATCH)
                        .compileScala(CALLS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            get     | 200 | application/json | {"name":"Rex"}          | Right(Pet(Rex))
            words   | 404 | application/json | {"id":1}                | no 1
            words   | 404 | text/plain       | gone                    | gone
            get     | 404 | text/plain       | ''                      | Left(NotFoundAsText())
            words   | 418 | application/json | 2                       | 3 cups
            words   | 429 | text/html        | <p>                     | 7
            words   | 409 | application/xml  | <Int><why>no</why></Int> | 409 no
            words   | 502 | text/html        | <p>                     | 502
            csv     | 404 | application/json | {"id":1}                | Left(NotFound(NotFound(1)))
            csv     | 404 | text/plain       | gone                    | Left(NotFoundAsText(gone))
            touch   | 204 | text/plain       | ''                      | Right(())
            touch   | 500 | application/json | {"why":"no"}            | Left(Default(500,GetPetFailure(Some(no))))
            first   | 409 | application/xml  | <Int/>                  | Left(ClientError(409,<Int/>))
            lenient | 404 | application/json | {"id":"1"}              | Left(NotFound(NotFound(1)))
            pattern | 404 | application/json | {"id":1}                | (true,404,true)
            pager   | 404 | application/json | {"why":"no"}            | Some(NotFound(Either(no)))
            stream  | 404 | application/json | {"why":"no"}            | Some(NotFound(OtherApiFailures(no)))
            foreign | 404 | application/json | {"why":"no"}            | None
            sibling | 404 | application/json | {"why":"no"}            | None
            get     | 404 | application/json | {"id":"one"}            | ApiException
            get     | 404 | application/json | ''                      | ApiException
            get     | 404 | text/html        | <p>                     | ApiException
            get     | 300 | application/json | {"id":1}                | ApiException
            touch   | 201 | application/json | {}                      | ApiException
            get     | 200 | application/json | {}                      | InvalidResponseException
            """)
    void whatIsDeclaredIsACaseAndAllElseFails(String method, int status, String type, String body, String expected)
            throws Throwable {
        try (RecordingServer server = new RecordingServer()) {
            server.answer(status, Headers.of("Content-Type", type).added("Retry-After", "7"), body);
            for (ScalaCompiler compiler : ScalaCompiler.values()) {
                assertThat(built(compiler).call("Calling", "outcome", server.url(), method))
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMatchThatLeavesOutACaseWarns(ScalaCompiler compiler) {
        GeneratedProject project = built(compiler);
        String partial = MATCH.replace("Matching", "Partial").replaceFirst(".*Status418.*\n", "");

        assertThatThrownBy(() -> project.compileScala(partial))
                .hasMessageContainingAll("may not be exhaustive", "Status418(_)");
    }

    @Test
    void theCallIsRetriedAndCanBeCancelled() throws Throwable {
        GeneratedProject project = built(ScalaCompiler.SCALA_2);

        assertThat(project.call("Calling", "retried")).isEqualTo("Left(TooManyRequests())");
        assertThat(project.call("Calling", "cancelled")).isEqualTo("true true CancellationException");
    }

    @Test
    void aCaseThatATestMakesHasAnException() throws Throwable {
        assertThat(built(ScalaCompiler.SCALA_2).call("Calling", "made")).isEqualTo(429);
    }
}
