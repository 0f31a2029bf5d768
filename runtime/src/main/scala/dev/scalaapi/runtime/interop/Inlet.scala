package dev.scalaapi.runtime.interop

import java.util.concurrent.Flow

import scala.concurrent.{Future, Promise}

import dev.scalaapi.runtime.internal.flow.{FeedSource, PublishedFeed}
import dev.scalaapi.runtime.internal.http.Failures

/** A subscription from which a library's stream takes one item at a time. No method of it blocks. */
private[interop] final class Inlet[A](publisher: Flow.Publisher[A]) {
  private val source = new FeedSource[A](PublishedFeed.of[A](publisher))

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
