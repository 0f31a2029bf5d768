package dev.scalaapi.runtime.interop

import java.nio.ByteBuffer
import java.util.concurrent.Flow

import scala.concurrent.{Future, Promise}

import dev.scalaapi.runtime.internal.flow.{Chunks, Feed, FeedSource, PublishedFeed, PullPublisher}
import dev.scalaapi.runtime.internal.http.Failures
import dev.scalaapi.runtime.{Binary, ItemStream}

/** Where a library's stream takes one item at a time from the runtime. No method of it blocks. */
private[interop] final class Inlet[A] private (feed: Feed[A]) {
  // A subscriber is served on another thread, which is slow for each item, so only what must block goes that way.
  private val source = new FeedSource[A](
    if (feed.needsThread) PublishedFeed.of[A](new PullPublisher[A](() => new FeedSource(feed))) else feed
  )

  /** `None` at the end. */
  def next(): Future[Option[A]] = {
    val item = Promise[Option[A]]()
    source.next().whenComplete { (value, failure) =>
      val _ = if (failure == null) item.success(Option(value)) else item.failure(Failures.unwrap(failure))
    }
    item.future
  }

  def close(): Unit = source.close()
}

private[interop] object Inlet {
  def ofItems[A](publisher: Flow.Publisher[A]): Inlet[A] = new Inlet(publisher match {
    case items: ItemStream[A @unchecked] => items.claim()
    case _                               => PublishedFeed.of[A](publisher)
  })

  /** It may block to open a file. */
  def ofBytes(content: Binary): Inlet[ByteBuffer] = new Inlet(Chunks.closing(content.open()))
}
