package com.acme.demo

import java.io.{BufferedReader, InputStreamReader}
import java.net.http.{HttpClient, HttpRequest, HttpResponse}
import java.net.{InetAddress, Socket, URI}
import java.util.concurrent.{CompletableFuture, CountDownLatch, Executors, LinkedBlockingQueue, TimeUnit}

import scala.concurrent.ExecutionContext
import scala.concurrent.duration._
import scala.util.Using

import cats.effect.unsafe.IORuntime
import cats.effect.{IO, IOLocal, Resource}
import cats.syntax.all._
import com.acme.demo.catsdsl.JobService
import com.comcast.ip4s._
import dev.scalaapi.http4s.ApiRoutes
import dev.scalaapi.runtime.ServerSentEvent
import dev.scalaapi.runtime.server.{Access, ApiServer, RequestContext, RequestLog}
import fs2.Stream
import org.http4s.ember.server.EmberServerBuilder
import org.http4s.server.Router
import org.http4s.server.middleware.Timeout
import org.http4s.{HttpRoutes, Method, Request, Response, Status}

/** Ember with one compute thread, so that blocking it would stop every request. */
class Http4sChecks {
  private val compute = Executors.newSingleThreadExecutor { task =>
    val thread = new Thread(task)
    thread.setDaemon(true)
    thread
  }
  private implicit val runtime: IORuntime =
    IORuntime.builder().setCompute(ExecutionContext.fromExecutor(compute), () => compute.shutdown()).build()
  private val trace = IOLocal("none").unsafeRunSync()
  private val events = new LinkedBlockingQueue[String]
  private val client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()

  private object Jobs extends JobService[IO] {
    def job(name: String, context: RequestContext): IO[String] = name match {
      case "endless" => IO.never.onCancel(note("cancelled"))
      case "lasting" => (note("started") >> IO.never).onCancel(slowly("cancelled"))
      case "trace"   => trace.get
      case "request" => IO(context.attribute(ApiRoutes.RequestAttribute).get.asInstanceOf[Request[IO]].uri.renderString)
      case _         => IO.sleep(1.milli).as(name)
    }

    def store(name: String, body: String, context: RequestContext): IO[String] = trace.get.map(s"$body " + _)

    def ticks(context: RequestContext): IO[Stream[IO, String]] =
      IO.pure(Stream.repeatEval(trace.get).metered(10.millis).onFinalize(note("stream ended")))

    def news(context: RequestContext): IO[Stream[IO, ServerSentEvent[String]]] =
      IO.pure((Stream(ServerSentEvent.of("first")) ++ Stream.never[IO]).onFinalize(slowly("stream ended")))
  }

  private val own = HttpRoutes.of[IO] {
    case request if request.method == Method.POST => request.as[String].map(body => Response[IO]().withEntity(s"own $body"))
  }

  def leavesOtherPathsToTheApplication(): Unit = serving(mount = _ <+> own) { port =>
    assert(get(port, "/jobs/a").body == "a")
    assert(send(port, "POST", "/other", "unread").join().body == "own unread")
    assert(get(port, "/other").statusCode == 404)
    assert(send(port, "POST", "/jobs/a", "x").join().statusCode == 405)
  }

  def earlierRoutesMayAddAMethod(): Unit = serving(mount = own <+> _) { port =>
    assert(send(port, "POST", "/jobs/a", "x").join().body == "own x")
    assert(get(port, "/jobs/a").body == "a")
  }

  def standsUnderAPrefix(): Unit = serving(mount = api => Router("/api/v2" -> api)) { port =>
    assert(get(port, "/api/v2/jobs/a%2Fb").body == "a/b")
    assert(get(port, "/api/v2/jobs/request?x=1").body == "/api/v2/jobs/request?x=1")
    assert(get(port, "/api/v2/jobs/far-too-long").statusCode == 400)
    assert(get(port, "/jobs/a").statusCode == 404)
  }

  def handlersSeeTheLocalsOfMiddleware(): Unit =
    serving(mount = api => HttpRoutes[IO](request => cats.data.OptionT.liftF(trace.set("t1")) >> api(request))) { port =>
      assert(get(port, "/jobs/trace").body == "t1")
      assert(send(port, "PUT", "/jobs/a", "guarded").join().body == "guarded t1")
      firstTick(port)(line => assert(line == "\"t1\"", line))
    }

  def aTimeoutCancelsTheEffect(): Unit = serving(mount = Timeout.httpRoutes[IO](500.millis)(_)) { port =>
    assert(get(port, "/jobs/a").body == "a")
    assert(get(port, "/jobs/endless").statusCode == 503)
    expect("cancelled")
  }

  def aCallerWhoLeavesEndsTheStream(): Unit = serving() { port =>
    firstTick(port)(_ => assert(events.isEmpty))
    expect("stream ended")
  }

  def aBlockingAuthenticatorStopsNoOtherRequest(): Unit =
    whileBlocked(block => _.authenticator("key", (_, _) => { block(); Access.granted("caller") }))(send(_, "PUT", "/jobs/a", "x"))

  def aBlockingRefusalHookStopsNoOtherRequest(): Unit =
    whileBlocked(block => _.onRefusal(refusal => { block(); refusal.reply }))(send(_, "GET", "/jobs/far-too-long", ""))

  def middlewareMayBlockAfterTheHandler(): Unit = whileBlocked { block =>
    _.middleware { (context, next) =>
      next.proceed().whenComplete((_, _) => if (context.path.endsWith("slow")) block())
    }
  }(send(_, "GET", "/jobs/slow", ""))

  def releasingRunsTheShutdownHooks(): Unit = {
    serving(_.onShutdown(() => events.put("stopped")))(port => assert(get(port, "/_ready").statusCode == 200))
    expect("stopped")
  }

  def releasingWaitsForTheFinalizersOfWhatItCancels(): Unit = {
    var sockets = List.empty[Socket]
    try {
      serving() { port =>
        sockets = List(open(port, "GET /jobs/lasting"), open(port, "GET /news"))
        expect("started")
        readUntil(sockets(1), "first")
      }
      assert(events.toArray.toSet == Set("cancelled", "stream ended"), events)
    } finally sockets.foreach(_.close())
  }

  def heartbeatsFindACallerWhoLeftAQuietStream(): Unit = serving(_.heartbeat(java.time.Duration.ofMillis(50))) { port =>
    Using.resource(open(port, "GET /news"))(readUntil(_, "first"))
    expect("stream ended")
  }

  def headOfAStreamSpoilsNoLaterResponse(): Unit = serving() { port =>
    Using.resource(open(port, "HEAD /ticks")) { socket =>
      val head = readUntil(socket, "\r\n\r\n")
      assert(head.startsWith("HTTP/1.1 200") && head.contains("Content-Length: 0"), head)
      write(socket, "HEAD /jobs/seven")
      val sized = readUntil(socket, "\r\n\r\n")
      assert(sized.startsWith("HTTP/1.1 200") && sized.contains("Content-Length: 5"), sized)
      write(socket, "GET /jobs/seven")
      assert(readUntil(socket, "seven").startsWith("HTTP/1.1 200") && events.isEmpty)
    }
  }

  def emberRefusesAMalformedUrl(): Unit = serving() { port =>
    val seen = List("/jobs/a|b", "/jobs/{a}", "/jobs/%zz", "/jobs/a?x=1|2", "/jobs/a?x={1}", "/jobs/a?x=%zz").map { target =>
      target -> Using.resource(open(port, s"GET $target"))(readUntil(_, "\r\n\r\n"))
    }
    assert(seen.forall(each => each._2.startsWith("HTTP/1.1 400") && each._2.contains("Content-Length: 0")), seen)
  }

  def aStreamThatMiddlewareDropsIsEndedByReleasing(): Unit = {
    val logging = (_: ApiServer.Builder)
      .shutdownGrace(java.time.Duration.ofMillis(100))
      .requestLog((name, _, status, _) => events.put(s"$name $status"))
    serving(logging, _.map(_ => Response[IO](Status.Gone))) { port =>
      assert(get(port, "/jobs/a").statusCode == 410)
      expect("job 200")
      assert(get(port, "/ticks").statusCode == 410)
    }
    // The stream never started, so its finalizer has nothing to say.
    expect("ticks 200")
  }

  def theClientOfThePageCalls(): Unit = serving()(port => assert(new Page(port).greeting.unsafeRunSync() == "Ada"))

  private def open(port: Int, line: String): Socket = {
    val socket = new Socket(InetAddress.getLoopbackAddress, port)
    socket.setSoTimeout(60000)
    write(socket, line)
    socket
  }

  private def write(socket: Socket, line: String): Unit =
    socket.getOutputStream.write(s"$line HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes)

  private def readUntil(socket: Socket, text: String): String = {
    val read = new StringBuilder
    while (!read.endsWith(text)) {
      val byte = socket.getInputStream.read()
      assert(byte >= 0, s"no $text in $read")
      read += byte.toChar
    }
    read.toString
  }

  private def whileBlocked(configure: (() => Unit) => ApiServer.Builder => ApiServer.Builder)(
      call: Int => CompletableFuture[HttpResponse[String]]
  ): Unit = {
    val gate = new CountDownLatch(1)
    serving(configure(() => { events.put("blocked"); gate.await() })) { port =>
      val blocked = call(port)
      try {
        expect("blocked")
        assert(get(port, "/jobs/a").body == "a" && !blocked.isDone)
      } finally gate.countDown()
      assert(blocked.join().statusCode < 500)
    }
  }

  private def serving(
      configure: ApiServer.Builder => ApiServer.Builder = identity,
      mount: HttpRoutes[IO] => HttpRoutes[IO] = identity
  )(check: Int => Unit): Unit = {
    val builder = ApiServer.builder().requestLog(RequestLog.none()).authenticator("key", (_, _) => Access.granted("caller"))
    val ember = EmberServerBuilder.default[IO].withHost(host"127.0.0.1").withPort(port"0").withShutdownTimeout(100.millis)
    val server: Resource[IO, Int] = for {
      service <- JobService.routes[IO](Jobs)
      api <- ApiRoutes.of[IO](configure(builder.serve(service)))
      started <- ember.withHttpApp(mount(api).orNotFound).build
    } yield started.address.getPort
    events.clear()
    server.use(port => IO.blocking(check(port))).unsafeRunSync()
  }

  private def firstTick(port: Int)(check: String => Unit): Unit = {
    val socket = open(port, "GET /ticks")
    try {
      val lines = new BufferedReader(new InputStreamReader(socket.getInputStream)).lines
      check(lines.filter(_.startsWith("\"")).findFirst.get)
    } finally socket.close()
  }

  private def get(port: Int, path: String): HttpResponse[String] = send(port, "GET", path, "").join()

  private def send(port: Int, method: String, path: String, body: String): CompletableFuture[HttpResponse[String]] = {
    val request = HttpRequest
      .newBuilder(URI.create(s"http://127.0.0.1:$port$path"))
      .headers("X-Key", "k", "Content-Type", "text/plain")
      .method(method, HttpRequest.BodyPublishers.ofString(body))
      .timeout(java.time.Duration.ofSeconds(60))
    client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
  }

  private def note(event: String): IO[Unit] = IO(events.put(event))
  private def slowly(event: String): IO[Unit] = IO.sleep(300.millis) >> note(event)
  private def expect(event: String): Unit = assert(events.poll(60, TimeUnit.SECONDS) == event, event)
}
