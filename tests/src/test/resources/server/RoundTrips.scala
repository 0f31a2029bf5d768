package com.acme.demo

import com.acme.demo.api._
import com.acme.demo.model._
import dev.scalaapi.runtime.{Binary, ItemStream, ServerSentEvent}
import dev.scalaapi.runtime.client.{ApiException, ClientConfig, Credentials}
import dev.scalaapi.runtime.server.{ApiServer, RequestLog}
import java.time.OffsetDateTime
import java.util.concurrent.TimeUnit
import org.json4s.{JArray, JInt, JObject, JString}
import scala.concurrent.{Await, Future}
import scala.concurrent.duration._
import scala.jdk.CollectionConverters._

/** Each public method calls the generated server with the generated client, and throws if they disagree. */
class RoundTrips(config: ClientConfig, decodesUrl: Boolean) {
  private val styles = StylesApi(config)
  private val bodies = BodiesApi(config)
  private val orders = OrdersApi(config)
  private val awkward = "a b/c?d%+,;=.&é\\"
  private val words = List(awkward, "plain")
  private val size = Size(2, Some(awkward))
  private val order = Order("o1", List(size, Size(3)))

  // For where a URL joins them with one of these separators.
  private val item = if (decodesUrl) awkward.filterNot(",;.".contains(_)) else awkward
  private val items = List(item, "plain")
  private val joined = Size(2, Some(item))

  private def await[A](call: Future[A]): A = Await.result(call, 20.seconds)
  private def same(actual: Any, expected: Any): Unit = assert(actual == expected, s"got $actual, not $expected")
  private def arrives(call: Future[Unit], expected: Any*): Unit = { await(call); same(Probe.seen, expected.toList) }
  private def refusal(call: Future[Any]): ApiException = await(call.failed).asInstanceOf[ApiException]

  def everyPathStyle(): Unit =
    arrives(styles.pathStyles(awkward, joined, items, items, items, joined), awkward, joined, items, items, items, joined)

  def pathWithSlashesAndSuffix(): Unit = arrives(styles.file("a/b c", "x.tar", "gz"), "a/b c", "x.tar", "gz")

  def operationsThatShareAPath(): Unit = {
    arrives(styles.bucket(), "bucket")
    arrives(styles.bucketAcl(), "bucketAcl")
    arrives(styles.bucketVersion(4), "bucketVersion", 4)
  }

  def everyQueryStyle(): Unit = {
    val since = OffsetDateTime.parse("2020-01-02T03:04:00+02:00")
    val rest = Map("other" -> awkward)
    val call = styles.queryStyles(Some(words), Some(items), Some(List("a,b", "c")), Some(List(1, 2)), Some(size),
      Some(joined), Some(order), Some(size), Some(since), Some(rest))
    arrives(call, words, items, List("a,b", "c"), List(1, 2), size, joined, order, size, since, rest)
  }

  def absentAndEmptyQueryParameters(): Unit = {
    arrives(styles.queryStyles())
    arrives(styles.queryStyles(commas = Some(Nil)), Nil)
  }

  def headersCookiesAndDefaults(): Unit = {
    val plain = Some(Size(1, Some("cm")))
    arrives(styles.headerStyles(Some(3), Some(List("a", "b%20")), plain, Some(awkward), Some(words), Some(5)),
      Some(3), Some(List("a", "b%20")), plain, Some(awkward), Some(words), 5)
    arrives(styles.headerStyles(), None, None, None, None, None, 20)
  }

  def swaggerCollectionFormats(): Unit = {
    val service: legacy.server.DefaultService = (ids, plain, tabbed, spaced, _) =>
      Future.successful(List[Any](ids, plain, tabbed, spaced).mkString(" "))
    val routes = legacy.server.DefaultService.routes(service)
    val running = ApiServer.builder.serve(routes).port(0).requestLog(RequestLog.none).start()
    val two = List("a", "b")
    try same(await(legacy.api.DefaultApi(running.baseUrl).lists(List(1, 2), two, two, two)),
      "List(1, 2) List(a, b) List(a, b) List(a, b)")
    finally running.close()
  }

  def formFields(): Unit = arrives(bodies.form(awkward, Some(words), Some(order)), awkward, Some(words), Some(order))

  def formAsUnion(): Unit =
    for (thing <- List[Thing](Thing.Size(size), Thing.Order(order))) arrives(bodies.formUnion(thing), thing)

  def emptyListsThatAModelRequires(): Unit = {
    val bare = Order("o1", Nil)
    arrives(styles.queryStyles(deep = Some(bare)), bare)
    arrives(bodies.formUnion(Thing.Order(bare)), Thing.Order(bare))
  }

  def formAsFreeJson(): Unit = {
    val json = JObject("a" -> JString(awkward), "b" -> JObject("c" -> JArray(List(JInt(1), JInt(2)))))
    arrives(bodies.formFree(json), json)
  }

  def multipartFilesAndJson(): Unit = {
    val large = "\r\n--x" * 2000000
    val scans = List(Binary.utf8("one").withFileName("a \"1\".png").withContentType("image/png"), Binary.utf8(large))
    await(bodies.album(awkward, scans, Some(size)))
    assert(Probe.seen ==
      List[Any](awkward, List("a \"1\".png image/png one", s"scans application/octet-stream $large"), Some(size)))
  }

  def multipartAsModel(): Unit = arrives(
    bodies.openAlbum(Labelled(Binary.utf8("c").withFileName("c.txt"), Map("pages" -> 3))),
    "c.txt application/octet-stream c", Map("pages" -> 3))

  def textBody(): Unit = same(await(bodies.text(awkward)), awkward)

  def binaryBodyLargerThanTheJsonLimit(): Unit = {
    val content = Array.tabulate[Byte](12 << 20)(_.toByte)
    val echoed = await(bodies.image(Binary.of(content).withContentType("image/gif")))
    same(echoed.contentType.get, "image/gif")
    assert(echoed.bytes.sameElements(content))
  }

  def jsonLinesBothWays(): Unit = {
    val sizes = List(size, Size(7))
    same(await(bodies.lines(ItemStream.of(sizes.asJava))).asScala.toList, sizes)
    same(refusal(bodies.lines(ItemStream.of(List(size, Size(-1)).asJava))).status, 400)
  }

  def eventsArriveOneByOne(): Unit = {
    val events = await(bodies.events())
    Probe.events.put(Some(ServerSentEvent.of(size).withName("grown").withId("1")))
    val first = events.next()
    same((first.data, first.name.get, first.id.get), (size, "grown", "1"))
    Probe.events.put(None)
    same(events.hasNext, false)
    assert(Probe.eventsClosed.get(20, TimeUnit.SECONDS))
  }

  def eachSuccessAndItsHeaders(): Unit = {
    val placed = await(orders.placeOrderWithResponse(order, Some(2)))
    same((placed.status, placed.body, placed.headers.first("X-Copies").get), (201, PlaceOrderResult.Created(order), "2"))
    same(await(orders.placeOrder(Order("queued", Nil))), PlaceOrderResult.Accepted(Size(1)))
  }

  def eachDeclaredFailure(): Unit = {
    val taken = refusal(orders.placeOrder(Order("taken", Nil)))
    same((taken.status, taken.bodyText), (409, """{"reason":"taken"}"""))
    same(refusal(orders.placeOrder(Order("teapot", Nil))).status, 418)
    same(refusal(orders.dropOrder("unknown")).status, 404)
    same(server.OrdersService.Errors.placeOrderConflict(Fault("x")).reply.status, 409)
  }

  def credentialsReachThePrincipal(): Unit = {
    same(await(DefaultApi(config.withCredentials("token", Credentials.bearer("reader"))).me()), "reader")
    val both = config.withCredentials("key", Credentials.apiKey("k")).withCredentials("login", Credentials.basic("u", "p:w"))
    same(await(DefaultApi(both).me()), "key")
    same(await(DefaultApi(config).anyone()), "nobody")
  }
}
