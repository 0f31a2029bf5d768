package dev.scalaapi

import dev.scalaapi.runtime.client.{Calls, ScalaPage, ScalaPager}
import dev.scalaapi.runtime.{Binary, ItemStream}
import java.util.concurrent.Flow
import org.apache.pekko.NotUsed
import org.apache.pekko.stream.Materializer
import org.apache.pekko.stream.scaladsl.Source
import org.apache.pekko.util.ByteString
import scala.concurrent.{ExecutionContext, Future}
import scala.util.Try

/** `import dev.scalaapi.pekko._` gives [[ApiRoute]], and conversions to and from `Source`. Each of them asks for one element at
  * a time, passes on failures and cancellation, and blocks no thread.
  */
package object pekko {
  implicit final class ItemStreamToSource[A](private val items: ItemStream[A]) extends AnyVal {

    /** It can be run once. If you do not run it, close the stream. */
    def toSource: Source[A, NotUsed] = PublisherSource(items)
  }

  implicit final class BinaryToSource(private val content: Binary) extends AnyVal {

    /** For content that is backed by a stream, it can be run once. If you do not run it, close the content. */
    def toSource: Source[ByteString, NotUsed] = PublisherSource(content.publisher()).map(ByteString(_))
  }

  implicit final class ItemStreamCallToSource[A](call: => Future[ItemStream[A]]) {

    /** The call is made each time that the source is run. */
    def toSource: Source[A, NotUsed] = ofCall(() => call)(items => items)
  }

  implicit final class BinaryCallToSource(call: => Future[Binary]) {

    /** The call is made each time that the source is run. */
    def toSource: Source[ByteString, NotUsed] = ofCall(() => call)(_.publisher()).map(ByteString(_))
  }

  implicit final class PagerToSource[A, B](private val pager: ScalaPager[A, B]) extends AnyVal {

    /** Each run starts at the first page, and fetches a page when its first item is asked for. */
    def toSource: Source[A, NotUsed] = PublisherSource(pager.publisher)

    def toPageSource: Source[ScalaPage[A, B], NotUsed] = PublisherSource(pager.pagePublisher)
  }

  implicit final class SourceToItemStream[A](private val source: Source[A, Any]) extends AnyVal {

    /** The source is run when the first item is asked for, and cancelled when the stream is closed. */
    def toItemStream[B >: A](implicit materializer: Materializer): ItemStream[B] =
      ItemStream.from[B](new SourcePublisher[B](source))
  }

  implicit final class SourceToBinary(private val source: Source[ByteString, Any]) extends AnyVal {

    /** The source is run when the first bytes are asked for, and cancelled when the content is closed. */
    def toBinary(implicit materializer: Materializer): Binary = toBinary(-1L)

    /** With the number of bytes that the source gives, for `Content-Length`. */
    def toBinary(length: Long)(implicit materializer: Materializer): Binary =
      Binary.from(new SourcePublisher(source.map(_.asByteBuffer)), length)
  }

  private def ofCall[R, A](call: () => Future[R])(publisherOf: R => Flow.Publisher[A]): Source[A, NotUsed] =
    Source.fromGraph(new PublisherSource[A]({ subscriber =>
      val result = call()
      // A result that comes too late is subscribed to all the same, which closes it.
      result
        .onComplete(_.map(publisherOf).fold(subscriber.onError, _.subscribe(subscriber)))(ExecutionContext.parasitic)
      // Only a generated client's own future can be cancelled.
      () => if (!result.isCompleted) Try(Calls.cancel(result)): Unit
    }))
}
