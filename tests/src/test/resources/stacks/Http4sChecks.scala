package com.acme.demo

import java.io.{BufferedReader, InputStreamReader}
import java.net.http.{HttpClient, HttpRequest, HttpResponse}
import java.net.{InetAddress, Socket, URI}
import java.util.concurrent.{CompletableFuture, CountDownLatch, Executors, LinkedBlockingQueue, TimeUnit}

import scala.concurrent.ExecutionContext
import scala.concurrent.duration._

import cats.effect.unsafe.IORuntime
import cats.effect.{IO, IOLocal, Resource}
import cats.syntax.all._
import com.acme.demo.catsdsl.JobService
import com.comcast.ip4s._
import dev.scalaapi.http4s.ApiRoutes
import dev.scalaapi.runtime.server.{Access, ApiServer, RequestContext, RequestLog}
import fs2.Stream
import org.http4s.ember.server.EmberServerBuilder
import org.http4s.server.Router
import org.http4s.server.middleware.Timeout
import org.http4s.{HttpRoutes, Method, Request, Response}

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
      case "trace"   => trace.get
      case "request" => IO(context.attribute(ApiRoutes.RequestAttribute).get.asInstanceOf[Request[IO]].uri.renderString)
      case _         => IO.sleep(1.milli).as(name)
    }

    def store(name: String, body: String, context: RequestContext): IO[String] = trace.get.map(s"$body " + _)

    def ticks(context: RequestContext): IO[Stream[IO, String]] =
      IO.pure(Stream.repeatEval(trace.get).metered(10.millis).onFinalize(note("stream ended")))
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
    val socket = new Socket(InetAddress.getLoopbackAddress, port)
    try {
      socket.getOutputStream.write("GET /ticks HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes)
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
  private def expect(event: String): Unit = assert(events.poll(60, TimeUnit.SECONDS) == event, event)
}
