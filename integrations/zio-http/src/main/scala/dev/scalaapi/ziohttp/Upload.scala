package dev.scalaapi.ziohttp

import java.nio.ByteBuffer
import java.util.concurrent.TimeUnit.SECONDS
import java.util.concurrent.{CompletableFuture, Flow}
import scala.annotation.tailrec
import zio.http.{Header, Request}
import zio.{Chunk, Exit, Fiber, Runtime, UIO, Unsafe, ZIO}

/** The body of a request, for one subscriber. Once that has cancelled, the rest is read and dropped: the connection's
  * next request comes after it.
  */
private final class Upload(request: Request, runtime: Runtime[Any]) extends Flow.Publisher[ByteBuffer] { self =>

  /** Netty's chunks have 8 KiB, and to pass each to another thread costs more than to read it. */
  private final val ReadAhead = 64 * 1024

  private val isAnnounced =
    request.headers.contains(Header.TransferEncoding.name) || request.body.knownContentLength.exists(_ > 0)

  /** Holds what the body failed with, if it did. */
  private val ended = new CompletableFuture[Option[Throwable]]

  @volatile private var bytesRead = 0L

  // Guarded by this.
  private var reader = Option.empty[Flow.Subscriber[_ >: ByteBuffer]]
  private var ahead: Chunk[Byte] = Chunk.empty
  private var demand = 0L
  private var isOver = false
  private var isSignalling = false
  private var paused = Option.empty[UIO[Unit] => Unit]

  /** Runs on the calling thread until it first waits. None if it had nothing to wait for. */
  private lazy val pump: Option[Fiber[Nothing, Any]] = Unsafe.unsafe { implicit unsafe =>
    def end(failure: Option[Throwable]): Unit = update(ended.complete(failure): Unit)
    // Pulled by hand, since each way to run a stream forks a fiber for it.
    val pulls = ZIO.suspendSucceed(request.body.asStream.toPull).flatMap(_.flatMap(arrived).forever)
    val all = ZIO.scoped[Any](pulls).flip.interruptible
    runtime.unsafe.runOrFork(all.foldCause(cause => end(Some(cause.squash)), end)).left.toOption
  }

  /** Until its stream is run, ZIO HTTP gathers a body in memory as fast as it comes, without limit. A new fiber would
    * come too late on a busy machine.
    */
  def startIfAnnounced(): Unit = if (isAnnounced) pump: Unit

  override def subscribe(subscriber: Flow.Subscriber[_ >: ByteBuffer]): Unit = {
    subscriber.onSubscribe(new Flow.Subscription {
      override def request(count: Long): Unit = update {
        demand = if (demand + count < 0) Long.MaxValue else demand + count
      }
      override def cancel(): Unit = self.cancel()
    })
    update { reader = Some(subscriber) }
    pump: Unit
  }

  def cancel(): Unit = update { isOver = true; ahead = Chunk.empty }

  /** Drops what is left before a reply is sent, and tells whether the body has ended. A connection that is closed on unread
    * bytes is reset, and a caller who is still sending would lose the reply. It gives up after a pause, 64 MiB or 30 s.
    */
  def swallow: UIO[Boolean] = {
    def watch(rounds: Int, before: Long, most: Long): UIO[Boolean] =
      ZIO.fromCompletionStage(ended.thenApply[Boolean](_ => true).completeOnTimeout(false, 2, SECONDS)).orDie.flatMap {
        hasEnded =>
          if (hasEnded) Exit.succeed(true)
          else if (rounds > 1 && bytesRead > before && bytesRead < most) watch(rounds - 1, bytesRead, most)
          else ZIO.foreachDiscard(pump)(_.interruptFork).as(false)
      }
    if (!isAnnounced || ended.isDone) Exit.succeed(true)
    else ZIO.succeed(cancel()) *> watch(15, bytesRead, bytesRead + (64 << 20))
  }

  private def arrived(bytes: Chunk[Byte]): UIO[Unit] = ZIO.suspendSucceed {
    bytesRead += bytes.size
    update(if (!isOver) ahead ++= bytes)
    if (synchronized(ahead.size < ReadAhead)) Exit.unit
    else ZIO.async[Any, Nothing, Unit](resume => update { paused = Some(resume) })
  }

  /** Does what the change allows: one thread at a time, and outside the lock. */
  private def update(change: => Unit): Unit = {
    @tailrec def signal(): Unit = synchronized { val step = nextStep(); isSignalling = step.nonEmpty; step } match {
      case Some(step) => step(); signal()
      case None       => ()
    }
    if (synchronized { change; val isFirst = !isSignalling; isSignalling = true; isFirst }) signal()
  }

  private def nextStep(): Option[() => Unit] = (paused, reader.filterNot(_ => isOver)) match {
    case (Some(resume), _) if ahead.size < ReadAhead =>
      paused = None
      Some(() => resume(Exit.unit))
    case (_, Some(subscriber)) if ahead.nonEmpty && demand > 0 =>
      val bytes = ahead
      ahead = Chunk.empty
      demand -= 1
      Some(() => subscriber.onNext(ByteBuffer.wrap(bytes.toArray)))
    case (_, Some(subscriber)) if ahead.isEmpty && ended.isDone =>
      isOver = true
      Some(() => ended.join().fold(subscriber.onComplete())(subscriber.onError))
    case _ => None
  }
}
