package dev.scalaapi.runtime.client

import dev.scalaapi.runtime.internal.client.paging.{FetchedPage, PagedCall}
import dev.scalaapi.runtime.support.CallFuture
import java.util.concurrent.{CompletableFuture, Flow}
import java.util.{Collections, Objects}
import scala.collection.mutable.ListBuffer
import scala.concurrent.Future
import scala.jdk.CollectionConverters._
import scala.jdk.FutureConverters._

/** The items of all pages of a list, for Scala. `B` is the body of one page. Nothing is fetched until it is needed, and each
  * use starts again from the first page. Immutable, and never blocks.
  *
  * Functions are called one at a time, on a thread that may block. [[Calls.cancel]] takes each of these futures. A page fails as
  * any call does. If the list may have more but there is no way to it, a `PagingException` follows the last item.
  */
final class ScalaPager[A, B] private[runtime] (call: PagedCall) {

  /** The pager that starts at a position from [[ScalaPage.next]]. Make this one with the same arguments as then. */
  def from(position: String): ScalaPager[A, B] = new ScalaPager(call.from(Objects.requireNonNull(position, "position")))

  def foreach[U](action: A => U): Future[Unit] = foldLeft(()) { (_, item) =>
    val _ = action(item)
  }

  def foldLeft[S](start: S)(add: (S, A) => S): Future[S] = {
    var state = start
    takeWhile { item =>
      state = add(state, item)
      true
    }(state)
  }

  /** All items, in memory. */
  def toList: Future[List[A]] = take(Int.MaxValue)

  /** The first items. No page after them is fetched. */
  def take(count: Int): Future[List[A]] = {
    val taken = ListBuffer.empty[A]
    if (count > 0) takeWhile(taken.addOne(_).length < count)(taken.toList)
    else new CallFuture(CompletableFuture.completedFuture(Nil))
  }

  /** The first item that passes the test. No page after it is fetched. */
  def find(test: A => Boolean): Future[Option[A]] = {
    var found = Option.empty[A]
    takeWhile { item =>
      found = Some(item).filter(test)
      found.isEmpty
    }(found)
  }

  def firstPage: Future[ScalaPage[A, B]] = new CallFuture(call.firstPage[ScalaPage[A, B]](new ScalaPage(_)))

  /** Fetches each page once the action's future for the one before has succeeded. */
  def foreachPage(action: ScalaPage[A, B] => Future[Any]): Future[Unit] =
    new CallFuture(call.forEachPage[Unit](page => action(new ScalaPage(page)).asJava, () => ()))

  /** Fetches a page when its first item is asked for. */
  def publisher: Flow.Publisher[A] = call.publisher[A](itemsOf(_))

  def pagePublisher: Flow.Publisher[ScalaPage[A, B]] =
    call.publisher[ScalaPage[A, B]](page => Collections.singletonList(new ScalaPage[A, B](page)))

  override def toString: String = s"ScalaPager($call)"

  private def takeWhile[R](wantsMore: A => Boolean)(result: => R): Future[R] =
    new CallFuture(call.takeWhile[A, R](itemsOf(_), wantsMore(_), () => result))

  private def itemsOf(page: FetchedPage): java.lang.Iterable[A] = page.items.asInstanceOf[List[A]].asJava
}
