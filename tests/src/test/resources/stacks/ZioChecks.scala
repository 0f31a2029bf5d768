package com.acme.demo

import com.acme.demo.Loopback.{holds, raw, same}
import com.acme.demo.ziodsl.{DefaultApi, DefaultService}
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import dev.scalaapi.ziohttp.{ApiRoutes, TestServer}
import java.net.{InetAddress, Socket}
import java.nio.charset.StandardCharsets.UTF_8
import java.util.concurrent.atomic.AtomicLong
import java.util.concurrent.{CountDownLatch, LinkedBlockingQueue, TimeUnit}
import scala.util.{Try, Using}
import zio.http.codec.PathCodec.literal
import zio.http.netty.{ChannelType, NettyConfig}
import zio.http.{Body, Handler, MediaType, Method, Middleware, Request, Response, RoutePattern, Routes, Server, Status, handler, string}
import zio.stream.ZStream
import zio.{Promise, RIO, Scope, Task, UIO, ZIO, ZLogger}

final class Depot extends DefaultService {
  private val events = new LinkedBlockingQueue[String]
  val made = new AtomicLong
  val gate: Promise[Nothing, Unit] = TestServer.await(Promise.make[Nothing, Unit])

  def note(event: String): UIO[Unit] = ZIO.succeed(events.put(event))
  def next(count: Int): Set[String] = List.fill(count)(events.poll(60, TimeUnit.SECONDS)).toSet

  def builder: ApiServer.Builder = ApiServer
    .builder()
    .serve(TestServer.await(DefaultService.routes(this)))
    .requestLog((name, _, status, _) => events.put(s"$name $status"))

  def mine(context: RequestContext): Task[String] = ZIO.succeed {
    for (name <- List("Link", "Set-Cookie"); value <- List("a=1", "b=2")) context.addResponseHeader(name, value)
    "mine"
  }

  def job(id: String, q: Option[List[String]], context: RequestContext): Task[String] = id match {
    case "slow"    => (note("started") *> ZIO.never).onInterrupt(note("interrupted"))
    case "gated"   => note("started") *> gate.await.as("through")
    case "traced"  => ZIO.logAnnotations.map(_("trace"))
    case "request" => ZIO.succeed(context.attribute(ApiRoutes.RequestAttribute).get.asInstanceOf[Request].path.encode)
    case _         => ZIO.succeed((id :: q.getOrElse(Nil)).mkString("|"))
  }

  def lines(id: String, context: RequestContext): Task[ZStream[Any, Throwable, String]] = ZIO.succeed(id match {
    case "quiet"   => (ZStream("first") ++ ZStream.never).ensuring(note("stopped"))
    case "endless" => ZStream.repeatZIO(ZIO.succeed(made.addAndGet(9000)).as("x" * 9000)).ensuring(note("stopped"))
    case "traced"  => ZStream.fromZIO(ZIO.logAnnotations.map(_("trace")))
    case _         => ZStream(id)
  })

  def count(id: String, body: ZStream[Any, Throwable, String], context: RequestContext): Task[String] =
    gate.await.when(id == "gated") *> body.runCount.map(_.toString)

  def report(id: String, tags: Option[List[String]], context: RequestContext): Task[String] =
    ZIO.succeed((s"report $id" :: tags.getOrElse(Nil)).mkString("|"))

  def file(key: String, context: RequestContext): Task[String] = ZIO.succeed(s"file $key")
}

/** What is particular to ZIO HTTP. */
class ZioChecks {
  private type All = RIO[Scope, Routes[Any, Response]]

  private val Close = "Connection: close\r\n\r\n"
  private val MoreThanSocketsHold = 64L << 20

  private val own = Routes(
    Method.PUT / "v1" / "jobs" / string("name") -> handler { (name: String, request: Request) =>
      request.body.asString.orDie.map(text => Response.text(s"own $name ${text.length}"))
    },
    Method.GET / "v1" / "jobs" / "export" -> Handler.text("own export")
  )
  private val wildcard = Routes(RoutePattern.any -> Handler.text("wildcard"))

  private def serving(routes: All)(check: Int => Unit): Unit =
    Using.resource(new TestServer(routes))(server => check(server.getAsInt))

  private def open(port: Int, line: String, rest: String = "\r\n"): Socket = {
    val socket = new Socket(InetAddress.getLoopbackAddress, port)
    socket.setSoTimeout(60000)
    socket.getOutputStream.write(s"$line HTTP/1.1\r\nHost: localhost\r\n$rest".getBytes(UTF_8))
    socket
  }

  private def all(socket: Socket): String = Using.resource(socket)(s => new String(s.getInputStream.readAllBytes(), UTF_8))
  private def send(port: Int, line: String, headers: String = ""): String = all(open(port, line, headers + Close))
  private def body(port: Int, path: String): String = send(port, s"GET $path").split("\r\n\r\n", 2)(1)

  private def readUntil(socket: Socket, text: String): Unit = {
    val read = new StringBuilder
    while (!read.endsWith(text)) {
      val byte = socket.getInputStream.read()
      assert(byte >= 0, s"no $text in $read")
      read += byte.toChar
    }
  }

  /** Its value once it stands still, or is past all bounds. */
  private def settled(count: => Long): Long = {
    val before = count
    Thread.sleep(700)
    val now = count
    if (now > 0 && (now == before || now > MoreThanSocketsHold)) now else settled(count)
  }

  def neighboursKeepTheirPathsAndMethodsInEitherOrder(): Unit = {
    val ours = ApiRoutes.of(new Depot().builder.allowOrigins("https://app.example").publishDocs())
    val second = ApiRoutes.of(new Depot().builder.basePath("/v2"))
    val orders = List[All](
      ours.zipWith(second)(_ ++ _ ++ own ++ wildcard),
      ours.zipWith(second)((first, other) => wildcard ++ own ++ other ++ first)
    )
    for (routes <- orders) serving(routes) { port =>
      val answers = List(
        "/v1/jobs/7" -> "7",
        "/v2/jobs/7" -> "7",
        "/v1/jobs/mine" -> "mine",
        "/v1/jobs/export" -> "own export",
        "/v1/reports/a.b.json" -> "report a.b",
        "/v1/files/a/b%20c/d" -> "file a/b c/d",
        "/v1/files" -> "wildcard",
        "/v1/jobs/7/other" -> "wildcard",
        "/v1/jobs/mine/other" -> "wildcard",
        "/v3/jobs/7" -> "wildcard",
        "/_ready" -> """{"ready":true}"""
      )
      same(answers.map(each => each._1 -> body(port, each._1)), answers)
      holds(body(port, "/v1/jobs/mine/lines"), "\"mine\"")
      holds(body(port, "/_openapi.json"), "Depot")
      holds(send(port, "GET /_docs"), " 302 ", "location: _docs/")
      holds(send(port, "GET /_docs/none/such"), " 404 ", "problem+json")
      holds(send(port, "GET /v1/reports/a.xml"), " 404 ", "problem+json")
      same(raw("PUT", s"http://127.0.0.1:$port/v1/jobs/7", "x" * 500000).body, "own 7 500000")
      holds(send(port, "DELETE /v1/jobs/7"), "wildcard")
      val asking = "Origin: https://app.example\r\nAccess-Control-Request-Method: POST\r\n"
      holds(send(port, "OPTIONS /v1/jobs/7/lines", asking), "access-control-allow-origin: https://app.example")
      holds(send(port, "OPTIONS /v2/jobs/7/lines", asking), "wildcard")
    }
  }

  def aWrongMethodGets405OnlyWithOurWildcard(): Unit = {
    serving(ApiRoutes.of(new Depot().builder))(port => holds(send(port, "DELETE /v1/jobs/7"), " 404 "))
    serving(ApiRoutes.orElse(new Depot().builder, Handler.text("other")).map(_ ++ own)) { port =>
      holds(send(port, "DELETE /v1/jobs/7"), " 405 ", "allow: GET, HEAD")
      holds(send(port, "PUT /v1/jobs/7"), "own 7 0")
      same(List("/", "/v1/nothing", "/v1/reports/a.xml").map(body(port, _)).distinct, List("other"))
    }
  }

  def valuesArriveWholeUnderAPrefix(): Unit = {
    val nested = ApiRoutes(DefaultService.routes(new Depot)).map(ours => ours.nest(literal("shop") / "eu") ++ wildcard)
    serving(nested) { port =>
      same(body(port, "/shop/eu/v1/jobs/a%2Fb+%3B,%25%F0%9F%98%80?q=1+2&q=%2B%26%3D,&q=/a//b"), "a/b+;,%\ud83d\ude00|1 2|+&=,|/a//b")
      same(body(port, "/shop/eu/v1/files/shop/eu/v1/"), "file shop/eu/v1/")
      same(body(port, "/shop/eu/v1/jobs/request"), "/shop/eu/v1/jobs/request")
      same(body(port, "/v1/jobs/7"), "wildcard")
      holds(send(port, "GET /shop/eu/_ready"), " 200 ", "ready")
      holds(send(port, "GET /shop/eu/v1/jobs/7/"), " 404 ")
      holds(send(port, "GET /shop/eu/v1/jobs/7?q=%FF"), " 400 ")
      holds(send(port, "GET /shop/eu/v1/jobs/..%2F7"), " 400 ", "ambiguous")
      // As the docs say, ZIO HTTP has tidied it.
      same(body(port, "/shop/eu/v1/files/a//b/../c"), "file a/c")
    }
  }

  def aListWhoseItemsMayBeSplitIsNamedAtStart(): Unit = {
    val logged = new LinkedBlockingQueue[String]
    val logger = ZLogger.simple[String, Unit](logged.put)
    serving(ZIO.withLogger(logger)(ApiRoutes.of(new Depot().builder))) { port =>
      same(body(port, "/v1/reports/r.json?tags=a%2Cb,c"), "report r|a|b|c")
      same(logged.size, 1)
      assert(logged.peek.endsWith("These are not: report: tags"), logged)
    }
  }

  def noLineOfAHeaderIsLost(): Unit = serving(ApiRoutes.of(new Depot().builder)) { port =>
    holds(send(port, "GET /v1/jobs/mine"), "link: a=1, b=2", "set-cookie: a=1\r\n", "set-cookie: b=2\r\n")
  }

  def headTellsTheLengthAndSpoilsNoLaterResponse(): Unit = {
    val depot = new Depot
    serving(ApiRoutes.of(depot.builder)) { port =>
      val both = open(port, "HEAD /v1/jobs/seven")
      readUntil(both, "content-length: 5")
      readUntil(both, "\r\n\r\n")
      both.getOutputStream.write(s"GET /v1/jobs/7 HTTP/1.1\r\nHost: localhost\r\n$Close".getBytes(UTF_8))
      assert(all(both).startsWith("HTTP/1.1 200"))
      val ofStream = all(open(port, "HEAD /v1/jobs/first/lines"))
      holds(ofStream, " 200 ", "connection: close")
      assert(!ofStream.contains("content-length") && !ofStream.contains("first"), ofStream)
      same(depot.next(3), Set("job 200", "lines 200"))
    }
  }

  def aConnectionOutlivesABodyThatWasNotRead(): Unit = serving(ApiRoutes.of(new Depot().builder)) { port =>
    val socket = open(port, "POST /v1/jobs/7/lines", "Content-Type: image/png\r\nContent-Length: 3000000\r\n\r\n" + "x" * 3000000)
    readUntil(socket, " 415 ")
    readUntil(socket, "}")
    socket.getOutputStream.write(s"GET /v1/jobs/next HTTP/1.1\r\nHost: localhost\r\n$Close".getBytes(UTF_8))
    holds(all(socket), " 200 ", "next")
  }

  def handlersSeeWhatMiddlewareHasSet(): Unit =
    serving(ApiRoutes.of(new Depot().builder).map(_ @@ Middleware.logAnnotateHeaders("trace"))) { port =>
      for (path <- List("traced", "traced/lines"); trace <- List("t-one", "t-two"))
        holds(send(port, s"GET /v1/jobs/$path", s"trace: $trace\r\n"), " 200 ", trace)
    }

  def aCallerWhoLeavesInterruptsTheEffectAndTheStream(): Unit =
    for (transport <- List(ChannelType.AUTO, ChannelType.NIO)) {
      val depot = new Depot
      val usual = NettyConfig.defaultWithFastShutdown
      val netty = usual.channelType(transport).bossGroup(usual.bossGroup.copy(channelType = transport))
      Using.resource(new TestServer(ApiRoutes.of(depot.builder), ApiRoutes.configure, netty)) { server =>
        Using.resource(open(server.getAsInt, "GET /v1/jobs/slow"))(_ => same(depot.next(1), Set("started")))
        same(depot.next(2), Set("interrupted", "job 499"))
        // Java's own transport does not watch a connection while a response is streamed.
        val stream = if (transport == ChannelType.NIO) "endless" else "quiet"
        Using.resource(open(server.getAsInt, s"GET /v1/jobs/$stream/lines"))(readUntil(_, "\"\n"))
        same(depot.next(2), Set("stopped", "lines 200"))
      }
    }

  def whatMiddlewareGivesUpIsEnded(): Unit = {
    val depot = new Depot
    val impatient = ApiRoutes.of(depot.builder).map(_.transform[Any] { ours =>
      Handler.scoped[Any](handler { (request: Request) =>
        ours(request).raceFirst(depot.gate.await).as(Response.status(Status.Gone))
      })
    })
    serving(impatient) { port =>
      holds(send(port, "GET /v1/jobs/7/lines"), " 410 ")
      same(depot.next(1), Set("lines 200"))
      val waiting = open(port, "GET /v1/jobs/slow", Close)
      same(depot.next(1), Set("started"))
      TestServer.await(depot.gate.succeed(()).unit)
      holds(all(waiting), " 410 ")
      same(depot.next(2), Set("interrupted", "job 499"))
    }
  }

  def aCallerWhoDoesNotReadHoldsTheStreamBack(): Unit = {
    val depot = new Depot
    serving(ApiRoutes.of(depot.builder)) { port =>
      Using.resource(open(port, "GET /v1/jobs/endless/lines"))(_ => assert(settled(depot.made.get) < MoreThanSocketsHold))
    }
  }

  def aHandlerThatDoesNotReadHoldsTheCallerBack(): Unit = {
    val depot = new Depot
    serving(ApiRoutes.of(depot.builder))(heldBackUntil(_, "gated")(TestServer.await(depot.gate.succeed(()).unit)))
  }

  def aCallerIsHeldBackWhileZioHasNoThreadToSpare(): Unit = serving(ApiRoutes.of(new Depot().builder)) { port =>
    same(body(port, "/v1/jobs/7"), "7")
    val workers = java.lang.Runtime.getRuntime.availableProcessors
    val (busy, free) = (new CountDownLatch(workers), new CountDownLatch(1))
    try {
      // A worker may keep a second fiber in its own queue, so some are spare.
      for (_ <- 1 to 8 * workers) TestServer.await(ZIO.succeed { busy.countDown(); free.await() }.forkDaemon)
      busy.await()
      heldBackUntil(port, "7")(free.countDown())
    } finally free.countDown()
  }

  private def heldBackUntil(port: Int, id: String)(release: => Unit): Unit = {
    val line = s""""${"x" * 9997}"\n""".getBytes(UTF_8)
    // The first item comes with the headers, which sets ZIO HTTP reading.
    val head = s"Content-Type: application/jsonl\r\nContent-Length: 100000000\r\n$Close\"first\"\n"
    Using.resource(open(port, s"POST /v1/jobs/$id/lines", head)) { socket =>
      val sent = new AtomicLong
      new Thread(() => Try(while (true) { socket.getOutputStream.write(line); sent.addAndGet(line.length.toLong): Unit }): Unit).start()
      val held = settled(sent.get)
      assert(held < MoreThanSocketsHold, held)
      release
      assert((1 to 3000).exists(_ => sent.get > held || { Thread.sleep(20); false }), "the upload did not go on")
    }
  }

  def codeThatBlocksHoldsNoThreadOfZioOrNetty(): Unit = {
    val crowd = new CountDownLatch(4 * java.lang.Runtime.getRuntime.availableProcessors + 1)
    val blocking = new Depot().builder.middleware { (_, next) =>
      crowd.countDown()
      crowd.await()
      next.proceed().thenApply(_.withHeader("X-Thread", Thread.currentThread.getName))
    }
    val inPlace = ApiRoutes.configure(_: Server.Config).avoidContextSwitching(true)
    Using.resource(new TestServer(ApiRoutes.of(blocking), inPlace, NettyConfig.defaultWithFastShutdown.maxThreads(1))) { server =>
      val sockets = List.fill(crowd.getCount.toInt)(open(server.getAsInt, "GET /v1/jobs/7", Close))
      sockets.foreach(socket => holds(all(socket), " 200 ", "x-thread: scalaapi"))
    }
  }

  def closingTheScopeWaitsForRequestsAndRunsTheHooks(): Unit = {
    val depot = new Depot
    val server = new TestServer(ApiRoutes.of(depot.builder.onShutdown(() => TestServer.await(depot.note("hook")))))
    val waiting = open(server.getAsInt, "GET /v1/jobs/gated", Close)
    same(depot.next(1), Set("started"))
    val closing = new Thread(() => server.close())
    closing.start()
    while (!send(server.getAsInt, "GET /_ready").contains(" 503 ")) Thread.sleep(10)
    TestServer.await(depot.gate.succeed(()).unit)
    holds(all(waiting), "through")
    closing.join()
    same(Iterator.continually(depot.next(1).head).takeWhile(_ != "hook").count(_ == "job 200"), 1)
  }

  def theDefaultServerTakesOnlySmallBodies(): Unit =
    Using.resource(new TestServer(ApiRoutes.of(new Depot().builder), identity, NettyConfig.defaultWithFastShutdown)) { server =>
      val url = s"http://127.0.0.1:${server.getAsInt}/v1"
      same(TestServer.await(DefaultApi(url).count("7", ZStream("a", "b"))), "2")
      val large = open(server.getAsInt, "POST /v1/jobs/7/lines", s"Content-Length: 200000\r\n$Close")
      holds(all(large), " 413 ")
    }

  def routesRunWithoutAServer(): Unit = {
    val lines = Body.fromStreamChunked(ZStream.fromIterable("\"a\"\n\"b\"\n".getBytes(UTF_8).toList))
    val request = Request.post("/v1/jobs/7/lines", lines.contentType(MediaType("application", "jsonl")))
    val twice = ApiRoutes.of(new Depot().builder).flatMap(_.runZIO(request).flatMap(_.body.asString).replicateZIO(2))
    same(TestServer.await(ZIO.scoped[Any](twice)).toList, List("2", "2"))
  }
}
