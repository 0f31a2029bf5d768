package dev.scalaapi.http4s

import java.io.{ByteArrayInputStream, ByteArrayOutputStream, IOException, InputStream, UncheckedIOException}
import java.net.{InetAddress, ServerSocket, Socket}
import java.nio.charset.StandardCharsets.ISO_8859_1
import java.time.Duration
import java.util.concurrent.atomic.{AtomicInteger, AtomicLong}
import java.util.concurrent.{CompletableFuture, CountDownLatch, Flow, LinkedBlockingQueue, Semaphore, TimeUnit}
import java.util.zip.GZIPOutputStream

import scala.concurrent.duration._
import scala.concurrent.{Await, Future}
import scala.reflect.ClassTag
import scala.util.{Try, Using}

import cats.effect.unsafe.implicits.global
import cats.effect.{IO, IOLocal, Resource}
import dev.scalaapi.runtime.client._
import dev.scalaapi.runtime.client.TransportException.Kind
import dev.scalaapi.runtime.interop.CatsCalls
import dev.scalaapi.runtime.support._
import dev.scalaapi.runtime.Binary
import fs2.Stream
import org.http4s.client.Client
import org.http4s.client.middleware.GZip
import org.http4s.ember.client.EmberClientBuilder
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.{AfterEach, Test, Timeout}

/** Calls through Ember, to a server that writes just the bytes that a test gives it. */
@Timeout(120)
class Http4sTransportTest {
  import Http4sTransportTest._

  private val server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress)
  private val url = s"http://127.0.0.1:${server.getLocalPort}"
  private val attempts = new AtomicInteger
  private val released = new Semaphore(0)
  private val heads = new LinkedBlockingQueue[String]
  private val (ember, stopEmber) = EmberClientBuilder.default[IO].build.allocated.unsafeRunSync()

  private val middleware = Client[IO] { request =>
    Resource.make(IO(attempts.incrementAndGet()))(_ => IO(released.release())).flatMap { _ =>
      ember.run(request.putHeaders("X-Middleware" -> "on"))
    }
  }

  private val (transport, stopTransport) = Http4sTransport(middleware).allocated.unsafeRunSync()
  private val config = ClientConfig.defaults.withBaseUrl(url).withTransport(transport)
  private val hasty = config.withTimeout(Duration.ofSeconds(2))

  @AfterEach def stop(): Unit = {
    stopTransport.guarantee(stopEmber).unsafeRunSync()
    server.close()
  }

  @Test def theRequestGoesOutAsItWasWrittenAndThroughTheMiddleware(): Unit = {
    val targets = List("/a%2Fb/%7e;c=d,e?q=a%20b+c&r=%2C,&s=%26&t[0]&q=", "//a//b//", "/a/../b/?x=%FF;y", "/?=&&")
    targets.foreach { target =>
      val _ = serve(_.answer("Set-Cookie: a=1", "set-cookie: b=2")("ok"))
      val changed = config.withRequestHook { request =>
        val headers = request.headers.added("X-Two", "1").added("X-Two", "2").added("Expect", "100-continue")
        request.withUri(java.net.URI.create(url.replace("//", "//ann:secret@") + target)).withHeaders(headers)
      }
      val response = await(ScalaClient(Table, changed).callWithResponse[ApiResponse[String]](Table.text))

      val head = heads.take()
      assertTrue(head.startsWith(s"GET $target HTTP/1.1\r\n"), head)
      assertTrue(
        List("X-Two: 1\r\nX-Two: 2", "X-Middleware: on", "User-Agent: t/1 scalaapi").forall(head.contains),
        head
      )
      assertFalse(head.contains("secret") || head.contains("Expect"), head)
      assertEquals(java.util.List.of("a=1", "b=2"), response.headers.all("Set-Cookie"))
      assertEquals("ok", response.body)
    }
  }

  @Test def aConnectionServesTheNextCall(): Unit = {
    val _ = serve { peer =>
      List("one", "two", "three").foreach { word =>
        if (word != "one") peer.readHead()
        peer.write(s"HTTP/1.1 200 OK\r\nContent-Length: ${word.length}\r\n\r\n$word")
      }
    }
    assertEquals(
      List("one", "two", "three"),
      List(await(text(config)), await(download(config)).text, await(text(config)))
    )
  }

  @Test def aRefusedConnectionIsRetriedEvenForAPost(): Unit = {
    server.close()
    val fault = failure[TransportException](upload(config.withRetries(RetryPolicy.attempts(2)), Binary.utf8("x")))
    assertEquals((Kind.CONNECT, 2), (fault.kind, attempts.get))
  }

  @Test def aBrokenAnswerToAPostIsNotRetried(): Unit =
    List("", "no HTTP\r\n\r\n", "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nshort", Chunked + "1\r\nx\r\n").foreach {
      answer =>
        attempts.set(0)
        val _ = serve { peer =>
          val _ = peer.in.read()
          peer.write(answer)
        }
        val fault = failure[TransportException](upload(config.withRetries(RetryPolicy.attempts(2)), Binary.utf8("x")))
        assertEquals((Kind.BROKEN, 1), (fault.kind, attempts.get), answer)
    }

  @Test def aServerThatStallsIsLeftAtTheTimeOut(): Unit = List("", Chunked + "1\r\nx\r\n").foreach { answer =>
    val served = serve(_.writeAndAwaitClose(answer))
    assertEquals(Kind.TIMEOUT, failure[TransportException](text(hasty)).kind)
    assertReleased(served)
  }

  @Test def cancellingClosesTheConnection(): Unit = {
    val served = serve(_.writeAndAwaitClose(""))
    val call = text(config)
    val _ = heads.take()
    assertTrue(Calls.cancel(call))
    assertReleased(served)
  }

  @Test def aDownloadArrivesInPiecesAndClosingItClosesTheConnection(): Unit = {
    val served = serve(_.writeAndAwaitClose(Chunked + "1\r\nx\r\n"))
    Using.resource(await(download(config)).open())(in => assertEquals('x'.toInt, in.read()))
    assertReleased(served)

    val unread = serve(_.writeAndAwaitClose(Chunked))
    await(download(config)).close()
    assertReleased(unread)
  }

  @Test def aDownloadTimesOutOnlyWhileItsReaderWaits(): Unit = {
    val served = serve(_.writeAndAwaitClose(Chunked + "1\r\nx\r\n"))
    val in = await(download(config.withStreamTimeout(Duration.ofSeconds(2)))).open()
    assertFalse(released.tryAcquire(3, TimeUnit.SECONDS))
    assertEquals('x'.toInt, in.read())
    assertEquals("no more of the body came within 2 seconds", Try(in.read()).failed.get.getMessage)
    assertReleased(served)
  }

  @Test def aDownloadThatBreaksGivesWhatCameAndThenFails(): Unit = {
    val _ = serve(_.write(Chunked + "1\r\nx\r\n"))
    val in = await(download(config)).open()
    assertEquals('x'.toInt, in.read())
    assertTrue(Try(in.read()).failed.get.isInstanceOf[IOException])
  }

  @Test def aDownloadIsPulledOnlyAsItIsRead(): Unit = {
    val pulled = new AtomicInteger
    val body = Stream.repeatEval(IO(pulled.incrementAndGet().toByte))
    val endless = Client[IO](_ => Resource.pure(org.http4s.Response[IO](body = body)))
    val read = Http4sTransport(endless).use { own =>
      IO.blocking(Using.resource(await(download(config.withTransport(own))).open())(_.readNBytes(3).toList))
    }
    assertEquals((List[Byte](1, 2, 3), 3), (read.unsafeRunSync(), pulled.get))
  }

  @Test def subscribersThatBlockLeaveTheComputeThreadsFree(): Unit = {
    val many = Runtime.getRuntime.availableProcessors + 3
    val allBlock = new CountDownLatch(many)
    val late =
      Client[IO](_ => Resource.pure(org.http4s.Response[IO](body = Stream.eval(IO.sleep(100.millis).as(1: Byte)))))
    val blocking = new Flow.Subscriber[Any] {
      def onSubscribe(subscription: Flow.Subscription): Unit = subscription.request(2)
      def onError(fault: Throwable): Unit = ()
      def onComplete(): Unit = ()
      def onNext(piece: Any): Unit = {
        allBlock.countDown()
        allBlock.await()
      }
    }
    val met = Http4sTransport(late).use { own =>
      IO.blocking {
        List.fill(many)(await(download(config.withTransport(own)))).foreach(_.publisher.subscribe(blocking))
        allBlock.await(1, TimeUnit.MINUTES)
      }
    }
    assertTrue(met.unsafeRunSync())
  }

  @Test def anEndlessBodyIsCutOffAtTheLimit(): Unit = {
    val served = serve { peer =>
      peer.write(Chunked)
      val _ = Try(while (true) peer.write("400\r\n" + "x" * 1024 + "\r\n"))
    }
    val fault = failure[InvalidResponseException](text(config.withMaxResponseBytes(2000)))
    assertTrue(fault.getMessage.contains("larger than the limit of 2000"), fault.getMessage)
    assertReleased(served)
  }

  @Test def anUploadIsStreamedWithItsLengthOrInChunks(): Unit = {
    val large = Array.tabulate[Byte](3 << 20)(_.toByte)
    val _ = serve(peer => peer.answer()(peer.in.readNBytes(large.length).sameElements(large).toString))
    assertEquals("true", await(upload(config, Binary.of(large))))
    assertTrue(heads.take().contains(s"Content-Length: ${large.length}"))

    // The rest comes only once the server has the start.
    val arrived = new CompletableFuture[Unit]
    val rest = new InputStream { def read(): Int = arrived.thenApply[Int](_ => -1).get() }
    val _ = serve { peer =>
      val start = new String(peer.in.readNBytes(7), ISO_8859_1)
      val _ = arrived.complete(())
      peer.answer()(start + new String(peer.in.readNBytes(5), ISO_8859_1))
    }
    val content = Binary.of(new java.io.SequenceInputStream(new ByteArrayInputStream("ab".getBytes), rest))
    assertEquals("2\r\nab\r\n0\r\n\r\n", await(upload(config, content)))
  }

  @Test def anUploadThatNobodyReadsIsHeldBackAndClosed(): Unit = {
    val taken = new AtomicLong
    val closed = new CompletableFuture[Unit]
    val endless = new InputStream {
      def read(): Int = (taken.incrementAndGet() % 100).toInt
      override def close(): Unit = { val _ = closed.complete(()) }
    }
    val _ = serve(_ => closed.get())
    assertEquals(Kind.TIMEOUT, failure[TransportException](upload(hasty, Binary.of(endless))).kind)
    closed.get()
    assertTrue(taken.get < (64 << 20), taken.toString)
  }

  @Test def contentThatCannotBeReadIsTheCallersFault(): Unit = {
    val broken = new InputStream { def read(): Int = throw new IOException("no disk") }
    def three = new ByteArrayInputStream(new Array[Byte](3))
    List(Binary.of(broken) -> "no disk", Binary.of(three, 2) -> "2 bytes", Binary.of(three, 4) -> "4 bytes").foreach {
      case (content, words) =>
        val _ = serve(_.writeAndAwaitClose(""))
        val message = failure[UncheckedIOException](upload(config, content)).getMessage
        assertTrue(message.contains(words), message)
    }
  }

  @Test def aHeaderThatWouldBeMangledIsRefused(): Unit = {
    val _ = failure[IllegalArgumentException](text(config.withRequestHook(_.withHeader("X-Name", "\u00e9"))))
    assertEquals(0, attempts.get)
  }

  @Test def redirectsAreFollowedAndGzipIsUnzippedOnce(): Unit = {
    val zipped = new ByteArrayOutputStream
    Using.resource(new GZIPOutputStream(zipped))(_.write("plain".getBytes))
    val ofTheDocs = EmberClientBuilder.default[IO].build.map(GZip[IO]()(_)).flatMap(Http4sTransport(_))
    List(Http4sTransport(middleware), ofTheDocs).foreach { made =>
      val _ = serve(_.write("HTTP/1.1 302 Found\r\nLocation: /b\r\nConnection: close\r\nContent-Length: 0\r\n\r\n"))
        .thenCompose(_ => serve(_.answer("Content-Encoding: gzip")(zipped.toString(ISO_8859_1))))
      val call = made.use(own => CatsCalls.io(text(config.withTransport(own))))
      assertEquals("plain", call.unsafeRunSync())
    }
  }

  @Test def middlewareSeesTheLocalsOfTheFiberThatMadeTheTransport(): Unit = {
    val seen = IOLocal("none").flatMap { trace =>
      val echo = Client[IO](_ => Resource.eval(trace.get.map(org.http4s.Response[IO]().withEntity(_))))
      trace.set("maker") >> Http4sTransport(echo).use { own =>
        trace.set("caller") >> CatsCalls.io(text(config.withTransport(own)))
      }
    }
    assertEquals("maker", seen.unsafeRunSync())
  }

  @Test def releasingTheTransportEndsItsCalls(): Unit = {
    val served = serve(_.writeAndAwaitClose(Chunked))
    val (own, body) = Http4sTransport(middleware)
      .use(own => CatsCalls.io(download(config.withTransport(own))).map((own, _)))
      .unsafeRunSync()
    assertTrue(Try(body.bytes).failed.get.getMessage.contains("was released"))
    assertReleased(served)
    assertTrue(failure[IllegalStateException](text(config.withTransport(own))).getMessage.contains("was released"))
  }

  private def assertReleased(served: CompletableFuture[Unit]): Unit = {
    served.get()
    released.acquire()
  }

  /** Takes the next connection, and closes it after the script. */
  private def serve(script: Peer => Unit): CompletableFuture[Unit] = CompletableFuture.supplyAsync(
    () =>
      Using.resource(server.accept()) { socket =>
        val peer = new Peer(socket, heads.put(_))
        peer.readHead()
        script(peer)
      },
    (task: Runnable) => new Thread(task).start()
  )
}

object Http4sTransportTest {
  private val Chunked = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n"

  /** As generated code would describe them. */
  private object Table extends OperationTable(ApiInfo.of("t", "t/1 scalaapi"), "t") {
    private val Octets = "application/octet-stream"
    private val words = Response.success("200").body(Format.TEXT, "text/plain", Codecs.string)

    val text: Operation = Operation.of("text", "GET", "/text").responses(words)
    val download: Operation =
      Operation
        .of("download", "GET", "/file")
        .responses(Response.success("200").body(Format.BINARY, Octets, Codecs.binary))
    val upload: Operation = Operation
      .of("upload", "POST", "/file")
      .arguments(Argument.body(Codecs.binary).required())
      .requiresBody(Format.BINARY, Octets)
      .responses(words)

    override protected def declaredOperations(): Array[Operation] = Array(text, download, upload)
  }

  private def text(config: ClientConfig) = ScalaClient(Table, config).call[String](Table.text)
  private def download(config: ClientConfig) = ScalaClient(Table, config).call[Binary](Table.download)
  private def upload(config: ClientConfig, body: Binary) = ScalaClient(Table, config).call[String](Table.upload, body)
  private def await[A](call: Future[A]): A = Await.result(call, 1.minute)

  private def failure[E <: Throwable](call: Future[Any])(implicit kind: ClassTag[E]): E =
    Try(await(call)).fold(thrown => kind.unapply(thrown).getOrElse(throw thrown), value => fail[E](s"it gave $value"))

  private final class Peer(socket: Socket, onHead: String => Unit) {
    val in: InputStream = socket.getInputStream

    def readHead(): Unit = {
      val head = new StringBuilder
      while (!head.endsWith("\r\n\r\n") && !head.endsWith("\uffff")) head += in.read().toChar
      onHead(head.toString)
    }

    def write(text: String): Unit = socket.getOutputStream.write(text.getBytes(ISO_8859_1))

    def answer(headers: String*)(body: String): Unit = write(
      ("HTTP/1.1 200 OK" +: headers :+ "Connection: close" :+ s"Content-Length: ${body.length}" :+ "" :+ body)
        .mkString("\r\n")
    )

    def writeAndAwaitClose(text: String): Unit = {
      write(text)
      val _ = Try(in.readAllBytes())
    }
  }
}
