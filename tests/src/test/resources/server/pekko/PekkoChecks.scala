package com.acme.demo

import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model.ListBooksResponse
import com.acme.demo.server.DefaultService
import dev.scalaapi.pekko._
import dev.scalaapi.runtime.client.{ApiException, TransportException}
import dev.scalaapi.runtime.server.{ApiServer, Reply, RequestContext}
import dev.scalaapi.runtime.{Binary, Headers, ItemStream}
import java.net.http.HttpRequest.BodyPublishers
import java.net.http.HttpResponse.BodyHandlers
import java.net.http.{HttpClient, HttpRequest}
import java.net.{InetAddress, Socket, URI}
import java.nio.charset.StandardCharsets.UTF_8
import java.util.concurrent.atomic.AtomicInteger
import java.util.concurrent.{CompletableFuture, CountDownLatch, LinkedBlockingQueue, TimeUnit}
import org.apache.pekko.actor.{ActorSystem, ClassicActorSystemProvider}
import org.apache.pekko.http.scaladsl.Http
import org.apache.pekko.http.scaladsl.model.{HttpResponse, StatusCodes, Uri}
import org.apache.pekko.http.scaladsl.server.Directives._
import org.apache.pekko.http.scaladsl.server.Route
import org.apache.pekko.stream.KillSwitches
import org.apache.pekko.stream.scaladsl.{Keep, Sink, Source}
import org.apache.pekko.util.ByteString
import scala.concurrent.duration._
import scala.concurrent.{ExecutionContext, Future, Promise}
import scala.util.{Try, Using}

final class Shop(implicit system: ActorSystem) extends DefaultService {
  private val events = new LinkedBlockingQueue[String]
  val made = new AtomicInteger
  val reply = Promise[Unit]()
  @volatile var numbers: Source[Int, Any] = Source.single(1).concat(Source.never[Int])
  @volatile var file: () => Binary = () => Source.repeat(ByteString("x" * 1000)).take(9000).toBinary(9000000L)

  def note(event: String): Unit = events.put(event)
  def next(count: Int): Set[String] = List.fill(count)(events.poll(60, TimeUnit.SECONDS)).toSet
  def isQuiet: Boolean = events.isEmpty

  def builder: ApiServer.Builder =
    ApiServer.builder().serve(DefaultService.routes(this)).requestLog((name, _, status, _) => note(s"$name $status"))

  override def echo(values: List[String], q: Option[List[String]], context: RequestContext): Future[String] =
    Future.successful(s"${values.mkString("|")} ${q.toList.flatten.mkString("|")}".trim)

  override def lines(context: RequestContext): Future[ItemStream[Int]] = {
    val watched = numbers.watchTermination() { (_, end) =>
      made.incrementAndGet()
      end.onComplete(_ => note("stopped"))(ExecutionContext.parasitic)
    }
    Future.successful(watched.toItemStream)
  }

  override def sum(body: ItemStream[Int], context: RequestContext): Future[Int] = body.toSource.runFold(0)(_ + _)

  override def download(context: RequestContext): Future[Binary] = Future.successful(file())

  override def upload(body: Binary, context: RequestContext): Future[Int] = body.toSource.runFold(0)(_ + _.length)

  override def later(context: RequestContext): Future[Unit] = {
    context.onCancel(() => { note("cancelled"); reply.trySuccess(()): Unit })
    note("waiting")
    reply.future
  }

  override def listBooks(cursor: Option[String], context: RequestContext): Future[ListBooksResponse] = {
    val page = cursor.fold(1)(_.toInt)
    made.incrementAndGet(): Unit
    Future.successful(ListBooksResponse(List(s"a$page", s"b$page"), Option.when(page < 30)(s"${page + 1}")))
  }
}

/** What is Pekko's own. The system has one thread, so nothing would go on if that were blocked. */
class PekkoChecks {
  private implicit val system: ActorSystem = TestServer.system("""
    pekko.actor.default-dispatcher.fork-join-executor { parallelism-min = 1, parallelism-max = 1 }
    pekko.stream.materializer.subscription-timeout.timeout = 3s""")

  private def server = Http().newServerAt("127.0.0.1", 0)
  private def bound(route: Route): Int = await(ApiRoute.bind(server, route)).localAddress.getPort
  private def boundPlainly(route: Route): Int = await(server.bind(route)).localAddress.getPort
  private def client(port: Int): DefaultApi = DefaultApi(s"http://127.0.0.1:$port/v1")
  private def client(shop: Shop): DefaultApi = client(bound(ApiRoute(shop.builder)))

  private def open(port: Int, line: String, rest: String = "\r\n"): Socket = {
    val socket = new Socket(InetAddress.getLoopbackAddress, port)
    socket.setSoTimeout(60000)
    socket.getOutputStream.write(s"$line HTTP/1.1\r\nHost: localhost\r\n$rest".getBytes(UTF_8))
    socket
  }

  private def all(socket: Socket): String = Using.resource(socket)(s => new String(s.getInputStream.readAllBytes(), UTF_8))
  private def send(port: Int, line: String): String = all(open(port, line, "Connection: close\r\n\r\n"))
  private def body(port: Int, path: String): String = send(port, s"GET $path").split("\r\n\r\n", 2)(1)

  def neighboursKeepTheirPathsAndMethodsInEitherOrder(): Unit = {
    val api = ApiRoute(DefaultService.routes(new Shop))
    val own = path("v1" / ("own" | "lines"))(post(entity(as[String])(text => complete(s"own ${text.length}"))))
    for (route <- List(api ~ own, own ~ api); port <- List(bound(route), boundPlainly(route))) {
      same(body(port, "/v1/echo/a"), "a")
      for (name <- List("own", "lines")) same(raw("POST", s"http://127.0.0.1:$port/v1/$name", "x" * 500000).body, "own 500000")
      holds(send(port, "GET /v1/nothing"), " 404 ", "could not be found")
      val refused = raw("DELETE", s"http://127.0.0.1:$port/v1/lines", "")
      same((refused.statusCode, header(refused, "Allow").split(", ").toSet), (405, Set("GET", "HEAD", "PUT", "POST")))
    }
  }

  def aWrongMethodGetsTheApisOwnRefusalOnlyFromBind(): Unit = {
    val route = ApiRoute(new Shop().builder) ~ get(path("own")(complete("own")))
    holds(send(bound(ApiRoute(new Shop().builder)), "POST /v1/later"), " 405 ", "Allow: GET, HEAD", "problem+json")
    holds(send(boundPlainly(route), "POST /v1/later"), " 405 ", "Allow: GET, HEAD", "text/plain")
  }

  def theTargetArrivesAsItWasSentUnderAPrefix(): Unit = {
    val api = ApiRoute(new Shop().builder)
    val port = bound(api ~ pathPrefix("shops" / Segment)(_ => api))
    for (prefix <- List("", "/shops/a%2Fb", "http://localhost", "http://localhost/shops/x")) {
      same(body(port, s"$prefix/v1/echo/a%2Cb,c%2Fd+%3B%25?q=1+2&q=%2B%26&q=/a//b"), "a,b|c/d+;% 1 2|+&|/a//b")
      holds(send(port, s"GET $prefix/v1//echo/a"), " 404 ")
      holds(send(port, s"GET $prefix/v1/echo/a;b"), " 400 ", "ambiguous")
      // Pekko itself would make /v1/later of it.
      holds(send(port, s"GET $prefix/v1/echo/%2E%2E/later"), " 404 ")
    }
  }

  def whatTheDirectivesSawDecidesThePath(): Unit = {
    val api = ApiRoute(new Shop().builder)
    val moved = path("old")(mapUnmatchedPath(_ => Uri.Path("/v1/echo/new"))(api))
    val asked = mapRequest(request => request.withUri(request.uri.withRawQueryString("q=set")))(api)
    same(body(bound(moved), "/old"), "new")
    same(body(bound(asked), "/v1/echo/a?q=sent"), "a set")
    val forged = "Raw-Request-URI: /v1/later\r\nConnection: close\r\n\r\n"
    assert(all(open(boundPlainly(api), "GET /v1/echo/a%2Fb+c?q=%2B", forged)).endsWith("\r\n\r\na/b+c +"))
  }

  def headersPassBothWays(): Unit = {
    val sent = List(
      "Accept" -> "text/plain",
      "Authorization" -> "Bearer a.b-c==",
      "Cookie" -> """a=1,2; b={"c":3}""",
      "If-Match" -> "not an etag",
      "X-Own" -> "a,  b"
    )
    val answered = List("Server" -> "shop/1", "Date" -> "Tue, 15 Nov 1994 08:12:31 GMT", "Set-Cookie" -> "a=1,2; Odd")
    val builder = new Shop().builder.middleware { (context, _) =>
      seen = (context.headers, context.remoteAddress, ApiRoute.request(context).map(_.uri.path.toString))
      val reply = Reply.of(299, Binary.utf8("x").withContentType("text/x-odd;a=\"b\""))
      CompletableFuture.completedFuture(answered.foldLeft(reply) { case (all, (name, value)) => all.withHeader(name, value) })
    }
    val lines = sent.map { case (name, value) => s"$name: $value\r\n" }.mkString
    val text = all(open(bound(ApiRoute(builder)), "GET /v1/later", s"${lines}Connection: close\r\n\r\n"))

    val headers = (sent :+ ("Host" -> "localhost") :+ ("Connection" -> "close")).foldLeft(Headers.empty) {
      case (all, (name, value)) => all.added(name, value)
    }
    same(seen, (headers, "127.0.0.1", Some("/v1/later")))
    holds(text, "HTTP/1.1 299", "Content-Type: text/x-odd;a=\"b\"\r\n")
    holds(text, answered.map { case (name, value) => s"$name: $value\r\n" }: _*)
    assert(!text.contains("pekko-http"), text)
  }

  def handlersThatBlockLeaveTheDispatcherFree(): Unit = {
    val all = new CountDownLatch(5)
    val builder = new Shop().builder.middleware { (_, next) =>
      all.countDown()
      assert(all.await(60, TimeUnit.SECONDS))
      next.proceed()
    }
    val api = client(bound(ApiRoute(builder)))
    same(List.fill(5)(api.sum(Source(1 to 100).toItemStream)).map(await), List.fill(5)(5050))
  }

  def bytesOverPekkosLimitPassAsSources(): Unit = {
    val api = client(new Shop)
    same(await(api.upload(api.download().toSource.toBinary)), 9000000)
  }

  def anUploadThatBreaksOffReachesNoHandler(): Unit =
    for (framing <- List("Content-Length: 9\r\n\r\nx", "Transfer-Encoding: chunked\r\n\r\n1\r\nx\r\n"); resets <- List(true, false)) {
      val shop = new Shop
      val builder = shop.builder.middleware { (_, next) => shop.note("begun"); next.proceed() }
      val socket = open(bound(ApiRoute(builder)), "PUT /v1/file", s"Content-Type: application/octet-stream\r\n$framing")
      same(shop.next(1), Set("begun"))
      socket.setSoLinger(resets, 0)
      socket.close()
      same(shop.next(1), Set("upload 400"))
    }

  def aSourceGoesAtItsReadersPace(): Unit = {
    val made = new AtomicInteger
    Using.resource(Source.repeat(0).map(_ => made.incrementAndGet()).toItemStream[Int]) { items =>
      same(made.get, 0)
      same(List.fill(3)(items.next()), List(1, 2, 3))
      same(made.get, 3)
    }
  }

  def aPagerFetchesOnlyWhatIsPulled(): Unit = {
    val shop = new Shop
    val books = client(shop).listBooksAll()
    same(await(books.toSource.take(3).runWith(Sink.seq)), List("a1", "b1", "a2"))
    same(await(books.toPageSource.take(1).runWith(Sink.seq)).map(_.items), List(List("a1", "b1")))
    same(shop.made.get, 3)
    same(await(books.toSource.runWith(Sink.seq)).size, 60)
  }

  def cancellingASourceStopsTheOneOnTheServer(): Unit = {
    val shop = new Shop
    val lines = client(shop).lines().toSource
    for (_ <- 1 to 2) {
      same(await(lines.runWith(Sink.head)), 1)
      same(shop.next(2), Set("stopped", "lines 200"))
    }
    same(shop.made.get, 2)
  }

  def cancellingASourceCancelsItsCall(): Unit = {
    val shop = new Shop
    val builder = shop.builder.middleware { (context, _) =>
      val never = new CompletableFuture[Reply]
      context.onCancel(() => { shop.note("cancelled"); never.complete(Reply.of(204)): Unit })
      shop.note("waiting")
      never
    }
    val api = client(bound(ApiRoute(builder)))
    val switch = api.lines().toSource.viaMat(KillSwitches.single[Int])(Keep.right).to(Sink.ignore).run()
    same(shop.next(1), Set("waiting"))
    switch.shutdown()
    same(shop.next(1), Set("cancelled"))
  }

  def failuresPassBothWays(): Unit = {
    val shop = new Shop
    val broken = Promise[Int]()
    shop.numbers = Source.single(1).concat(Source.future(broken.future))
    val read = client(shop).lines().toSource.runForeach(_ => broken.failure(new IllegalStateException("it broke")): Unit)
    assert(failure(read).isInstanceOf[TransportException])
    same(failure(client(bound(reject)).lines().toSource.run()).asInstanceOf[ApiException].status, 404)
  }

  def aSourceThatNobodyReadsIsNotRun(): Unit = {
    val shop = new Shop
    val api = ApiRoute(shop.builder)
    holds(send(bound(api), "HEAD /v1/lines"), " 200 ", "application/jsonl")
    same(shop.next(1), Set("lines 200"))
    holds(send(bound(mapResponse(_ => HttpResponse(StatusCodes.Forbidden))(api)), "GET /v1/lines"), " 403 ")
    same(shop.next(1), Set("lines 200"))
    same(shop.made.get, 0)
  }

  def http2StaysOn(): Unit = {
    val binding = await(ApiRoute.bind(server.adaptSettings(_.withEnableHttp2(true)), ApiRoute(new Shop().builder)))
    val http = HttpClient.newHttpClient()
    def to(path: String) = HttpRequest.newBuilder(URI.create(s"http://127.0.0.1:${binding.localAddress.getPort}/v1/$path"))
    val upload = to("file").header("Content-Type", "application/octet-stream").PUT(BodyPublishers.ofString("x" * 200000))
    val answers = List(to("echo/a"), to("echo/a%2Fb,c?q=%2B"), upload).map(sent => http.send(sent.build(), BodyHandlers.ofString()))
    same(answers.map(_.body), List("a", "a/b|c +", "200000"))
    same(answers.map(_.version).toSet, Set(HttpClient.Version.HTTP_2))
  }

  def aHeadTellsTheLength(): Unit = {
    val head = send(bound(ApiRoute(new Shop().builder)), "HEAD /v1/file")
    assert(head.contains("Content-Length: 9000000\r\n") && head.endsWith("\r\n\r\n"), head)
  }

  def pekkosTimeoutCancelsTheHandler(): Unit = {
    val shop = new Shop
    val api = ApiRoute(shop.builder)
    val port = boundPlainly(withRequestTimeout(200.millis, _ => HttpResponse(StatusCodes.GatewayTimeout))(api))
    holds(send(port, "GET /v1/later"), " 504 ")
    same(shop.next(2), Set("waiting", "cancelled"))
  }

  def aCallerWhoAsksToCloseOrPipelinesHasNotLeft(): Unit = {
    val shop = new Shop
    val port = bound(ApiRoute(shop.builder.middleware { (context, next) =>
      context.onCancel(() => shop.note("cancelled"))
      CompletableFuture.completedFuture(next.proceed()).thenCompose(stage => stage).thenApplyAsync(
        (reply: Reply) => reply, CompletableFuture.delayedExecutor(1500, TimeUnit.MILLISECONDS))
    }))
    val chunked = "Content-Type: application/jsonl\r\nTransfer-Encoding: chunked\r\nConnection: close\r\n\r\n2\r\n7\n\r\n0\r\n\r\n"
    val sockets = List(
      open(port, "GET /v1/echo/a", "Connection: close\r\n\r\n"),
      open(port, "PUT /v1/lines", chunked),
      open(port, "GET /v1/echo/b", "\r\nGET /v1/echo/c HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
    )
    same(sockets.map(all).map("\r\n\r\n(.)".r.findAllMatchIn(_).map(_.group(1)).mkString), List("a", "7", "bc"))
    same(shop.next(4), Set("echo 200", "sum 200"))
    assert(shop.isQuiet)
  }

  def aShutdownWaitsForRequestsAndThenRunsTheHooks(): Unit = {
    val other = TestServer.system("pekko.coordinated-shutdown.phases.service-unbind.timeout = 1m")
    // As a typed system is.
    val provider = new ClassicActorSystemProvider { override def classicSystem: ActorSystem = other }
    val shop = new Shop
    val rest = Promise[Int]()
    shop.numbers = Source.single(1).concat(Source.future(rest.future))
    val route = ApiRoute(shop.builder.onShutdown(() => shop.note("hook")))(provider)
    val binding = await(ApiRoute.bind(Http()(provider).newServerAt("127.0.0.1", 0), route)(provider))
    val port = binding.addToCoordinatedShutdown(1.minute)(provider).localAddress.getPort
    val lines = await(client(port).lines())
    same(lines.next(), 1)

    val stopped = Future(TestServer.stop(other))(ExecutionContext.global)
    // Once the port is closed.
    assert((1 to 3000).exists(_ => Try(new Socket(InetAddress.getLoopbackAddress, port).close()).isFailure || { Thread.sleep(20); false }))
    Thread.sleep(500)
    assert(shop.isQuiet)
    rest.success(2)
    same((lines.next(), lines.hasNext), (2, false))
    await(stopped)
    same(shop.next(3), Set("stopped", "lines 200", "hook"))
  }

  def aBindingThatTerminatesCancelsNoHandler(): Unit = {
    val shop = new Shop
    val binding = await(ApiRoute.bind(server, ApiRoute(shop.builder)))
    val answer = client(binding.localAddress.getPort).later()
    same(shop.next(1), Set("waiting"))
    val terminated = binding.terminate(1.minute)
    Thread.sleep(1500)
    shop.reply.success(())
    await(answer.zip(terminated))
    same(shop.next(1), Set("later 204"))
  }

  def close(): Unit = TestServer.stop(system)
}
