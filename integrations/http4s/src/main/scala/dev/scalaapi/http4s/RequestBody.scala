package dev.scalaapi.http4s

import java.nio.ByteBuffer
import java.util.concurrent.atomic.AtomicReference
import java.util.concurrent.{CompletableFuture, Flow}

import scala.concurrent.duration._

import cats.effect.kernel.Async
import cats.effect.std.Queue
import cats.effect.syntax.all._
import cats.syntax.all._
import fs2.Chunk
import org.http4s.{EmptyBody, Request}
import org.typelevel.ci.CIString

/** The body of a request, for one subscriber who asks for one buffer at a time. Unlike with fs2's own publisher, cancelling
  * leaves the rest to be discarded.
  */
private final class RequestBody[F[_]](request: Request[F], fiber: RequestFiber[F])(implicit F: Async[F])
    extends Flow.Publisher[ByteBuffer] {
  import RequestBody._

  private val reading = new AtomicReference[Option[Runnable]](None)
  private val ended = new CompletableFuture[Unit]
  private val unwanted = new CompletableFuture[Unit]

  override def subscribe(subscriber: Flow.Subscriber[_ >: ByteBuffer]): Unit = arrived match {
    case Some(bytes) =>
      subscriber.onSubscribe(new Flow.Subscription {
        override def request(count: Long): Unit = if (ended.complete(())) {
          subscriber.onNext(ByteBuffer.wrap(bytes.toArray))
          subscriber.onComplete()
        }
        override def cancel(): Unit = ()
      })
    case None => stream(subscriber)
  }

  /** A body that came with its headers needs no fiber. fs2 has no name for such a stream; if its form changes, all are streamed. */
  private def arrived: Option[Chunk[Byte]] = request.body.pull.echo match {
    case single: Product if single.productPrefix == "Output" =>
      single.productIterator.collectFirst { case bytes: Chunk[Byte @unchecked] => bytes }
    case _ => None
  }

  private def stream(subscriber: Flow.Subscriber[_ >: ByteBuffer]): Unit = {
    val send = Queue.unsafeUnbounded[F, Unit].flatMap { wishes =>
      val subscription = new Flow.Subscription {
        override def request(count: Long): Unit = wishes.unsafeOffer(())
        override def cancel(): Unit = ()
      }
      val _ = unwanted.thenRun(() => wishes.unsafeOffer(()))
      F.delay(subscriber.onSubscribe(subscription)) >>
        request.body.chunks
          .foreach { chunk =>
            // A copy, since the subscriber keeps the buffer, and a server may use its own again.
            if (unwanted.isDone) F.unit else wishes.take.map(_ => subscriber.onNext(ByteBuffer.wrap(chunk.toArray)))
          }
          .compile
          .drain
    }
    val all = send.attempt.map { outcome =>
      val _ = ended.complete(())
      outcome.fold(subscriber.onError, _ => subscriber.onComplete())
    }
    reading.set(Some(fiber.start(all)))
  }

  /** Ember closes a connection with unread bytes, and a caller who is still sending would then lose the reply. */
  def discardRest: F[Unit] = F.defer {
    if (ended.isDone || (request.body eq EmptyBody)) F.unit
    else if (reading.get.isDefined) {
      val _ = unwanted.complete(())
      Callbacks.awaiting[F, Unit](ended).timeoutTo(LongestDiscard, stop)
    } else if (request.headers.get(CIString("Expect")).isDefined) F.unit
    else request.body.compile.drain.voidError.timeoutTo(LongestDiscard, F.unit)
  }

  def stop: F[Unit] = F.delay(if (!ended.isDone) reading.get.foreach(_.run()))
}

private object RequestBody {
  private val LongestDiscard = 2.seconds
}
