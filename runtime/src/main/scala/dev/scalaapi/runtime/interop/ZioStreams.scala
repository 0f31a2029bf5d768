package dev.scalaapi.runtime.interop

import java.nio.ByteBuffer
import java.util.concurrent.Flow

import scala.concurrent.Future
import scala.util.Try

import dev.scalaapi.runtime.{Binary, ItemStream}
import zio.stream.ZStream
import zio.{Chunk, Trace, ZIO}

/** Converts between ZIO's streams and those that a model holds, such as a file of a multipart body. */
object ZioStreams {
  private implicit def trace: Trace = Trace.empty

  /** The content. It is closed when the stream ends. */
  def bytes(content: Binary): ZStream[Any, Throwable, Byte] =
    taken(ZIO.blocking(attempt(Inlet.ofBytes(content))))(Chunk.fromByteBuffer(_))

  /** The items of an `ItemStream` or any other publisher. It is cancelled when the stream ends. */
  def items[A](publisher: Flow.Publisher[A]): ZStream[Any, Throwable, A] =
    taken(attempt(Inlet.ofItems(publisher)))(Chunk.single(_))

  /** Content that can be read once. The stream runs when that is read, and is interrupted when it is closed. */
  def binary(bytes: ZStream[Any, Throwable, Byte], length: Option[Long] = None): ZIO[Any, Nothing, Binary] =
    started(bytes, isBytes = true)(_.toBinary(length))

  /** The same for items. */
  def itemStream[A](items: ZStream[Any, Throwable, A]): ZIO[Any, Nothing, ItemStream[A]] =
    started(items, isBytes = false)(_.toItems[A])

  private[interop] def of(body: AnyRef): ZStream[Any, Throwable, Any] = body match {
    case content: Binary => bytes(content)
    case _               => items(body.asInstanceOf[Flow.Publisher[Any]])
  }

  /** Runs a stream into the outlet, for as long as that is read. It never fails. */
  private[interop] def pump(stream: Any, isBytes: Boolean, outlet: Outlet): ZIO[Any, Nothing, Any] = {
    def piecesOf(chunk: Chunk[Any]): Iterator[Any] =
      if (isBytes) Iterator.single(ByteBuffer.wrap(chunk.asInstanceOf[Chunk[Byte]].toArray)) else chunk.iterator
    val drained =
      stream.asInstanceOf[ZStream[Any, Throwable, Any]].runForeachChunk(chunk => await(outlet.offer(piecesOf(chunk))))
    val sent = await(outlet.asked)
      .flatMap(_ => drained)
      .foldCause(cause => if (cause.isInterruptedOnly) () else outlet.fail(cause.squash), _ => outlet.end())
    sent.ensuring(succeed(outlet.stop())).raceFirst(await(outlet.closed)).exit.interruptible
  }

  // These classes also run on ZIO's build for Scala 3, where ZIO.attempt and ZIO.succeed have other signatures.
  private[interop] def attempt[A](value: => A): ZIO[Any, Throwable, A] = ZIO.fromTry(Try(value))
  private[interop] def succeed[A](value: => A): ZIO[Any, Nothing, A] = ZIO.unit.map(_ => value)

  private def started[A](stream: Any, isBytes: Boolean)(reader: Outlet => A): ZIO[Any, Nothing, A] =
    succeed(new Outlet).flatMap { outlet =>
      val result = reader(outlet)
      pump(stream, isBytes, outlet).forkDaemon.map(_ => result)
    }

  private def taken[A, B](open: ZIO[Any, Throwable, Inlet[A]])(chunkOf: A => Chunk[B]): ZStream[Any, Throwable, B] =
    ZStream.acquireReleaseWith(open)(inlet => succeed(inlet.close())).flatMap { inlet =>
      ZStream.unfoldChunkZIO(())(_ => await(inlet.next()).map(_.map(item => (chunkOf(item), ()))))
    }

  private def await[A](future: => Future[A]): ZIO[Any, Throwable, A] = ZIO.fromFuture(_ => future)
}
