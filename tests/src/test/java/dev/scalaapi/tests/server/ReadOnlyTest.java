package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReadOnlyTest {
    private static final String BOOK = "{\"id\":1,\"title\":\"T\"}";
    private static final String KEPT = "{\"title\":\"T\"}";
    private static final GeneratedProject NEWEST = build("edition = 3, keepUnknownProperties = true");

    private static GeneratedProject build(String elements) {
        return UserProject.withSpec("api.yaml", WireProject.resource("schemas/read-only.yaml"))
                .elements("server = true, client = false, javaFacades = false, " + elements)
                .scala("Echo", """
                        import com.acme.demo.Serializer.serialize
                        import com.acme.demo.model._
                        import com.acme.demo.server._
                        import dev.scalaapi.runtime.ItemStream
                        import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
                        import scala.concurrent.Future

                        object Echo extends DefaultService with WebhookHandler {
                          override def shelve(body: Shelf, context: RequestContext): Future[String] = Future.successful(serialize(body))
                          override def form(book: Book, context: RequestContext): Future[String] = Future.successful(serialize(book))
                          override def shelved(body: Book, context: RequestContext): Future[String] = Future.successful(serialize(body))
                          override def lines(body: ItemStream[Book], context: RequestContext): Future[String] =
                            Future.successful(serialize(body.next()))

                          def server(): ApiServer.Builder =
                            ApiServer.builder().serve(DefaultService.routes(this)).serve(WebhookHandler.routes(this).at("/v1/hooks"))
                        }
                        """)
                .build();
    }

    private static Engine.Started start(Engine engine, GeneratedProject project) throws Throwable {
        ApiServer.Builder builder = (ApiServer.Builder) project.call("Echo", "server");
        return engine.start(builder.host("127.0.0.1").port(0).requestLog(RequestLog.none()));
    }

    @ParameterizedTest
    @EnumSource
    void aCallersValueDoesNotReachTheHandler(Engine engine) throws Throwable {
        String shelf =
                "{%s\"books\":[#],\"byName\":{\"a\":#},\"front\":{%s\"title\":\"T\",\"text\":\"x\"},\"fixed\":{%s},\"unknown\":1}";
        try (Engine.Started server = start(engine, NEWEST)) {
            RawHttp http = new RawHttp(server.port());
            String sent =
                    shelf.formatted("\"id\":7,", "\"id\":1,", "\"text\":\"x\"").replace("#", BOOK);
            String xml = "<Shelf><id>7</id><Book><id>1</id><title>T</title></Book></Shelf>";

            assertThat(http.post("/v1/shelves", sent, RawHttp.JSON).body())
                    .isEqualTo(shelf.formatted("", "", "").replace("#", KEPT));
            assertThat(http.post("/v1/shelves", xml, "Content-Type: application/xml")
                            .body())
                    .isEqualTo("{\"books\":[" + KEPT + "]}");
            assertThat(http.post(
                                    "/v1/forms",
                                    "book[id]=1&book[title]=T",
                                    "Content-Type: application/x-www-form-urlencoded")
                            .body())
                    .isEqualTo(KEPT);
            assertThat(http.post("/v1/lines", BOOK, "Content-Type: application/jsonl")
                            .body())
                    .isEqualTo(KEPT);
            assertThat(http.post("/v1/hooks", BOOK, RawHttp.JSON).body()).isEqualTo(BOOK);
        }
    }

    @Test
    void anOlderEditionPassesItOn() throws Throwable {
        try (Engine.Started server = start(Engine.JETTY, build("edition = 2"))) {
            assertThat(new RawHttp(server.port())
                            .post("/v1/shelves", "{\"id\":7}", RawHttp.JSON)
                            .body())
                    .isEqualTo("{\"id\":7}");
        }
    }
}
