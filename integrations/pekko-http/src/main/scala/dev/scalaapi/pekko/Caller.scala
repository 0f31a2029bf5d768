package dev.scalaapi.pekko

import org.apache.pekko.actor.Cancellable
import org.apache.pekko.http.scaladsl.model.HttpRequest
import org.apache.pekko.http.scaladsl.model.headers.`Timeout-Access`
import org.apache.pekko.stream.Materializer
import scala.concurrent.duration._
import scala.concurrent.{ExecutionContext, Future}

/** Finds out that nobody waits for a reply any more: the connection has ended, or Pekko has answered with its timeout. */
private final class Caller(request: HttpRequest, arrived: Future[Unit])(implicit materializer: Materializer) {
  private val connection = request.attribute(Connection.Key)

  /** A caller that only shut down its sending side looks the same, and still gets a prompt reply. */
  private val onEnd: Runnable = () => materializer.scheduleOnce(1.second, () => leave()): Unit

  @volatile private var task: Runnable = () => ()
  @volatile private var timer = Cancellable.alreadyCancelled
  @volatile private var isAnswered = false
  @volatile private var isOver = false
  @volatile private var isGone = false

  def hasLeft: Boolean = isGone

  def watch(onLeaving: Runnable): Unit = {
    task = onLeaving
    connection.foreach(_.listen(onEnd))
    // Pekko's clock starts when the body has arrived, and only then does it show what a directive has set.
    for (header <- request.header[`Timeout-Access`] if !isAnswered)
      arrived.foreach { _ =>
        unlessAnswered(1.second) {
          Some(header.timeoutAccess.timeout).collect { case limit: FiniteDuration =>
            unlessAnswered(limit)(leave())
          }: Unit
        }
      }(ExecutionContext.parasitic)
  }

  def answered(): Unit = {
    isAnswered = true
    timer.cancel(): Unit
  }

  def over(): Unit = {
    isOver = true
    connection.foreach(_.forget(onEnd))
  }

  private def unlessAnswered(delay: FiniteDuration)(action: => Unit): Unit =
    if (!isAnswered) timer = materializer.scheduleOnce(delay, () => if (!isAnswered) action)

  private def leave(): Unit = if (!isOver) {
    isGone = true
    task.run()
  }
}
