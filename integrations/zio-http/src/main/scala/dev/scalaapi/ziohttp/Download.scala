package dev.scalaapi.ziohttp

import java.nio.ByteBuffer
import java.util.concurrent.{CompletableFuture, Flow}
import zio.stream.ZStream
import zio.{Chunk, Exit, IO, ZIO}

/** Reads the body of a reply, one buffer for each pull. */
private final class Download extends Flow.Subscriber[ByteBuffer] {
  private type Pull = IO[Option[Throwable], Chunk[Byte]]

  private val subscription = new CompletableFuture[Flow.Subscription]

  // Guarded by this.
  private var waiting: Pull => Unit = _ => ()
  private var last = Option.empty[Pull]

  override def onSubscribe(granted: Flow.Subscription): Unit = subscription.complete(granted): Unit

  override def onNext(buffer: ByteBuffer): Unit = answer(Exit.succeed(Chunk.fromArray(Download.bytesOf(buffer))))

  override def onError(failure: Throwable): Unit = end(Exit.fail(Some(failure)))

  override def onComplete(): Unit = end(Exit.fail(None))

  private def end(outcome: Pull): Unit = synchronized {
    last = Some(outcome)
    answer(outcome)
  }

  private def answer(outcome: Pull): Unit = synchronized {
    val resume = waiting
    waiting = _ => ()
    resume(outcome)
  }

  private def next: Pull = ZIO.async[Any, Option[Throwable], Chunk[Byte]] { resume =>
    synchronized { waiting = resume; last } match {
      case Some(outcome) => answer(outcome)
      case None          => subscription.thenAccept(_.request(1)): Unit
    }
  }

  private def cancel(): Unit = subscription.thenAccept(_.cancel()): Unit
}

private object Download {

  /** ZIO HTTP breaks the connection off if it fails. */
  def of(body: Flow.Publisher[ByteBuffer]): ZStream[Any, Throwable, Byte] = {
    val subscribed = ZIO.succeed {
      val download = new Download
      body.subscribe(download)
      download
    }
    ZStream
      .acquireReleaseWith(subscribed)(download => ZIO.succeed(download.cancel()))
      // After the last byte of a known length, an empty chunk would end the response twice.
      .flatMap(download => ZStream.repeatZIOChunkOption(download.next.repeatWhile(_.isEmpty)))
  }

  def bytesOf(buffer: ByteBuffer): Array[Byte] = {
    val bytes = new Array[Byte](buffer.remaining)
    buffer.get(buffer.position(), bytes)
    bytes
  }
}
