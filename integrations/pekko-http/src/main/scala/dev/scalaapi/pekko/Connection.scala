package dev.scalaapi.pekko

import org.apache.pekko.NotUsed
import org.apache.pekko.http.scaladsl.model.{AttributeKey, HttpRequest}
import org.apache.pekko.stream.OverflowStrategy
import org.apache.pekko.stream.scaladsl.Flow

/** Tells the requests of one connection when no more comes from it. A future would keep a callback for each of them. */
private final class Connection {
  // Guarded by this.
  private var listeners = Set.empty[Runnable]
  private var hasEnded = false

  def listen(listener: Runnable): Unit = if (synchronized { listeners += listener; hasEnded }) listener.run()

  def forget(listener: Runnable): Unit = synchronized(listeners -= listener)

  private def end(): Unit = synchronized { hasEnded = true; listeners }.foreach(_.run())
}

private object Connection {
  val Key: AttributeKey[Connection] = AttributeKey[Connection]("scalaapi-connection")

  /** Pekko sees the end of a connection only while it reads, so this asks for the next request early. */
  val watching: Flow[HttpRequest, HttpRequest, NotUsed] =
    Flow[HttpRequest]
      .statefulMap(() => new Connection)(
        (connection, request) => {
          // After such a request Pekko stops reading, which looks the same.
          val isLast = request.connectionCloseExpected && !request.entity.isStrict
          (connection, if (isLast) request else request.addAttribute(Key, connection))
        },
        connection => {
          connection.end()
          None
        }
      )
      .buffer(1, OverflowStrategy.backpressure)
}
