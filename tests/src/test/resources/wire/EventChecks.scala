package com.acme.demo

import java.lang.reflect.Proxy

import scala.concurrent.Future
import scala.jdk.CollectionConverters._
import scala.util.Using

import com.acme.demo.Canned._
import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.{ApiMain, DefaultService}
import dev.scalaapi.runtime.client.ClientConfig
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import dev.scalaapi.runtime.{ItemStream, ServerSentEvent}

object Sources extends DefaultService {
  private type Events[A] = Future[ItemStream[ServerSentEvent[A]]]
  private def events[A](each: A*): Events[A] = items(each.map(ServerSentEvent.of(_)): _*)

  val feedItems: List[FeedEvent] = List(
    FeedEvent.Rise(Rise(data = Tick(1), id = Some("7"), retry = Some(50))),
    FeedEvent.Fall(Fall(data = Tick(2))),
    FeedEvent.Remark(Remark(data = "a\n\"b\""))
  )
  val channelItems: List[ChannelResponse] =
    List(ChannelResponse.Joined(Joined("a")), ChannelResponse.Left(Left("b")), ChannelResponse.Banned(Left("c")))

  def chunks(context: RequestContext): Events[Chunk] = events(Chunk(Some("a")))
  def ticks(context: RequestContext): Events[Tick] = events(Tick(1))
  def lines(context: RequestContext): Future[ItemStream[Chunk]] = items(Chunk(Some("a")))
  def outcomes(context: RequestContext): Events[OutcomesResponse] = events(OutcomesResponse.Tick(Tick(1)))
  def feed(context: RequestContext): Events[FeedEvent] = events(feedItems: _*)
  def publish(body: ItemStream[ServerSentEvent[FeedEvent]], context: RequestContext): Future[Unit] =
    noted(body.asScala.map(_.data).toList, ())
  def runs(context: RequestContext): Events[RunEvent] = events()
  def wrapped(context: RequestContext): Events[WrappedResponse] = events(WrappedResponse(Tick(1)))
  def encoded(context: RequestContext): Events[Tick] = events(Tick(1))
  def channel(context: RequestContext): Events[ChannelResponse] = events(channelItems: _*)
  def mixed(context: RequestContext): Events[MixedResponse] = events(MixedResponse.Log("a"), MixedResponse.Quote("a"))
  def words(context: RequestContext): Events[String] = events("a")
  def moves(context: RequestContext): Events[MovesResponse] = events(MovesResponse.Left(Left("a")))
  def blocks(context: RequestContext): Events[Block] = events(Block.BlockStop(BlockStop(index = 1)))
}

class EventChecks extends AutoCloseable {
  private val canned = new Canned("text/event-stream")
  private val served = start(ApiServer.builder().serve(DefaultService.routes(Sources)))
  private val mock = start(ApiMain.mock())
  private val olderMock = start(older.server.ApiMain.mock())
  private val strict = DefaultApi(canned.url)
  private val lenient = DefaultApi(canned.url, ClientConfig.defaults.withLenient(true))
  private val second = older.api.DefaultApi(canned.url)
  private val own = DefaultApi(served.baseUrl)

  def close(): Unit = List[AutoCloseable](canned, served, mock, olderMock).foreach(_.close())

  private def data[A](call: Future[ItemStream[ServerSentEvent[A]]]): List[A] = all(call).map(_.data)
  private def wire(server: ApiServer, path: String) = raw("GET", server.baseUrl + path, "").body
  private def names(server: ApiServer, path: String) =
    wire(server, path).linesIterator.collect { case s"event: $name" => name }.toList

  def anErrorFailsTheStreamWithTheServersWords(): Unit =
    for {
      api <- List(strict, lenient)
      error <- List(
        """data: {"error":{"message":"overloaded"}}""",
        """data: {"error":"overloaded"}""",
        """data: {"text":"","n":2,"error":{"message":"overloaded"}}""",
        """data: {"object":"error","message":"overloaded"}""",
        """data: {"code":503,"detail":"overloaded"}""",
        """data: {"errors":[{"message":"overloaded"}]}""",
        "event: error\ndata: overloaded",
        "event: error\ndata: {\"text\":\"overloaded\"}"
      )
      call <- List[() => Future[ItemStream[_]]](() => api.chunks(), () => api.ticks(), () => api.blocks())
    } {
      canned.text = s"""data: {"type":"start","index":0,"n":1}\n\n$error\n\ndata: [DONE]\n\n"""
      val stream = await(call())
      stream.next()
      val failure = refused(stream.hasNext)
      holds(failure.getMessage, "overloaded")
      holds(failure.bodyText, "overloaded")
      same(stream.hasNext, false)
    }

  def soDoesOneWithoutData(): Unit = {
    canned.text = "event: ping\n\ndata: {\"text\":\"a\"}\n\nevent: error\n\ndata: [DONE]\n\n"
    val stream = await(strict.chunks())
    same(stream.next().data.text, Some("a"))
    holds(refused(stream.hasNext).getMessage, "ended with an error")
  }

  def soDoesOneInLinesOrInJava(): Unit = {
    canned.text = "{\"text\":\"a\"}\n{\"error\":\"overloaded\"}\n"
    List(strict, lenient).foreach(api => holds(refused(all(api.lines())).getMessage, "overloaded"))
    canned.text = "event: error\ndata: overloaded\n\n"
    holds(refused(strict.asJava.chunks().hasNext).getMessage, "overloaded")
  }

  def whatOnlyMentionsAnErrorIsAnItem(): Unit = {
    canned.text = "data: {\"text\":\"error\",\"error\":null}\n\ndata: {\"text\":\"b\",\"type\":\"error\"}\n\n"
    same(data(strict.chunks()).map(_.text), List(Some("error"), Some("b")))
    canned.text = "event: ping\ndata: {\"message\":\"alive\"}\n\ndata: {\"text\":\"a\",\"message\":\"b\"}\n\n"
    same(all(strict.chunks()).size, 2)
  }

  def aDeclaredErrorIsAnItem(): Unit = {
    canned.text = "data: {\"error\":\"x\"}\n\nevent: error\ndata: {\"code\":\"y\"}\n\n"
    same(data(strict.outcomes()).map(_.getClass.getSimpleName), List("Failed", "StreamError"))
    canned.text = "event: error\ndata: {\"code\":\"y\"}\n\n"
    same(data(strict.runs()).map(_.getClass.getSimpleName), List("Broke"))
    same(data(strict.mixed()).map(_.getClass.getSimpleName), List("Error"))
    holds(refused(all(strict.feed())).getMessage, "\"y\"")
    holds(refused(all(strict.channel())).getMessage, "\"y\"")
  }

  def dataThatDoesNotDecodeIsAFailedCall(): Unit = {
    canned.text = "event: ping\ndata: hello\n\ndata: {\"other\":\"gone\"}\n\n"
    val events = all(strict.ticks())
    same(events.head.text.get, "hello")
    holds(refused(events(1).data).getMessage, "$[1].n", "gone")
  }

  def aLenientApiKeepsANewEventButTakesNoStrangerForAChunk(): Unit = {
    val api = tolerant.api.DefaultApi(canned.url)
    canned.text = "event: kicked\ndata: {\"user\":\"a\"}\n\nevent: ping\ndata: hello\n\n"
    same((data(api.channel()) ++ data(api.feed())).map(_.getClass.getSimpleName), List.fill(4)("Unrecognized"))
    canned.text = "data: {\"other\":\"gone\"}\n\n"
    holds(refused(all(api.ticks())).getMessage, "gone")
    canned.text = "data: {\"error\":{\"message\":\"gone\"}}\n\n"
    List(api.chunks(), api.blocks(), api.feed(), api.channel(), api.wrapped())
      .foreach(call => holds(refused(await(call).hasNext).getMessage, "gone"))
  }

  def wholeEventsAreReadByTheirNames(): Unit = {
    canned.text = "event: fall\ndata: {\"n\":1}\n\nevent: remark\ndata: 12\n\ndata: [END]\n\nevent: fall\ndata: {}\n\n"
    same(data(strict.feed()), List(FeedEvent.Fall(Fall(data = Tick(1))), FeedEvent.Remark(Remark(data = "12"))))
    same(data(second.feed()).map(_.getClass.getSimpleName), List("Fall", "Remark"))
    same(strict.asJava.feed().next().data.getClass, classOf[javadsl.model.FeedEvent.Fall])

    canned.text = "event: fall\ndata: {\"n\":1}\n\nevent: done\ndata: [DONE]\n\n"
    val run = data(strict.runs()).map(_.toString)
    holds(run.head, "Fall")
    holds(run(1), "Over")
    canned.text = "event: leap\ndata: {\"n\":1}\n\n"
    holds(refused(data(strict.feed())).getMessage, "leap")
    holds(refused(data(strict.runs())).getMessage, "leap")
  }

  def aWholeEventMayAlsoComeAsTheData(): Unit = {
    canned.text = "data: {\"n\":1}\n\ndata: {\"data\":{\"n\":2}}\n\n"
    same(data(strict.wrapped()).map(_.data.n), List(1, 2))
    same(data(second.wrapped()).map(_.data.n), List(1, 2))
    canned.text = "data: {\"event\":\"fall\",\"data\":{\"n\":2}}\n\n"
    same(data(strict.feed()), List(FeedEvent.Fall(Fall(data = Tick(2)))))
  }

  def theNamePicksAmongPayloadsOfOneShape(): Unit = {
    def event(name: String, user: String) = s"""event: $name\ndata: {"user":"$user"}\n\n"""
    canned.text = event("joined", "a") + event("left", "b") + event("banned", "c") + "data: [done]\n\n"
    List(strict, lenient).foreach(api => same(data(api.channel()), Sources.channelItems))
    same(data(second.channel()).map(_.getClass.getSimpleName), List("Joined", "Left", "Left"))
    canned.text = event("Left", "a") + event("Joined", "a")
    same(data(strict.moves()).map(_.getClass.getSimpleName), List("Left", "Joined"))
    same(data(second.moves()).map(_.getClass.getSimpleName), List("Left", "Joined"))
    for (text <- List(event("kicked", "a"), "data: {\"user\":\"a\"}\n\n"); api <- List(strict, lenient)) {
      canned.text = text
      holds(refused(data(api.channel())).getMessage, "expected an event named \"joined\"")
    }
  }

  def theNameStandsInForATag(): Unit = {
    canned.text = "event: stop\ndata: {\"index\":1}\n\nevent: start\ndata: {\"index\":1,\"type\":\"start\"}\n\n"
    same(data(strict.blocks()).map(_.getClass.getSimpleName), List("BlockStop", "BlockStart"))
  }

  def aServerSendsTheNames(): Unit = {
    same(
      wire(served, "/feed"),
      "event: rise\nid: 7\nretry: 50\ndata: {\"n\":1}\n\nevent: fall\ndata: {\"n\":2}\n\n" +
        "event: remark\ndata: a\ndata: \"b\"\n\ndata: [END]\n\n"
    )
    same(names(served, "/channel"), List("joined", "left", "banned"))
    holds(wire(served, "/channel"), "data: {\"user\":\"c\"}\n\ndata: [done]\n\n")
    same(wire(served, "/wrapped"), "data: {\"n\":1}\n\n")
    same(wire(served, "/encoded"), "event: tick\ndata: {\"n\":1}\n\n")
    same(wire(served, "/mixed"), "event: log\ndata: a\n\nevent: quote\ndata: \"a\"\n\n")
    same(wire(served, "/words"), "data: \"a\"\n\n")
    same(names(served, "/moves") ++ names(served, "/blocks") ++ names(served, "/outcomes"), List("Left", "stop"))
  }

  def soDoesOneInJava(): Unit = {
    val kind = classOf[javadsl.server.DefaultService]
    val banned = ServerSentEvent.of(Sources.channelItems.last.asJava)
    val service = Proxy.newProxyInstance(kind.getClassLoader, Array(kind), (_, _, _) => ItemStream.of(List(banned).asJava))
    Using.resource(start(ApiServer.builder().serve(javadsl.server.DefaultService.routes(kind.cast(service))))) { server =>
      same(names(server, "/channel"), List("banned"))
    }
  }

  def itemsComeBackAsTheyWent(): Unit = {
    same(data(own.feed()), Sources.feedItems)
    same(data(own.mixed()), List(MixedResponse.Log("a"), MixedResponse.Quote("a")))
    same(data(own.words()), List("a"))
    await(own.publish(ItemStream.of(Sources.feedItems.map(ServerSentEvent.of(_)).asJava)))
    same(seen, Sources.feedItems)
    same(raw("POST", served.baseUrl + "/feed", "event: leap\ndata: 1\n\n", "Content-Type", "text/event-stream").statusCode, 400)
  }

  def theMockSendsTheNames(): Unit = List(mock, olderMock).foreach { server =>
    same(names(server, "/feed"), List("rise", "fall", "remark"))
    same(names(server, "/channel"), List("joined", "left", "banned"))
    val api = DefaultApi(server.baseUrl)
    List(data(api.feed()), data(api.runs()), data(api.channel()), data(api.wrapped()), data(api.words()))
      .foreach(each => assert(each.nonEmpty))
  }
}
