package dev.scalaapi.ziohttp

import java.nio.ByteBuffer
import java.util.concurrent.{CompletableFuture, Flow, TimeUnit}
import zio.http.{Header, Request}
import zio.{Chunk, Exit, Fiber, Runtime, UIO, Unsafe, ZIO}

/** The body of a request, for one subscriber. Once that has cancelled, the rest is read and dropped: the connection's
  * next request comes after it.
  */
private final class Upload(request: Request, runtime: Runtime[Any]) extends Flow.Publisher[ByteBuffer] { self =>
  private type Reader = Flow.Subscriber[_ >: ByteBuffer]

  private val isAnnounced = request.headers.contains(Header.TransferEncoding.name) ||
    request.body.knownContentLength.exists(_ > 0)

  /** Holds what the body failed with, if it did. */
  private val ended = new CompletableFuture[Option[Throwable]]

  @volatile private var chunksRead = 0L

  // Guarded by this.
  private var reader = Option.empty[Reader]
  private var demand = 0L
  private var isCancelled = false
  private var waiting = Option.empty[UIO[Option[Reader]] => Unit]

  private lazy val pump: Fiber[Nothing, Any] = Unsafe.unsafe { implicit unsafe =>
    val all = ZIO.suspend(request.body.asStream.runForeachChunk(deliver)).interruptible
    runtime.unsafe.fork(all.foldCause(cause => ended.complete(Some(cause.squash)), _ => ended.complete(None)))
  }

  /** Until its stream is run, ZIO HTTP gathers a body in memory as fast as it comes, without limit. */
  def startIfAnnounced(): Unit = if (isAnnounced) pump: Unit

  override def subscribe(subscriber: Flow.Subscriber[_ >: ByteBuffer]): Unit = {
    subscriber.onSubscribe(new Flow.Subscription {
      override def request(count: Long): Unit = update { demand = if (demand + count < 0) Long.MaxValue else demand + count }
      override def cancel(): Unit = self.cancel()
    })
    update { reader = Some(subscriber) }
    pump: Unit
    ended.thenAccept(_.fold(subscriber.onComplete())(subscriber.onError)): Unit
  }

  def cancel(): Unit = update { isCancelled = true }

  /** Drops what is left before a reply is sent, and tells whether the body has ended. A connection that is closed on unread
    * bytes is reset, and a caller who is still sending would lose the reply. It waits while bytes come, for up to 5 s.
    */
  def swallow: UIO[Boolean] = {
    def second(left: Int, before: Long): UIO[Boolean] =
      ZIO.fromCompletionStage(ended.thenApply[Boolean](_ => true).completeOnTimeout(false, 1, TimeUnit.SECONDS)).orDie.flatMap {
        case true                                  => Exit.succeed(true)
        case _ if left > 1 && chunksRead != before => second(left - 1, chunksRead)
        case _                                     => pump.interruptFork.as(false)
      }
    if (!isAnnounced || ended.isDone) Exit.succeed(true) else ZIO.succeed(cancel()) *> second(5, chunksRead)
  }

  private def deliver(bytes: Chunk[Byte]): UIO[Unit] =
    ZIO.async[Any, Nothing, Option[Reader]](resume => update { waiting = Some(resume) }).map { taker =>
      chunksRead += 1
      taker.foreach(_.onNext(ByteBuffer.wrap(bytes.toArray)))
    }

  /** Lets the pump go on, if it can after the change. */
  private def update(change: => Unit): Unit = synchronized {
    change
    for (resume <- waiting if isCancelled || (reader.nonEmpty && demand > 0)) {
      waiting = None
      demand -= 1
      resume(Exit.succeed(reader.filterNot(_ => isCancelled)))
    }
  }
}
