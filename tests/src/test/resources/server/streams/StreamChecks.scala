package com.acme.demo

import com.acme.demo.Loopback._
import com.acme.demo.api.{LaterApi, TickApi}
import com.acme.demo.model.Tick
import dev.scalaapi.runtime.ItemStream
import dev.scalaapi.runtime.client.{ApiException, ClientConfig, Credentials, TransportException}
import dev.scalaapi.runtime.server.{ApiServer, Reply}
import java.net.{InetAddress, Socket}
import java.nio.charset.StandardCharsets.UTF_8
import java.time.Duration
import java.util.concurrent.{CompletableFuture, LinkedBlockingQueue, SubmissionPublisher, TimeUnit}
import java.util.function.Function
import scala.jdk.CollectionConverters._
import scala.util.{Try, Using}

/** What holds for the streams of every engine. `serve` starts a builder, and gives a client's configuration for it. */
class StreamChecks(serve: Function[ApiServer.Builder, ClientConfig]) {
  private val often = Duration.ofMillis(50)

  def aPublisherIsServedAndCancelled(): Unit = {
    val service = new Ticks
    val ticks = await(TickApi(serve(service.builder().heartbeat(often))).ticks())
    (1 to 200).foreach(service.publish)
    same(List.fill(200)(ticks.next().data.n), (1 to 200).toList)
    ticks.close()
    Waits.until(service.subscribers() == 0)
  }

  def heartbeatsKeepAQuietStreamOpen(): Unit = {
    def afterQuiet(interval: Duration): Try[Int] = {
      val service = new Ticks
      val config = serve(service.builder().heartbeat(interval)).withStreamTimeout(Duration.ofSeconds(1))
      Using(await(TickApi(config).ticks())) { ticks =>
        CompletableFuture.delayedExecutor(2500, TimeUnit.MILLISECONDS).execute(() => Try(service.publish(7)))
        try ticks.next().data.n
        finally service.ticks.close()
      }
    }
    same(afterQuiet(often).get, 7)
    assert(afterQuiet(Duration.ofHours(1)).isFailure)
  }

  def anIteratorThatWaitsIsInterruptedAndClosed(): Unit = {
    val service = new Ticks
    await(TickApi(serve(service.builder().heartbeat(often))).blocking()).close()
    Waits.until(service.events.contains("closed"))
    Waits.until(!Thread.getAllStackTraces.values.asScala.flatten.exists(_.getMethodName.startsWith("lambda$blocking")))
  }

  def aStreamThatEndsIsNotCancelled(): Unit = {
    val service = new Ticks
    val log = new LinkedBlockingQueue[Int]
    val lines = await(TickApi(serve(service.builder().requestLog((_, _, status, _) => log.put(status)))).lines())
    service.lines.submit(Ticks.tick(1))
    service.lines.close()
    same(lines.asScala.toList, List(Tick(1)))
    same(log.poll(60, TimeUnit.SECONDS), 200)
    assert(service.events.isEmpty)
  }

  def aPublisherThatFailsBreaksTheStreamOff(): Unit = {
    val service = new Ticks
    val lines = await(TickApi(serve(service.builder())).lines())
    service.lines.submit(Ticks.tick(1))
    same(lines.next(), Tick(1))
    service.lines.closeExceptionally(new IllegalStateException("the feed broke"))
    assert(Try(lines.hasNext).failed.get.isInstanceOf[TransportException])
  }

  def aStreamThatAMiddlewareDropsIsCancelled(): Unit = {
    val service = new Ticks
    val builder = service.builder().middleware((_, next) => next.proceed().thenApply(_ => Reply.of(403)))
    same(failure(TickApi(serve(builder)).ticks()).asInstanceOf[ApiException].status, 403)
    Waits.until(service.subscribers() == 0)
  }

  def aRequestsItemsAreTheResponses(): Unit = {
    val sent = (1 to 500).map(Tick(_)).toList
    val api = TickApi(serve(new Ticks().builder()))
    same(await(api.echo(ItemStream.of(sent.asJava))).asScala.toList, sent)
    same(failure(api.count(ItemStream.of(List(Tick(1), Tick(0)).asJava))).asInstanceOf[ApiException].status, 400)
  }
}

/** What needs an engine that sees a caller leave while nothing is written. */
class DepartureChecks(serve: Function[ApiServer.Builder, ClientConfig]) {
  def quietLinesAreCancelled(): Unit = {
    val service = new Ticks
    await(TickApi(serve(service.builder())).lines()).close()
    same(service.events.poll(60, TimeUnit.SECONDS), "cancelled")
    Waits.until(service.subscribers() == 0)
  }

  def aFutureIsCancelledAndLogged(): Unit = {
    val service = new Ticks
    val log = new LinkedBlockingQueue[Int]
    val config = serve(service.builder().requestLog((_, _, status, _) => log.put(status)))
    assert(failure(LaterApi(config.withTimeout(Duration.ofSeconds(1))).later()).isInstanceOf[TransportException])
    same(log.poll(60, TimeUnit.SECONDS), 499)
    assert(service.futures.get(0).isCancelled)
  }

  def aCallerWhoWaitsIsNotCancelled(): Unit = {
    val service = new Ticks
    val answer = LaterApi(serve(service.builder())).later()
    Waits.until(!service.futures.isEmpty)
    Thread.sleep(2200)
    service.futures.get(0).complete(Ticks.tick(3))
    same(await(answer), Tick(3))
  }

  def handlersThatIterateLeaveSomeThreads(): Unit = {
    val api = TickApi(serve(new Ticks().builder().maxThreads(4)))
    val quiet = new SubmissionPublisher[Tick]
    val counts = List.fill(6)(api.count(ItemStream.from(quiet)))
    quiet.submit(Tick(1))
    Thread.sleep(1000)
    same(await(api.echo(ItemStream.of(List(Tick(1)).asJava))).asScala.toList, List(Tick(1)))
    quiet.close()
    val outcomes = counts.map(count => Try(await(count)))
    assert((1 to 3).contains(outcomes.count(_.toOption.contains(1L))), outcomes)
  }
}

/** What shows only on Jetty's sockets. */
class SocketChecks {
  private def open(port: Int, path: String): Socket = {
    val socket = new Socket(InetAddress.getLoopbackAddress, port)
    socket.setSoTimeout(60000)
    socket.getOutputStream.write(s"GET $path HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8))
    socket
  }

  private def status(socket: Socket): Int = new String(socket.getInputStream.readNBytes(12), UTF_8).drop(9).toInt

  def blockingStreamsNeverTakeTheLastThreads(): Unit = {
    val service = new Ticks
    Using.resource(service.builder().maxThreads(20).start()) { server =>
      val sockets = List.fill(1100)(open(server.port, "/v1/blocking"))
      try {
        same(sockets.map(status).groupMapReduce(identity)(_ => 1)(_ + _), Map(200 -> 1000, 503 -> 100))
        same(Using.resource(open(server.port, "/_ready"))(status), 200)
        same(Using.resource(open(server.port, "/v1/ticks"))(status), 200)
      } finally sockets.foreach(_.close())
      Waits.until(service.events.asScala.count(_ == "closed") == 1100)
      Waits.until(Using.resource(open(server.port, "/v1/blocking"))(status) == 200)
    }
  }

  def aShutdownCancelsTheStreamsThatOutlastItsGrace(): Unit = {
    val service = new Ticks
    val server = service.builder().shutdownGrace(Duration.ofMillis(100)).start()
    Using.resources(open(server.port, "/v1/lines"), open(server.port, "/v1/blocking")) { (lines, blocking) =>
      same(List(lines, blocking).map(status), List(200, 200))
      server.close()
      Waits.until(service.subscribers() == 0 && service.events.contains("closed"))
    }
  }

  def aPipelinedRequestIsNeverServedWithAByteMissing(): Unit = {
    val service = new Ticks
    Using.resource(service.builder().start()) { server =>
      Using.resource(open(server.port, "/v1/later")) { socket =>
        Waits.until(!service.futures.isEmpty)
        socket.getOutputStream.write("GET /_ready HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n".getBytes(UTF_8))
        Thread.sleep(2200)
        service.futures.get(0).complete(Ticks.tick(3))
        val text = new StringBuilder
        Try(Iterator.continually(socket.getInputStream.read()).takeWhile(_ >= 0).foreach(byte => text += byte.toChar))
        holds(text.toString, """{"n":3}""")
        assert(!text.toString.contains("HTTP/1.1 4"), text)
      }
    }
  }

  def theDocsClientCallsInMemory(): Unit =
    same(Ticks.inMemory().count(ItemStream.of(List(Ticks.tick(1)).asJava)), 1L)

  def aQuietRequestStreamGets408InMemory(): Unit = {
    val api = TickApi(new Ticks().builder().idleTimeout(Duration.ofMillis(50)).inMemory())
    same(failure(api.count(ItemStream.from(new SubmissionPublisher[Tick]))).asInstanceOf[ApiException].status, 408)
  }

  def aWrongKeyIsRefusedInMemory(): Unit = {
    val api = TickApi(new Ticks().builder().inMemory().withCredentials("key", Credentials.apiKey("wrong")))
    same(failure(api.count(ItemStream.of(List(Tick(1)).asJava))).asInstanceOf[ApiException].status, 401)
  }

  def close(): Unit = ()
}

object Waits {
  def until(holds: => Boolean): Unit =
    assert((1 to 3000).exists(_ => holds || { Thread.sleep(20); false }), "it did not happen in a minute")
}
