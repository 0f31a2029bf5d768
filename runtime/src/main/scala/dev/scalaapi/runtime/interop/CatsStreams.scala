package dev.scalaapi.runtime.interop

import java.nio.ByteBuffer
import java.util.concurrent.Flow

import scala.concurrent.{ExecutionContext, Future}

import cats.effect.kernel.Async
import dev.scalaapi.runtime.{Binary, ItemStream}
import fs2.{Chunk, Compiler, Stream}

/** Converts between fs2's streams and those that a model holds, such as a file of a multipart body. */
object CatsStreams {

  /** The content. It is closed when the stream ends. */
  def bytes[F[_]](content: Binary)(implicit F: Async[F]): Stream[F, Byte] =
    taken(F.blocking(Inlet.ofBytes(content))).map(Chunk.byteBuffer).unchunks

  /** The items of an `ItemStream` or any other publisher. It is cancelled when the stream ends. */
  def items[F[_], A](publisher: Flow.Publisher[A])(implicit F: Async[F]): Stream[F, A] =
    taken(F.delay(Inlet.ofItems(publisher)))

  /** Content that can be read once. The stream runs when that is read, and is cancelled when it is closed. */
  def binary[F[_]](bytes: Stream[F, Byte], length: Option[Long] = None)(implicit F: Async[F]): F[Binary] =
    started(bytes, isBytes = true)(_.toBinary(length))

  /** The same for items. */
  def itemStream[F[_], A](items: Stream[F, A])(implicit F: Async[F]): F[ItemStream[A]] =
    started(items, isBytes = false)(_.toItems[A])

  private[interop] def of[F[_]: Async](body: AnyRef): Stream[F, Any] = body match {
    case content: Binary => bytes[F](content)
    case _               => items[F, Any](body.asInstanceOf[Flow.Publisher[Any]])
  }

  /** Runs a stream into the outlet, for as long as that is read. It never fails. */
  private[interop] def pump[F[_]](stream: Any, isBytes: Boolean, outlet: Outlet)(implicit F: Async[F]): F[Unit] = {
    def piecesOf(chunk: Chunk[Any]): Iterator[Any] =
      if (isBytes) Iterator.single(ByteBuffer.wrap(chunk.asInstanceOf[Chunk[Byte]].toArray)) else chunk.iterator
    val offered = stream.asInstanceOf[Stream[F, Any]].chunks.foreach(chunk => await(outlet.offer(piecesOf(chunk))))
    val drained = offered.compile[F, F, Nothing](Compiler.target(Compiler.Target.forConcurrent(F))).drain
    val sent = F.redeem(F.productR(await(outlet.asked))(drained))(outlet.fail, _ => outlet.end())
    val stopped = F.delay(outlet.stop())
    F.void(F.race(F.guarantee(sent, stopped), await(outlet.closed)))
  }

  // These classes also run on fs2's build for Scala 3, where Stream.flatMap has another signature.
  private[interop] def flatten[F[_], A](streams: Stream[F, Stream[F, A]]): Stream[F, A] =
    Stream.monadInstance[F].flatten(streams)

  private def started[F[_], A](stream: Any, isBytes: Boolean)(reader: Outlet => A)(implicit F: Async[F]): F[A] =
    F.defer {
      val outlet = new Outlet
      val result = reader(outlet)
      F.as(F.start(pump(stream, isBytes, outlet)), result)
    }

  private def taken[F[_], A](open: F[Inlet[A]])(implicit F: Async[F]): Stream[F, A] =
    flatten(Stream.bracket(open)(inlet => F.delay(inlet.close())).map { inlet =>
      Stream.unfoldEval(())(_ => F.map(await(inlet.next()))(_.map((_, ()))))
    })

  /** Unlike `fromFuture`, it can be cancelled. */
  private def await[F[_], A](future: => Future[A])(implicit F: Async[F]): F[A] = F.defer {
    val started = future
    started.value match {
      case Some(outcome) => F.fromTry(outcome)
      case None =>
        F.async[A] { finish =>
          F.delay {
            started.onComplete(outcome => finish(outcome.toEither))(ExecutionContext.parasitic)
            Some(F.unit)
          }
        }
    }
  }
}
