package dev.scalaapi.pekko

import java.nio.ByteBuffer
import java.util.concurrent.Flow
import org.apache.pekko.http.scaladsl.model.headers.Expect
import org.apache.pekko.http.scaladsl.model.{HttpEntity, HttpRequest}
import org.apache.pekko.stream.Materializer
import scala.concurrent.{Future, Promise}

/** The entity of a request, for one reader. It is never cancelled, since Pekko would then drop the reply too. */
private final class RequestBody(request: HttpRequest)(implicit materializer: Materializer)
    extends Flow.Publisher[ByteBuffer] {
  import RequestBody._

  private val end = Promise[Unit]()
  @volatile private var reader = Option.empty[Flow.Subscriber[_ >: ByteBuffer]]
  @volatile private var isAwaited = false
  @volatile private var mayBeHeldBack = request.header[Expect].isDefined

  private object Arrivals extends Flow.Subscriber[ByteBuffer] with Flow.Subscription {
    private var entity: Flow.Subscription = _
    @volatile var discarded: Option[Long] = None

    new SourcePublisher(RequestBody.this.request.entity.withoutSizeLimit().dataBytes.map(_.asByteBuffer))
      .subscribe(this)

    override def request(count: Long): Unit = {
      isAwaited = true
      mayBeHeldBack = false
      entity.request(count)
    }

    override def cancel(): Unit = reader = None

    override def onSubscribe(subscription: Flow.Subscription): Unit = entity = subscription

    override def onNext(bytes: ByteBuffer): Unit = {
      isAwaited = false
      discarded match {
        case None                                 => reader.foreach(_.onNext(bytes))
        case Some(count) if count > MostDiscarded => end.trySuccess(()): Unit
        case Some(count) =>
          discarded = Some(count + bytes.remaining)
          request(1)
      }
    }

    override def onError(failure: Throwable): Unit = {
      end.trySuccess(())
      reader.foreach(_.onError(failure))
    }

    override def onComplete(): Unit = {
      end.trySuccess(())
      reader.foreach(_.onComplete())
    }
  }

  /** Completes when no more will be read from the connection. */
  val ended: Future[Unit] = if (request.entity.isStrict) Future.unit else end.future

  override def subscribe(subscriber: Flow.Subscriber[_ >: ByteBuffer]): Unit = request.entity match {
    case HttpEntity.Strict(_, bytes) => subscriber.onSubscribe(new Whole(bytes.asByteBuffer, subscriber))
    case _ =>
      reader = Some(subscriber)
      subscriber.onSubscribe(Arrivals)
  }

  /** Reads and drops what is on its way. If the connection closed while the caller sends, it might miss the reply. */
  def discardRest(): Future[Unit] =
    if (ended.isCompleted || isAwaited || mayBeHeldBack || request.entity.contentLengthOption.exists(_ > MostDiscarded))
      Future.unit
    else {
      Arrivals.cancel()
      Arrivals.discarded = Some(0L)
      Arrivals.request(1)
      ended
    }
}

private object RequestBody {
  private val MostDiscarded = 64L << 20

  /** Most bodies have arrived with their headers, and need no stream. */
  private final class Whole(bytes: ByteBuffer, reader: Flow.Subscriber[_ >: ByteBuffer]) extends Flow.Subscription {
    private var isOver = false

    override def request(count: Long): Unit = if (!isOver) {
      isOver = true
      if (bytes.hasRemaining) reader.onNext(bytes)
      reader.onComplete()
    }

    override def cancel(): Unit = ()
  }
}
