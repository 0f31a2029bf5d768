package dev.scalaapi.http4s

import java.io.IOException
import java.net.http.HttpTimeoutException
import java.nio.ByteBuffer
import java.util.concurrent.{CancellationException, CompletableFuture, Flow, TimeoutException}

import scala.concurrent.duration._
import scala.jdk.CollectionConverters._
import scala.jdk.DurationConverters._

import cats.effect.kernel.Async
import cats.effect.syntax.all._
import cats.syntax.all._
import dev.scalaapi.runtime.client.{ClientRequest, ClientResponse, Transport}
import dev.scalaapi.runtime.{Binary, Headers}
import org.http4s.Response
import org.http4s.client.Client

/** One request and its response. A single fiber holds the connection, so however that ends, it is given back. */
private[http4s] final class ClientExchange[F[_]](client: Client[F], request: ClientRequest, limits: Transport.Limits)(
    implicit F: Async[F]
) {
  val response = new CompletableFuture[ClientResponse]

  /** The first to complete this says how the exchange ended. */
  private val over = new CompletableFuture[Unit]
  private val timeout = limits.timeout.toScala
  private val streamTimeout = limits.streamTimeout.toScala
  private val upload = new Upload[F](request, allow(timeout, "no response came"))
  private val download = new Download

  /** When the present wait is over, and for what. None while it is the reader of a download who takes its time. */
  @volatile private var deadline: Option[(FiniteDuration, () => String)] = None

  onEnd(response)(_.foreach(fail))
  onEnd(over)(_.foreach(response.completeExceptionally))

  def fail(fault: Throwable): Unit = { val _ = over.completeExceptionally(fault) }

  def whenOver(action: => Unit): Unit = onEnd(over)(_ => action)

  /** Never fails. The caller hears of a time-out at once, even if the client is slow to cancel. */
  def run: F[Unit] = {
    val exchange = upload.toHttp4s.attempt.flatMap {
      case Left(unsendable) => F.delay(fail(unsendable))
      case Right(sent) =>
        client.run(sent).use(receive).attempt.flatMap {
          case Left(fault) => F.delay(fail(upload.fault.getOrElse(asTransportFault(fault))))
          // What waits for the response may block, as a listener for refresh tokens does.
          case Right(whole) =>
            whole.traverse_(it => F.blocking(response.complete(it))) >> F.delay(over.complete(())).void
        }
    }
    val guarded = exchange.onCancel(F.delay(fail(new IOException("the http4s client cancelled the exchange"))))
    (allow(timeout, "no response came") >> guarded.race(Callbacks.awaiting[F, Unit](over).attempt.race(watch)).void)
      .unlessA(over.isDone)
      .guarantee(download.end.guarantee(upload.close))
  }

  /** Gives a response that is whole. A download is handed over here, and this lasts until it has been read. */
  private def receive(received: Response[F]): F[Option[ClientResponse]] = F.defer {
    val status = received.status.code
    val headers = Headers.copyOf(
      received.headers.headers.groupMap(_.name)(_.value).map(each => (each._1.toString, each._2.asJava)).asJava
    )
    if (limits.streams(status, headers)) {
      val more = F.delay { deadline = None } >> download.demanded >> allow(streamTimeout, "no more of the body came")
      val body = Binary.from(download, received.contentLength.getOrElse(-1L))
      val _ = response.complete(ClientResponse.of(status, headers, body))
      more >> received.body.chunks
        .foreach(chunk => download.give(ByteBuffer.wrap(chunk.toArray)) >> more)
        .compile
        .drain
        .as(None)
    } else {
      deadline = deadline.map(each => (each._1, () => s"the body did not end within ${timeout.toCoarsest}"))
      // One byte too many tells the client that the body is over its limit.
      val bytes = received.body.take(limits.maxResponseBytes + 1L).compile.to(Array)
      bytes.map(all => Some(ClientResponse.of(status, headers, Binary.of(all))))
    }
  }

  private def allow(time: FiniteDuration, problem: String): F[Unit] =
    F.monotonic.map(now => deadline = Some((now + time.min(36500.days), () => s"$problem within ${time.toCoarsest}")))

  /** No deadline is set nearer than the shorter time-out, so a sleep of that length misses none. */
  private def watch: F[Unit] = F.monotonic.flatMap { now =>
    deadline match {
      case Some((end, problem)) if end <= now => F.delay(fail(new HttpTimeoutException(problem())))
      case other =>
        F.sleep(other.foldLeft(timeout.min(streamTimeout))((most, next) => most.min(next._1 - now))) >> watch
    }
  }

  /** The client tells a refused connection or a time-out by the causes of an `IOException`, and retries no other. */
  private def asTransportFault(fault: Throwable): Throwable = fault match {
    case _: IOException      => fault
    case _: TimeoutException => new HttpTimeoutException(fault.getMessage).initCause(fault)
    case _                   => new IOException(Option(fault.getMessage).getOrElse(fault.toString), fault)
  }

  private def onEnd[A](future: CompletableFuture[A])(action: Option[Throwable] => Unit): Unit = {
    val _ = future.whenComplete((_: A, fault: Throwable) => action(Option(fault)))
  }

  /** The body, for the one subscriber that `Binary.from` gives it at once. Cancelling ends the exchange. */
  private final class Download extends Flow.Publisher[ByteBuffer] with Flow.Subscription {
    @volatile private var reader = Option.empty[Flow.Subscriber[_ >: ByteBuffer]]
    private var demand = 0L
    private var waiting = Option.empty[() => Unit]

    override def subscribe(subscriber: Flow.Subscriber[_ >: ByteBuffer]): Unit = {
      reader = Some(subscriber)
      subscriber.onSubscribe(this)
    }

    override def request(count: Long): Unit = synchronized {
      demand = if (demand + count < 0) Long.MaxValue else demand + count
      waiting.foreach(_())
      waiting = None
    }

    override def cancel(): Unit = fail(new CancellationException)

    def demanded: F[Unit] = F.async[Unit] { resume =>
      F.delay(synchronized(if (demand > 0) resume(Right(())) else waiting = Some(() => resume(Right(())))))
        .as(Some(F.unit))
    }

    def give(bytes: ByteBuffer): F[Unit] = F.delay(synchronized(demand -= 1)) >> signal(_.onNext(bytes))

    def end: F[Unit] = signal(to => onEnd(over)(_.fold(to.onComplete())(to.onError)))

    /** The caller's own subscriber runs within this, and may block. */
    private def signal(send: Flow.Subscriber[_ >: ByteBuffer] => Unit): F[Unit] =
      F.defer(reader.fold(F.unit)(to => F.blocking(send(to))))
  }
}
