package com.acme.demo

import scala.concurrent.Future
import scala.jdk.CollectionConverters._
import scala.util.Try

import com.acme.demo.Canned._
import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.{ApiMain, DefaultService}
import dev.scalaapi.runtime.ItemStream
import dev.scalaapi.runtime.client.ClientConfig
import dev.scalaapi.runtime.server.{ApiServer, ErrorReply, Reply, RequestContext, ResponseValidation}

object Library extends DefaultService {
  private def named(text: String) = Future.successful(Resource(text))

  def getShelf(name: String, context: RequestContext): Future[Resource] = named(s"shelf $name")
  def getBook(name: String, context: RequestContext): Future[Resource] = named(s"book $name")
  def getFile(name: String, context: RequestContext): Future[Resource] = named(s"file $name")
  def countShelf(name: String, context: RequestContext): Future[Resource] = named(s"count $name")
  def putBook(name: String, context: RequestContext): Future[Resource] = named(s"put $name")
  def listBooks(parent: String, context: RequestContext): Future[Resource] = named(s"books $parent")
  def cancelStep(name: String, step: String, context: RequestContext): Future[Resource] = named(s"cancel $name $step")
  def getRole(arn: String, context: RequestContext): Future[Resource] = named(arn)
  def listThings(
      labels: Option[Map[String, String]],
      sizes: Option[Map[String, Int]],
      flags: Option[Map[String, Boolean]],
      page: Option[String],
      size: Option[String],
      context: RequestContext
  ): Future[Resource] = noted((labels, sizes, flags, page), Resource(""))
  def watchTicks(context: RequestContext): Future[ItemStream[Tick]] = {
    val ticks = Iterator.from(1).map { n =>
      if (n < 3) Tick(n) else throw DefaultService.Errors.watchTicksDefault(503, RpcStatus(Some(14), Some("draining")))
    }
    Future.successful(ItemStream.of(ticks.asJava, () => ()))
  }
  def addTicks(body: ItemStream[Tick], context: RequestContext): Future[Unit] = noted(body.asScala.toList, ())
  def getOutcome(context: RequestContext): Future[GetOutcomeResponse] = Future.successful(GetOutcomeResponse())
  def tailLogs(context: RequestContext): Future[ItemStream[Tick]] = items(Tick(1), Tick(2))
}

class GatewayChecks extends AutoCloseable {
  private val canned = new Canned("application/json")
  private val served = start(ApiServer.builder().serve(DefaultService.routes(Library)))
  private val javaServer = start(ApiServer.builder().serve(older.javadsl.server.DefaultService.routes(JavaTicks.service())))
  private val mock = start(ApiMain.mock())
  private val olderMock = start(older.server.ApiMain.mock())
  private val api = DefaultApi(served.baseUrl, recording)

  def close(): Unit = List[AutoCloseable](canned, served, javaServer, mock, olderMock).foreach(_.close())

  private def routed(call: Future[Resource]) = s"${await(call).name} at ${sent.uri.getRawPath}"
  private def status(path: String) = raw("GET", served.baseUrl + path, "").statusCode

  def namesKeepTheirSlashesAndChooseTheRoute(): Unit = {
    same(routed(api.getShelf("shelves/1")), "shelf shelves/1 at /v1/shelves/1")
    same(routed(api.getBook("shelves/1/books/2")), "book shelves/1/books/2 at /v1/shelves/1/books/2")
    same(routed(api.getFile("files/a/b c")), "file files/a/b c at /v1/files/a/b%20c")
    same(routed(api.countShelf("shelves/1")), "count shelves/1 at /v1/shelves/1:count")
    same(routed(api.putBook("shelves/1/books/2")), "put shelves/1/books/2 at /v1/shelves/1/books/2")
    same(routed(api.listBooks("shelves/1")), "books shelves/1 at /v1/shelves/1/books")
    same(routed(api.cancelStep(name = "jobs/1", step = "2")), "cancel jobs/1 2 at /v1/jobs/1/steps/2:cancel")
    same(api.asJava.getShelf("shelves/1").getName, "shelf shelves/1")
    same(await(older.api.DefaultApi(served.baseUrl).cancelStep("2", "jobs/1")).name, "cancel jobs/1 2")
  }

  def anotherPatternWithASlashIsStillOneSegment(): Unit =
    same(routed(api.getRole("arn:role/a")), "arn:role/a at /roles/arn%3Arole%2Fa")

  def noValueReachesAnotherRoute(): Unit = {
    same(routed(api.getShelf("shelves/a?b#c")), "shelf shelves/a?b#c at /v1/shelves/a%3Fb%23c")
    sent = null
    val calls = List("shelves/1/books/2", "shelves/1/books", "shelves/..", "shelves/", "things", "files/a", "/shelves/1", "")
      .map(name => () => api.getShelf(name)) ++
      List("files/../things", "files/a/./b", "files//a", "files").map(name => () => api.getFile(name))
    calls.foreach(call => same(Try(await(call())).failed.get.getClass, classOf[IllegalArgumentException]))
    same(sent, null)
  }

  def aServerTakesOnlyNamesOfTheForm(): Unit = {
    same(List("/v1/other/1", "/v1/shelves", "/v1/shelves/1/notes/2").map(status), List(404, 404, 404))
    same(List("/v1/shelves/1%2Fx", "/v1/shelves/1%3Acount", "/v1/files/%2E%2E/x", "/v1/shelves/1;x").map(status), List.fill(4)(400))
  }

  def aNameMayComeAsOneSegment(): Unit = {
    def answer(method: String, path: String) = raw(method, served.baseUrl + path, "").body
    holds(answer("GET", "/v1/shelves%2F1"), "shelf shelves/1")
    holds(answer("GET", "/v1/shelves%2f1/books"), "books shelves/1")
    holds(answer("GET", "/v1/shelves%2F1:count"), "count shelves/1")
    holds(answer("GET", "/v1/files%2Fa%2Fb%20c"), "file files/a/b c")
    holds(answer("PUT", "/v1/shelves%2F1%2Fbooks%2F2"), "put shelves/1/books/2")
    holds(answer("POST", "/v1/jobs%2F1/steps/2:cancel"), "cancel jobs/1 2")
  }

  def anEscapedSlashReachesNothingElse(): Unit = {
    val unknown = List("/v1/shelves%2F1%2Fbooks", "/v1%2Fshelves%2F1", "/v1%2Fthings", "/v1/shelves%2F1/books/2", "/v1/other%2F1")
    same(unknown.map(status), List.fill(5)(404))
    same(List("/v1/files%2F..%2Fthings", "/v1/shelves%2F1%3Acount", "/v1/shelves%2F1%5Cbooks", "/v1/%73helves%2F1").map(status).filter(_ < 400), Nil)
  }

  def theMockAnswersWithTheName(): Unit = List(mock, olderMock).foreach { server =>
    same(await(DefaultApi(server.baseUrl).getBook("shelves/1/books/2")).name, "shelves/1/books/2")
    same(await(DefaultApi(server.baseUrl).putBook("shelves/1/books/2")).name, "shelves/1/books/2")
  }

  def theCallerChoosesTheKeysOfAMap(): Unit = {
    val (labels, sizes, flags) = (Some(Map("env" -> "a&b", "x.y/z" -> "")), Some(Map("-7" -> 1)), Some(Map("on" -> true)))
    await(api.listThings(labels, sizes, flags, Some("p")))
    same(sent.uri.getQuery, "labels[env]=a&b&labels[x.y/z]=&filter.sizes[-7]=1&flags[on]=true&page[string]=p")
    same(seen, (labels, sizes, flags, Some("p")))
    same(List("filter.sizes%5Bx%5D=1", "filter.sizes%5B1%5D=x").map(query => status(s"/v1/things?$query")), List(400, 400))
  }

  def aClientReadsEveryLine(): Unit = {
    canned.text = "{\"result\":{\"n\":1}}\n{\n  \"result\": {\n    \"n\": 2, \"x\": \"}\\\"\"\n  }\n}\n"
    same(all(DefaultApi(canned.url).watchTicks()).map(_.n), List(1, 2))
    same(DefaultApi(canned.url).asJava.watchTicks().asScala.map(_.getN).toList, List(1, 2))
    same(all(older.api.DefaultApi(canned.url).watchTicksAsLines()).map(_.n), List(1, 2))
    for (lenient <- List(false, true))
      refused(await(older.api.DefaultApi(canned.url, ClientConfig.defaults.withLenient(lenient)).watchTicks()))
  }

  def aLineWithoutAResultFailsTheStream(): Unit =
    for (line <- List("""{"error":{"code":14,"message":"draining"}}""", """{"other":"draining"}"""); lenient <- List(false, true)) {
      canned.text = s"""{"result":{"n":1}}\n$line\n"""
      val ticks = await(DefaultApi(canned.url, ClientConfig.defaults.withLenient(lenient)).watchTicks())
      same(ticks.next().n, 1)
      holds(refused(ticks.hasNext).getMessage, "draining")
    }

  def aProblemWithinAStreamGoesThroughTheHook(): Unit = {
    val failing = Iterator.from(1).map(n => if (n < 2) Tick(n) else throw ErrorReply.problem(503, "draining"))
    val routes = DefaultService.routes(Library).asInstanceOf[dev.scalaapi.runtime.support.RouteTable]
    routes.on("watchTicks", _ => ItemStream.of(failing.asJava, () => ()))
    val server = start(ApiServer.builder().serve(routes).validateResponses(ResponseValidation.FAIL)
      .onRefusal(refusal => Reply.of(refusal.status, RpcStatus(Some(14), Some(refusal.detail)))))
    try same(raw("GET", server.baseUrl + "/v1/ticks", "").body, "{\"result\":{\"n\":1}}\n{\"error\":{\"code\":14,\"message\":\"draining\"}}\n")
    finally server.close()
  }

  def aRequestMayHaveLinesToo(): Unit = {
    await(api.addTicks(ItemStream.of(List(Tick(1), Tick(2)).asJava)))
    same((sentHeader("Content-Type"), seen), ("application/json", List(Tick(1), Tick(2))))
    raw("POST", served.baseUrl + "/v1/ticks", "{\n  \"n\": 3\n}", "Content-Type", "application/json")
    same(seen, List(Tick(3)))
  }

  def serversAndTheMockSendLines(): Unit = {
    val answer = raw("GET", served.baseUrl + "/v1/ticks", "")
    same(header(answer, "Content-Type"), "application/json")
    same(answer.body, "{\"result\":{\"n\":1}}\n{\"result\":{\"n\":2}}\n{\"error\":{\"code\":14,\"message\":\"draining\"}}\n")
    same(all(api.tailLogs()).map(_.n), List(1, 2))
    same(all(DefaultApi(javaServer.baseUrl).watchTicks()).map(_.n), List(1, 2))
    same(all(DefaultApi(mock.baseUrl).watchTicks()).size, 3)
    val first = older.api.DefaultApi(olderMock.baseUrl)
    same(await(first.watchTicks()).result.toList, all(first.watchTicksAsLines()))
  }
}
