package com.acme.demo

import java.util.Optional
import java.util.concurrent.{Flow, LinkedBlockingQueue, TimeUnit}

import scala.concurrent.Future
import scala.jdk.CollectionConverters._
import scala.util.{Try, Using}

import com.acme.demo.Canned._
import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.{ApiMain, DefaultService}
import dev.scalaapi.runtime.client.{ApiError, ApiException, ClientConfig}
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import dev.scalaapi.runtime.{Binary, ItemStream, ServerSentEvent, Watched}

/** Has no streams but those that it must have. */
class PlainService extends DefaultService {
  val pod: Pod = Pod(image = "web", ports = List(80L))
  private def whole = Future.successful(Answer("whole"))

  def chat(body: Question, context: RequestContext): Future[Answer] = whole
  def getChat(id: String, stream: Option[Boolean], context: RequestContext): Future[Answer] = whole
  def transcribe(file: Binary, stream: Boolean, context: RequestContext): Future[Answer] = whole
  def pull(body: PullRequest, context: RequestContext): Future[Answer] = whole
  def summarize(body: SummarizeRequest, context: RequestContext): Future[Answer] = whole
  def listPods(resourceVersion: Option[String], watch: Option[Boolean], context: RequestContext): Future[PodList] =
    Future.successful(PodList(List(pod)))
  def deletePods(resourceVersion: Option[String], watch: Option[Boolean], context: RequestContext): Future[PodList] =
    Future.successful(PodList(Nil))
  def watchPods(context: RequestContext): Future[ItemStream[Watched[Pod]]] = items(Watched.of("DELETED", pod))
}

object StreamingService extends PlainService {
  override def chatStreaming(body: Question, context: RequestContext): Future[ItemStream[ServerSentEvent[Piece]]] =
    items(ServerSentEvent.of(Piece(body.text)), ServerSentEvent.of(Piece("!")))
  override def transcribeStreaming(
      file: Binary,
      stream: Boolean,
      context: RequestContext
  ): Future[ItemStream[ServerSentEvent[Piece]]] = items(ServerSentEvent.of(Piece(text(file))))
  override def pullStreaming(body: PullRequest, context: RequestContext): Future[ItemStream[Piece]] =
    items(Piece("1"), Piece("2"))
  override def listPodsStreaming(
      resourceVersion: Option[String],
      watch: Option[Boolean],
      context: RequestContext
  ): Future[ItemStream[Watched[Pod]]] = {
    val events = Iterator.from(1).map { n =>
      if (n < 2) Watched.of("MODIFIED", pod) else throw DefaultService.Errors.listPodsDefault(410, Status(Some(410)))
    }
    Future.successful(ItemStream.of(events.asJava, () => ()))
  }
}

class FlagChecks extends AutoCloseable {
  private val canned = new Canned("application/json")
  private val served = start(ApiServer.builder().serve(DefaultService.routes(StreamingService)))
  private val plainOnly = start(ApiServer.builder().serve(DefaultService.routes(new PlainService)))
  private val olderServer = start(ApiServer.builder().serve(older.javadsl.server.DefaultService.routes(JavaFlags.service())))
  private val mock = start(ApiMain.mock())
  private val olderMock = start(older.server.ApiMain.mock())
  private val api = DefaultApi(served.baseUrl, recording)
  private val foreign = DefaultApi(canned.url, recording)

  def close(): Unit = List[AutoCloseable](canned, served, plainOnly, olderServer, mock, olderMock).foreach(_.close())

  private def deltas(call: Future[ItemStream[ServerSentEvent[Piece]]]) = all(call).map(_.data.delta)
  private def post(server: ApiServer, path: String, body: String, accept: String) =
    raw("POST", server.baseUrl + path, body, "Content-Type", "application/json", "Accept", accept)
  private def event(kind: String, json: String) = s"""{"type":"$kind","object":$json}\n"""
  private val web = """{"metadata":{"resourceVersion":"7"},"image":"web","ports":[]}"""

  def theStreamingMethodSetsTheFlagWhereverItIs(): Unit = {
    same(deltas(api.chatStreaming(Question("hi"))), List("hi", "!"))
    same(sentBody, """{"text":"hi","stream":true}""")
    same(sentHeader("Accept"), "text/event-stream")
    same(deltas(api.chatStreaming(Question("hi", Some(Some(false))))), List("hi", "!"))
    same(deltas(api.chatStreaming(ChatArguments(Question("ho")))), List("ho", "!"))
    same(deltas(api.transcribeStreaming(Binary.utf8("sound"))), List("sound"))
    canned.text = """{"delta":"a"}"""
    same(all(foreign.summarizeStreaming(SummarizeRequest())), List(Piece("a")))
    same(sentBody, """{"options":{"live":true}}""")
    await(foreign.listPodsStreaming(Some("5"))).close()
    same(sent.uri.getQuery, "resourceVersion=5&watch=true")
  }

  def thePlainMethodGivesThePlainResult(): Unit = {
    same(await(api.chat(Question("hi"))).text, "whole")
    same(sentBody, """{"text":"hi"}""")
    same(sentHeader("Accept"), "application/json")
    same(await(api.summarize(SummarizeRequest())).text, "whole")
    same(await(api.listPods(watch = Some(false))).items.size, 1)
  }

  def aFlagThatIsOnByDefaultIsTurnedOff(): Unit = {
    same(await(api.pull(PullRequest("m"))).text, "whole")
    same(sentBody, """{"model":"m","stream":false}""")
    same(post(served, "/pull", """{"model":"m"}""", "*/*").body, "{\"delta\":\"1\"}\n{\"delta\":\"2\"}\n")
  }

  def thePlainMethodRefusesTheFlagAndSendsNothing(): Unit = {
    sent = null
    val calls = List(
      "chatStreaming" -> api.chat(Question("hi", Some(Some(true)))),
      "pullStreaming" -> api.pullWithResponse(PullRequest("m", Some(true))),
      "transcribeStreaming" -> api.transcribe(Binary.utf8(""), Some(true)),
      "listPodsStreaming" -> api.listPods(watch = Some(true))
    )
    for ((name, call) <- calls) holds(failure(call).toString, "IllegalArgumentException", s"call $name instead")
    holds(failure(api.chatStreaming(null: Question)).toString, "IllegalArgumentException", "body is null")
    same(sent, null)
    same(await(api.deletePods(watch = Some(true))).items, Nil)
  }

  def linesAreReadUnderPlainJsonToo(): Unit = {
    canned.text = "{\"delta\":\"a\"}\n{\"delta\":\"b\"}\n"
    same(all(foreign.pullStreaming(PullRequest("m"))), List(Piece("a"), Piece("b")))
    canned.text = "{\n  \"type\": \"ADDED\",\n  \"object\": " + web + "\n}\n" + event("DELETED", web)
    same(all(foreign.listPodsStreaming()).map(_.getType), List("ADDED", "DELETED"))
  }

  def aHeartbeatIsNoItem(): Unit = Using.resource(new Canned("text/event-stream")) { server =>
    def named(name: String, data: String) = s"event: $name\ndata: $data\n\n"
    server.text = named("ping", """{"type":"ping"}""") + named("keepalive", "12:00") + named("ping", """{"delta":"a"}""")
    same(deltas(DefaultApi(server.url).chatStreaming(Question("hi"))), List("a"))
    await(older.api.DefaultApi(server.url).chat(older.model.Question("hi"))) match {
      case older.model.ChatResult.OkEvents(events) => same(events.asScala.size, 3)
      case other                                   => throw new AssertionError(other)
    }
    server.text = named("news", "{}")
    holds(refused(deltas(DefaultApi(server.url).chatStreaming(Question("hi")))).getMessage, "delta")
  }

  def aByteOrderMarkMayBeginLines(): Unit = {
    canned.text = "\uFEFF" + event("ADDED", web)
    same(all(foreign.listPodsStreaming()).map(_.getType), List("ADDED"))
    canned.text = "\uFEFF{\"error\":\"no space\"}\n"
    holds(refused(all(foreign.pullStreaming(PullRequest("m")))).getMessage, "ended with an error")
  }

  def aServerThatIgnoresTheFlagIsNoticed(): Unit = {
    canned.text = """{"items":[]}"""
    holds(refused(all(foreign.listPodsStreaming())).getMessage, "no event of a watch")
    holds(refused(all(foreign.chatStreaming(Question("hi")))).getMessage, "instead of text/event-stream")
  }

  def aWatchKeepsBookmarksAndUnknownEvents(): Unit = {
    canned.text = event("ADDED", web) +
      event("BOOKMARK", """{"kind":"Pod","metadata":{"resourceVersion":"9"},"ports":null}""") + event("RENAMED", "3")
    val events = all(foreign.listPodsStreaming())
    same(events.map(_.getType), List("ADDED", "BOOKMARK", "RENAMED"))
    same(events.map(_.isBookmark), List(false, true, false))
    same(events.map(_.resourceVersion), List(Optional.of("7"), Optional.of("9"), Optional.empty))
    same(events(0).getObject.image, "web")
    same(events(1).getObject.metadata.flatMap(_.resourceVersion), Some("9"))
    holds(refused(events(2).getObject).getMessage, "$[2]")
  }

  def aChangeThatDoesNotDecodeFailsTheWatch(): Unit = {
    canned.text = event("ADDED", web) + event("MODIFIED", """{"ports":[]}""")
    holds(refused(all(foreign.listPodsStreaming())).getMessage, "$[1]", "image")
  }

  def anErrorEventFailsTheWatchWithItsCode(): Unit = {
    canned.text = event("ADDED", web) + event("ERROR", """{"status":"Failure","reason":"Expired","code":410}""")
    for (client <- List(foreign, api)) {
      val events = await(client.listPodsStreaming())
      same(events.next().getObject.image, "web")
      same(Try(events.hasNext).failed.toOption.collect { case ApiError(410, gone: Status) => gone.code }, Some(Some(410)))
    }
    canned.text = event("ERROR", """{"reason":"Unknown"}""")
    holds(refused(all(foreign.listPodsStreaming())).getMessage, "ended with an error", "Unknown")
  }

  def aPathThatAlwaysWatchesGivesTheListedType(): Unit =
    same(all(api.watchPods()).map(each => (each.getType, each.getObject.image)), List(("DELETED", "web")))

  def theFlagDecidesOnTheServerAndNotAccept(): Unit = {
    val flagged = """{"text":"hi","stream":true}"""
    same(header(post(served, "/chat", flagged, "application/json"), "Content-Type"), "text/event-stream")
    same(post(served, "/chat", """{"text":"hi"}""", "text/event-stream, */*;q=0.1").body, """{"text":"whole"}""")
    same(post(served, "/chat", """{"text":"hi"}""", "text/event-stream").statusCode, 406)
    same(post(served, "/chat", flagged, "text/csv").statusCode, 406)
    same(post(plainOnly, "/chat", flagged, "*/*").statusCode, 501)
  }

  def anOlderServiceAnswersBothWaysAsItDid(): Unit = {
    val client = older.api.DefaultApi(olderServer.baseUrl)
    same(all(client.chatStreaming(older.model.Question("hi"))).map(_.data.delta), List("piece"))
    same(await(client.chat(older.model.Question("hi"))), older.model.ChatResult.Ok(older.model.Answer("whole")))
    assert(await(client.chat(older.model.Question("hi", Some(Some(true))))).isInstanceOf[older.model.ChatResult.OkEvents])
    same(all(client.listPodsStreaming()).map(_.getObject.image), List("java"))
    same(await(client.getChat("1", Some(true))).text, "whole")
  }

  def bothMocksAnswerBothWays(): Unit = for (server <- List(mock, olderMock)) {
    val client = DefaultApi(server.baseUrl, ClientConfig.defaults)
    assert(deltas(client.chatStreaming(Question("hi"))).nonEmpty)
    assert(deltas(client.getChatStreaming("1")).nonEmpty)
    assert(deltas(client.transcribeStreaming(Binary.utf8("sound"))).nonEmpty)
    assert(all(client.pullStreaming(PullRequest("m"))).nonEmpty)
    assert(all(client.summarizeStreaming(SummarizeRequest())).nonEmpty)
    same(all(client.listPodsStreaming()).map(_.getType).distinct, List("ADDED"))
    assert(await(client.chat(Question("hi"))).text.nonEmpty)
    assert(await(client.pull(PullRequest("m"))).text.nonEmpty)
    assert(await(client.listPods()).items.nonEmpty)
  }

  def theGuideKeepsTheLastVersionAndOutlivesA410(): Unit = {
    canned.text = event("BOOKMARK", """{"metadata":{"resourceVersion":"9"}}""") + event("ERROR", """{"code":410}""")
    same(JavaGuide.run(foreign.asJava, "1"), "9")
  }

  def aWatchIsAPublisher(): Unit = {
    canned.text = event("ADDED", web) + event("ERROR", """{"code":410}""")
    val signals = new LinkedBlockingQueue[Any]
    await(foreign.listPodsStreaming()).subscribe(new Flow.Subscriber[Watched[Pod]] {
      def onSubscribe(subscription: Flow.Subscription): Unit = subscription.request(5)
      def onNext(item: Watched[Pod]): Unit = signals.put(item.getObject.image)
      def onError(failure: Throwable): Unit = signals.put(failure.getClass)
      def onComplete(): Unit = signals.put("complete")
    })
    same(List.fill(2)(signals.poll(60, TimeUnit.SECONDS)), List[Any]("web", classOf[ApiException]))
  }

  def rarerPlacesOfTheFlag(): Unit = Using.resource(start(rare.server.ApiMain.mock())) { server =>
    val client = rare.api.DefaultApi(server.baseUrl, recording)
    assert(all(client.formStreaming(stream = false)).forall(_.data.delta.nonEmpty))
    same(sentBody, "stream=true")
    await(client.filled(Some(rare.model.FilledRequest())))
    same(sentBody, """{"stream":false}""")
    assert(all(client.filledStreaming()).size > 1)
    assert(all(client.eitherStreaming(rare.model.Rush(by = Some("noon")))).nonEmpty)
    holds(sentBody, "Rush", "noon", "\"stream\":true")
    assert(all(client.eitherAsEvents(rare.model.Rush())).nonEmpty)
    same(all(client.listThingsStreaming()).map(_.getType).distinct, List("ADDED"))
    holds(failure(client.needyStreaming()).toString, "IllegalArgumentException", "cannot set body.stream", "name")
  }

  def anOlderEditionAnswersAsItDidWithoutTheFlag(): Unit =
    Using.resource(start(rare2.server.ApiMain.mock())) { server =>
      same(post(server, "/filled", "", "*/*").body.linesIterator.size, 1)
      assert(all(rare2.api.DefaultApi(server.baseUrl).formAsEvents(stream = true)).nonEmpty)
      same(header(post(olderMock, "/pull", """{"model":"m"}""", "*/*"), "Content-Type"), "application/json")
      val accept = "text/event-stream, application/json;q=0.5"
      val form = raw("POST", server.baseUrl + "/form", "stream=false", "Content-Type", "application/x-www-form-urlencoded", "Accept", accept)
      same(header(form, "Content-Type"), "text/event-stream")
    }

  def javaHasTheSameMethods(): Unit = {
    canned.text = event("ADDED", web)
    same(JavaFlags.firstOfEach(served.baseUrl, canned.url), "hi hi web@7")
  }
}
