package dev.scalaapi.runtime.client

import dev.scalaapi.runtime.internal.client.paging.FetchedPage
import dev.scalaapi.runtime.{Deviation, Headers}
import scala.jdk.CollectionConverters._

/** One response of a [[ScalaPager]], whose body is a `B` with items of type `A`. */
final class ScalaPage[A, B] private[client] (page: FetchedPage) {

  /** There may be none, even if more pages follow. */
  def items: List[A] = page.items.asInstanceOf[List[A]]

  /** Throws `NoSuchElementException` if the server answered an empty list with no body. */
  def body: B = page.body.asInstanceOf[B]

  def headers: Headers = page.headers

  /** What a lenient client repaired in this page. */
  def deviations: List[Deviation] = page.deviations.asScala.toList

  /** The position of the next page, to save for [[ScalaPager.from]]; `None` after the last page. Throws `PagingException` if
    * the list may have more, but there is no way to it.
    */
  def next: Option[String] = Option(page.next)

  override def toString: String = page.toString
}
