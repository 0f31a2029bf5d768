package dev.scalaapi.pekko

import java.util.concurrent.atomic.AtomicBoolean
import java.util.concurrent.{CompletableFuture, Flow}
import org.apache.pekko.stream.Materializer
import org.apache.pekko.stream.scaladsl.{Sink, Source}
import org.reactivestreams.{Subscriber, Subscription}
import scala.util.control.NonFatal

/** Runs a source at the first request. The runtime subscribes at once, also to a body that it will never read. */
private final class SourcePublisher[A](source: Source[A, Any])(implicit materializer: Materializer)
    extends Flow.Publisher[A] {

  override def subscribe(reader: Flow.Subscriber[_ >: A]): Unit = reader.onSubscribe(new Run(reader))

  private final class Run(reader: Flow.Subscriber[_ >: A]) extends Flow.Subscription with Subscriber[A] {
    private val mayStart = new AtomicBoolean(true)
    private val running = new CompletableFuture[Subscription]

    override def request(count: Long): Unit = {
      running.thenAccept(_.request(count))
      try if (mayStart.getAndSet(false)) source.runWith(Sink.fromSubscriber(this)): Unit
      catch { case NonFatal(failure) => reader.onError(failure) }
    }

    override def cancel(): Unit = {
      mayStart.set(false)
      running.thenAccept(_.cancel()): Unit
    }

    override def onSubscribe(subscription: Subscription): Unit = running.complete(subscription): Unit
    override def onNext(item: A): Unit = reader.onNext(item)
    override def onError(failure: Throwable): Unit = reader.onError(failure)
    override def onComplete(): Unit = reader.onComplete()
  }
}
